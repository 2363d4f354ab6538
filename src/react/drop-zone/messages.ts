import type { Format, ReadWarning, SkippedRow } from '../../read/types.js';

/** Every word that the drop zone shows or speaks. Numbers arrive formatted for the locale. */
export interface DropZoneMessages {
  /** The language of these words. Numbers are formatted for it, unless the `locale` prop is given. */
  locale?: string;
  title: string;
  formats: string;
  privacy: string;
  choose: string;
  paste: string;
  /** The name of the file that pasted text becomes. */
  pasted: string;
  /** Over the page, while a file is dragged. */
  overlay: string;
  loading: (name: string) => string;
  cancel: string;
  folder: string;
  error: (error: Error, name: string) => string;
  loaded: (formatted: string, count: number, name: string) => string;
  format: (format: Format) => string;
  warning: (warning: ReadWarning) => string;
  skipped: (formatted: string, count: number) => string;
  skipReason: (reason: SkippedRow['reason']) => string;
  line: (formatted: string) => string;
  encoding: string;
  separator: string;
  /** Names a separator. `''` stands for none. */
  separatorName: (separator: string) => string;
  header: string;
  /** This and the next are optional, so that a whole translation that lacks them still type-checks. */
  footer?: string;
  list?: string;
  preview: string;
  /** Names a column that has no header, counting from 1. */
  column: (formatted: string) => string;
  /** Names the menu of what a column is used as; its choices follow. */
  useOf: (column: string) => string;
  unused: string;
  label: string;
  labelPart: string;
  search: string;
  /** Optional, so that a whole translation that lacks it still type-checks. */
  detail?: string;
  aliases: string;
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
  error: (error, name) => `${name} could not be read. ${error.message}`,
  loaded: (formatted, count, name) => `${formatted} ${count === 1 ? 'name' : 'names'} from ${name}`,
  format: (format) => FORMATS[format],
  warning: ({ message }) => message,
  skipped: (formatted, count) => `${formatted} ${count === 1 ? 'row' : 'rows'} skipped`,
  skipReason: (reason) => reason,
  line: (formatted) => `Line ${formatted}`,
  encoding: 'Encoding',
  separator: 'Separator',
  separatorName: (separator) => SEPARATORS[separator] ?? separator,
  header: 'First row is a header',
  footer: 'Leave out totals and notes',
  list: 'List to read',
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
