import type { Column, Schema } from '../core/types.js';

/** Whatever is left out is guessed from the content. */
export interface ReadOptions extends Omit<Schema, 'detail' | 'aliases' | 'weight'> {
  /** Guessed only where the label is. `null` or `[]` means none. */
  detail?: Schema['detail'] | null;
  /** `null` means none, where one would be guessed. */
  aliases?: Column | null;
  /** `null` means none, where one would be guessed. */
  weight?: Column | null;
  /** A label that `TextDecoder` knows, such as `windows-1252`. */
  encoding?: string;
  /** One character, or `''` for one name a line. */
  separator?: string;
  /** Whether the first row names the columns. */
  header?: boolean;
  /** `false` keeps totals and notes as rows, and `true` leaves out even the doubtful ones. */
  footer?: boolean;
  /** Which to read, where there are several: a file in a zip, a sheet, or a key in JSON. */
  list?: string;
}

export type Format =
  'list' | 'frequencies' | 'hunspell' | 'csv' | 'json' | 'jsonl' | 'xlsx' | 'saved';

/** Where in the input something is. */
export interface FileAndLine {
  /** From 1. In a spreadsheet, the row. */
  line?: number;
  /** Set when several files are read as one list. */
  file?: string;
}

export interface SkippedRow extends FileAndLine {
  line: number;
  reason:
    | 'no label'
    | 'title'
    | 'comment'
    | 'repeated header'
    | 'footer'
    | 'invalid JSON'
    | 'not a record';
}

/** Something that could be read in more than one way, and how it was. */
export interface ReadWarning extends FileAndLine {
  code:
    | 'encoding'
    | 'separator'
    | 'header'
    | 'footer'
    | 'label'
    | 'weight'
    | 'quote'
    | 'ragged'
    | 'left-out';
  message: string;
}

/** How a file was read. For several files, `format` to `header` describe the first. */
export interface Report {
  format: Format;
  encoding?: string;
  separator?: string;
  header: boolean;
  /** Names or, with no header, positions. */
  columns: Column[];
  /** The choices made, explicit or guessed. */
  schema: Schema & { label: Column[]; search: Column[]; detail?: Column[] };
  /** The rows in the index. */
  rowsRead: number;
  /** The rows left out. Blank rows and the header count as neither. */
  rowsSkipped: number;
  /** The first hundred of the rows left out. */
  skipped: SkippedRow[];
  /** The first of each code, for each file. */
  warnings: ReadWarning[];
  /** The cells of the first rows, as text. */
  preview: string[][];
}
