import { parseArgs } from 'node:util';
import type { Column } from '../core/types.js';
import type { ReadOptions } from '../read/types.js';

export const HELP = `Usage: incipit build FILE... -o OUTPUT [options]

Reads a list and saves its index, which a page loads with no build.
FILE is text, CSV, JSON or .xlsx, also in gzip or zip; - is standard input.
Several files of one shape make one list. Whatever you leave out is guessed.

  -o, --output FILE   where to write the index; a name ending in .gz is gzipped
  --split             write a folder of small files, which a page fetches as one types
  --columns COLUMNS   keep only these, the label and those of other options; the default is all
  --filter COLUMNS    with --split: also cut the rows by these, for cheap filters
  --label COLUMNS     shown and searched; several are joined by a space
  --search COLUMNS    also searched
  --detail COLUMNS    shown beside the label; narrows a match, but never makes one
  --aliases COLUMN    other names of the same row, with commas between them
  --weight COLUMN     higher comes first
  --id COLUMN         unique; the default is the row's position
  --location LAT,LON  the columns of latitude and longitude, for ranking by "near"
  --order input       rows that rank alike keep the file's order, not the alphabet's
  --encoding NAME     such as utf-8 or windows-1252
  --separator CHAR    such as ";" or tab; "" for one name a line
  --header            the first row names the columns
  --no-header         the first row is data
  --list NAME         which file of a zip, sheet or JSON key to read
  --join-lists        read alike lists in JSON as one, with each list's key as the detail
  --footer            leave out even doubtful totals and notes
  --no-footer         keep totals and notes as rows
  -h, --help          show this help

A column is a name, or a position from 0. Put commas between several, or repeat
the option. Give "" to --columns, --search, --detail, --aliases, --weight or
--location for none. In JSON, a column may be a path such as name.common.

Example:
  incipit build cities.csv -o public/cities --split --id id --weight population --columns ""`;

export class UsageError extends Error {
  constructor(problem: string) {
    super(`${problem} Run "incipit --help" for the options.`);
  }
}

export interface BuildCommand {
  inputs: string[];
  output: string;
  split: boolean;
  /** What to keep beside the label and the columns of other flags. All of them, if missing. */
  columns?: Column[];
  filters: Column[];
  options: ReadOptions;
}

/** Returns nothing when help was asked for. */
export function parseCommand(args: string[]): BuildCommand | undefined {
  const { values, positionals } = parseFlags(args);
  const [command, ...inputs] = positionals;
  if (values.help || command === 'help') return;
  if (command !== 'build') {
    throw new UsageError(
      `${command ? `"${command}" is no command` : 'Name a command'}: try "build".`,
    );
  }
  if (inputs.length === 0) throw new UsageError('Name a file to read.');
  if (!values.output) throw new UsageError('Say where to write the index, with -o FILE.');
  for (const flag of ['header', 'footer'] as const) {
    if (values[flag] && values[`no-${flag}`])
      throw new UsageError(`Give either --${flag} or --no-${flag}.`);
  }
  if (values.filter && !values.split) {
    throw new UsageError('--filter needs --split. A saved index filters by any of its columns.');
  }
  const { separator, order } = values;
  if (order !== undefined && order !== 'input') {
    throw new UsageError(`--order is "${order}". Give "input", or leave it out for the alphabet.`);
  }

  const options: ReadOptions = {
    label: values.label && columnsOf(values.label),
    search: values.search && columnsOf(values.search),
    detail: values.detail && columnsOf(values.detail),
    aliases: values.aliases === '' ? null : values.aliases && columnOf(values.aliases),
    weight: values.weight === '' ? null : values.weight && columnOf(values.weight),
    id: values.id && columnOf(values.id),
    location: values.location && locationOf(values.location),
    order,
    encoding: values.encoding,
    separator: separator === 'tab' || separator === '\\t' ? '\t' : separator,
    header: values['no-header'] ? false : values.header,
    list: values.list,
    // What is built becomes public, so this is never guessed.
    joinLists: !!values['join-lists'],
    footer: values['no-footer'] ? false : values.footer,
  };
  return {
    inputs,
    output: values.output,
    split: !!values.split,
    columns: values.columns && columnsOf(values.columns),
    filters: columnsOf(values.filter ?? []),
    options,
  };
}

function parseFlags(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        output: { type: 'string', short: 'o' },
        split: { type: 'boolean' },
        columns: { type: 'string', multiple: true },
        filter: { type: 'string', multiple: true },
        label: { type: 'string', multiple: true },
        search: { type: 'string', multiple: true },
        detail: { type: 'string', multiple: true },
        aliases: { type: 'string' },
        weight: { type: 'string' },
        id: { type: 'string' },
        location: { type: 'string', multiple: true },
        order: { type: 'string' },
        encoding: { type: 'string' },
        separator: { type: 'string' },
        header: { type: 'boolean' },
        'no-header': { type: 'boolean' },
        list: { type: 'string' },
        'join-lists': { type: 'boolean' },
        footer: { type: 'boolean' },
        'no-footer': { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
      },
    });
  } catch (error) {
    const [problem] = (error as Error).message.split(/\.\s|\.$/);
    throw new UsageError(`${problem}.`);
  }
}

/** No file has a thousandth column, so a longer number, such as a year, is a name. */
function columnOf(text: string): Column {
  return /^\d{1,3}$/.test(text) ? Number(text) : text;
}

function columnsOf(texts: string[]): Column[] {
  const names = texts.flatMap((text) => text.split(',')).map((name) => name.trim());
  return names.filter(Boolean).map(columnOf);
}

function locationOf(texts: string[]): ReadOptions['location'] {
  const columns = columnsOf(texts);
  if (columns.length === 0) return null;
  if (columns.length === 2) return [columns[0], columns[1]];
  throw new UsageError('Give --location two columns, such as lat,lon.');
}
