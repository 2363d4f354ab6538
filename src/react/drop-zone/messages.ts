import { REMEDY } from '../../read/remedies.js';
import type { Format, ReadWarning, SkippedRow } from '../../read/types.js';

/**
 * Every word that the drop zone shows or speaks. Numbers arrive formatted for the locale. Later
 * additions are optional, so that an older translation still type-checks.
 */
export interface DropZoneMessages {
  /** The language of these words. Numbers are formatted for it, unless the `locale` prop is given. */
  locale?: string;
  /** The heading of the zone. */
  title: string;
  /** Says which kinds of file can be read. */
  formats: string;
  /** Says that the file stays in the browser. */
  privacy: string;
  /** The button that opens the file picker. */
  choose: string;
  /** Names the box that takes a pasted list. */
  paste: string;
  /** The name of the file that pasted text becomes. */
  pasted: string;
  /** Over the page, while a file is dragged. */
  overlay: string;
  /** Shown while the file called `name` is read. */
  loading: (name: string) => string;
  /** The button that stops a load. */
  cancel: string;
  /** Shown when a folder is dropped in place of a file. */
  folder: string;
  /** Says why a file could not be read. An `IncipitError` has a `code` to translate by. */
  error: (error: Error, name: string) => string;
  /** Says how many rows were read from the file. */
  loaded: (formatted: string, count: number, name: string) => string;
  /** Names the format of the file. */
  format: (format: Format) => string;
  /** Words a warning of the report. It has a `code` to translate by. */
  warning: (warning: ReadWarning) => string;
  /** Says how many rows were left out. */
  skipped: (formatted: string, count: number) => string;
  /** Says why a row was left out. */
  skipReason: (reason: SkippedRow['reason']) => string;
  /** Names a line of the file, by its number. */
  line: (formatted: string) => string;
  /** Names the menu of encodings. */
  encoding: string;
  /** Names the menu of separators. */
  separator: string;
  /** Names a separator. `''` stands for none. */
  separatorName: (separator: string) => string;
  /** Names the checkbox that says whether the first row is a header. */
  header: string;
  /** Names the menu of rows that could be the header. */
  headerLine?: string;
  /** Names the control for totals and notes at the end of the file. */
  footer?: string;
  /** Names the control that chooses one of several sheets, files or lists. */
  list?: string;
  /** In that menu, stands for a list that has no name and is read by default. */
  defaultList?: string;
  /** Names the table of the first rows. */
  preview: string;
  /** Names a column that has no header, counting from 1. */
  column: (formatted: string) => string;
  /** Names the menu of what a column is used as; its choices follow. */
  useOf: (column: string) => string;
  /** The column is not used. */
  unused: string;
  /** The column is the label. */
  label: string;
  /** The column is one of several that are joined into the label. */
  labelPart: string;
  /** The column is also searched. */
  search: string;
  /** The column is shown beside the label. */
  detail?: string;
  /** The column has other names of the row. */
  aliases: string;
  /** The column ranks the rows. */
  weight: string;
}

const FORMATS: Record<Format, string> = {
  list: 'Word list',
  frequencies: 'Words with counts',
  hunspell: 'Hunspell dictionary',
  csv: 'Table',
  json: 'JSON',
  jsonl: 'JSON Lines',
  xlsx: 'Excel workbook',
  saved: 'Saved index',
};

const SEPARATORS: Record<string, string> = {
  '': 'None',
  ',': 'Comma',
  ';': 'Semicolon',
  '\t': 'Tab',
  '|': 'Pipe',
  ' ': 'Space',
};

/** The readers name options. A person has the zone's controls instead. */
const CONTROLS: Record<keyof typeof REMEDY, string> = {
  label: 'choose “Name” in the menu above it',
  weight: 'Use the menu above that column to choose.',
  leaveOut: 'tick “Leave out totals and notes”',
  keep: 'untick “Leave out totals and notes”',
  list: 'Use the menu “List to read”',
  url: 'Save',
};

function forAPerson(message: string): string {
  const names = Object.keys(REMEDY) as (keyof typeof REMEDY)[];
  return names.reduce((text, name) => text.replaceAll(REMEDY[name], CONTROLS[name]), message);
}

export const english: DropZoneMessages = {
  title: 'Drop a list here',
  formats: 'Text, CSV, JSON or Excel, also in gzip or zip.',
  privacy: 'Your file never leaves the browser.',
  choose: 'Choose files',
  paste: 'or paste a list here',
  pasted: 'Pasted text',
  overlay: 'Drop to search this list',
  loading: (name) => `Reading ${name}…`,
  cancel: 'Cancel',
  folder: 'That is a folder. Open it, and drop the files that are in it.',
  error: (error, name) => `${name} could not be read. ${forAPerson(error.message)}`,
  loaded: (formatted, count, name) => `${formatted} ${count === 1 ? 'name' : 'names'} from ${name}`,
  format: (format) => FORMATS[format],
  warning: ({ message }) => forAPerson(message),
  skipped: (formatted, count) => `${formatted} ${count === 1 ? 'row' : 'rows'} skipped`,
  skipReason: (reason) => reason,
  line: (formatted) => `Line ${formatted}`,
  encoding: 'Encoding',
  separator: 'Separator',
  separatorName: (separator) => SEPARATORS[separator] ?? separator,
  header: 'First row is a header',
  headerLine: 'Header row',
  footer: 'Leave out totals and notes',
  list: 'List to read',
  defaultList: 'Automatic',
  preview: 'First rows',
  column: (formatted) => `Column ${formatted}`,
  useOf: (column) => `Use of ${column}`,
  unused: 'Not used',
  label: 'Name',
  labelPart: 'Part of the name',
  search: 'Also searched',
  detail: 'Beside the name',
  aliases: 'Other names',
  weight: 'Ranking',
};
