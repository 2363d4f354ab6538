// What crosses between the page and the worker, besides the public types.
import type { ErrorCode } from '../core/errors.js';
import type { Layout } from '../core/rows/table.js';
import type { ReadOptions } from '../read/types.js';
import type { Service } from './service.js';
import type { LoadResult, Progress } from './types.js';

/** The part of a load's progress that reading the rows stands for. */
export const READING_SHARE = 0.3;

/** Numbers a load or a batch of rows, from its first message to its last. */
export type Job = number;

export interface Call {
  method: keyof Service;
  args: unknown[];
}

export type ListSource =
  /** The rows have been sent ahead. The items stay on the page, so hits name their positions. */
  | { layout: Layout }
  | { files: readonly Blob[]; options: ReadOptions }
  | { url: string; cache: boolean; options: ReadOptions };

export interface Prepared extends LoadResult {
  layout: Layout;
}

export interface Changed {
  size: number;
  byteLength: number;
  positions: Int32Array;
}

/** The `filterText` of some rows in one column. */
export type ColumnTexts = (string | undefined)[];

/** Posted as a plain message: a comlink callback would cost a channel for every load. */
export interface Notice {
  job: Job;
  progress?: Progress;
  /** The number of records that now answer, of a list that is still arriving. */
  partialSize?: number;
}

/** Comlink would strip an `Error` of its code. */
export interface ThrownError {
  code: ErrorCode;
  message: string;
}
