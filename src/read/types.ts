import type { Column, Schema } from '../core/types.js';

/** Whatever is left out is guessed from the content. */
export interface ReadOptions extends Schema {
  /** A label that `TextDecoder` knows, such as `windows-1252`. */
  encoding?: string;
  separator?: string;
  /** Whether the first row names the columns. */
  header?: boolean;
}

/** How a file was read. */
export interface Report {
  format: string;
  encoding?: string;
  separator?: string;
  header: boolean;
  columns: Column[];
  /** The choices made, explicit or guessed. */
  schema: Schema;
  rowsRead: number;
  rowsSkipped: number;
}
