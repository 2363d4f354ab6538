import type { Column, Schema } from '../core/types.js';

/** The schema of a file, and how to read it. Whatever is left out is guessed from the content. */
export interface ReadOptions extends Omit<Schema, 'detail' | 'aliases' | 'weight' | 'location'> {
  /** Shown beside the label. It is guessed only if the label is too. `null` or `[]` means none. */
  detail?: Schema['detail'] | null;
  /** Other names of the row. `null` means none, where one would be guessed. */
  aliases?: Column | null;
  /** A number, where higher comes first. `null` means none, where one would be guessed. */
  weight?: Column | null;
  /** The columns of latitude and longitude. `null` means none, where they would be guessed. */
  location?: Schema['location'] | null;
  /** A label that `TextDecoder` knows, such as `windows-1252`. */
  encoding?: string;
  /** One character, or `''` for one name a line. */
  separator?: string;
  /** Whether the first row names the columns. */
  header?: boolean;
  /** The line that names the columns, from 1. The rows above it are skipped as titles. */
  headerLine?: number;
  /** `false` keeps totals, notes and headings as rows, and `true` leaves out even the doubtful ones. */
  footer?: boolean;
  /** Which to read, where there are several: a file in a zip, a sheet, or a key in JSON. */
  list?: string;
  /**
   * Whether alike lists in JSON, as in `{ "Hesse": […], "Saxony": […] }`, are read as one. If this is
   * left out they are, with a warning, but a handler serves only one of them.
   */
  joinLists?: boolean;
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
  /** Where the row starts, from 1. In a spreadsheet, the row. */
  line: number;
  /** Why the row was left out. */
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
  /** What the doubt is about, for a program to act on. */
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
  /** The doubt as a sentence, in English. */
  message: string;
}

/** How a file was read. For several files, `format` to `list` describe the first. */
export interface Report {
  /** The kind of file. Any table with separators is `csv`. */
  format: Format;
  /** The encoding of the text, such as `utf-8`. */
  encoding?: string;
  /** The character between the cells of a table. */
  separator?: string;
  /** Whether the first row named the columns. */
  header: boolean;
  /** Of a table: the line that named the columns. */
  headerLine?: number;
  /** Of a table: the rows that could be its header. */
  topRows?: {
    /** For the option `headerLine`. */
    line: number;
    /** Its cells, with commas between them. */
    text: string;
  }[];
  /** Where there are several: the sheets, files or JSON keys that the option `list` may name. */
  lists?: string[];
  /** Which of `lists` was read. `''` is the one that has no name, and is read by default. */
  list?: string;
  /** Names or, with no header, positions. */
  columns: Column[];
  /** The choices made, explicit or guessed. */
  schema: Schema & {
    /** The columns that are joined into the label. */
    label: Column[];
    /** The other columns that are searched. */
    search: Column[];
    /** The columns that are shown beside the label, if there are any. */
    detail?: Column[];
  };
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
  /** Where JSON records are nested: each field that has text or numbers. */
  paths?: {
    /** Its name as a column, such as `name.common`. */
    path: string;
    /** Its text in each of the first rows. */
    preview: string[];
  }[];
}
