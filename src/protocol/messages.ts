// What crosses between the page and the worker. It knows neither side.
import type { ErrorCode } from '../core/errors.js';
import type { CellTexts } from '../core/conditions.js';
import type { SearchRequest } from '../core/request.js';
import type { Layout, RowChunk } from '../core/rows/table.js';
import type { Group, GroupOptions, Hit, Id, Page } from '../core/types.js';
import type { ReadOptions, Report } from '../read/types.js';

/** The part of a load's progress that reading the rows stands for. */
export const READING_SHARE = 0.3;

/** The id of a load, a query or a batch of rows, from its first message to its last. */
export type Job = number;

/** All that the page may ask of the worker. */
export interface WorkerApi {
  ping(): void;
  /** On a split list these two wait for parts, until their job is discarded. */
  search(request: SearchRequest, job: Job): WorkerPage | Promise<WorkerPage>;
  get(ids: Id[], job: Job): (Hit | undefined)[] | Promise<(Hit | undefined)[]>;
  /** `search`, but it gives nothing if other queries would have to wait for `readColumns`. */
  searchIfPrepared(request: SearchRequest, job: Job): WorkerPage | Promise<WorkerPage> | undefined;
  /** Reads what the request needs, in slices. */
  readColumns(request: SearchRequest): Promise<void>;
  groups(prefix: string, options: GroupOptions): Group[];
  appendRows(job: Job, chunk: RowChunk): void;
  /** Indexes the first rows as a partial list, which answers until the whole list is ready. */
  preview(job: Job, rows: SentRows): Promise<void>;
  prepare(job: Job, input: ListInput): Promise<Prepared>;
  commit(job: Job): void;
  discard(job: Job): void;
  add(job: Job, rows: SentRows, filtered: [string, ColumnTexts][]): Promise<Changed>;
  remove(ids: Id[]): Promise<Changed>;
  setColumn(name: string, first: number, chunk: ColumnChunk): void;
  close(): void;
}

export interface WorkerPage extends Page {
  /** Where a split list knows the total, but could not fetch it all: the rows that can be paged through. */
  reachable?: number;
}

export interface Call {
  method: keyof WorkerApi;
  args: unknown[];
  /** Which list is meant, in a worker that several share. */
  list?: number;
  /** The Web Lock that a worker holds while it works, to show that it is alive. */
  lock: string;
}

/** What goes with every request for a list. */
export interface RequestOptions {
  /** Such as `{ Authorization: 'Bearer …' }`. */
  headers?: HeadersInit;
  /** As in `fetch`. Give `'include'` to send cookies to another origin. */
  credentials?: RequestCredentials;
}

/** A URL and its `RequestOptions`, as plain data. */
export interface Address {
  url: string;
  headers: [string, string][];
  credentials?: RequestCredentials;
}

/** Rows from the page. Those before `lastRows` were sent ahead, by `appendRows`. */
export interface SentRows {
  layout: Layout;
  lastRows: RowChunk;
}

export type ListInput =
  /** The items stay on the page, so hits name their positions. */
  | SentRows
  | { files: readonly Blob[]; options: ReadOptions }
  | { address: Address; cache: boolean; options: ReadOptions };

/** How far a load has got. */
export interface Progress {
  /** The rows are read first, and then indexed. */
  phase: 'reading' | 'indexing';
  /** How much of the whole load is done, from 0 to 1; missing while the size is unknown. */
  fraction?: number;
  /** Rows read so far. */
  rows: number;
}

/** What a load has brought. */
export interface LoadResult {
  /** The number of rows. */
  size: number;
  /** The memory of the index, in bytes. */
  byteLength: number;
  /** How the file was read. Missing for rows in memory and for a saved index. */
  report?: Report;
}

/** What a list can do. Callers go by this, and not by how the list is held. */
export interface Capabilities {
  /** A query costs a fraction of a millisecond and no traffic, so it may be asked ahead. */
  answersAtOnce: boolean;
  /** A query may wait for rows to be downloaded, and be answered anew when they are there. */
  fetchesRows: boolean;
  /** It has `add` and `remove`. */
  canChange: boolean;
  /** It has `groups`. */
  canGroup: boolean;
}

export interface Prepared extends LoadResult {
  layout: Layout;
  capabilities: Capabilities;
  /** Present for a split list. */
  bytesFetched?: number;
}

export interface Changed {
  size: number;
  byteLength: number;
  positions: Int32Array;
}

/** Some rows in one column. */
export type ColumnTexts = CellTexts[];

/** The same, in a form for many rows: each is a number, or has the code of its encoded texts. */
export interface ColumnChunk {
  /** NaN for the rows that have a code. */
  numbers?: Float64Array;
  codes: Uint16Array;
  bytes: Uint8Array;
  /** Where each code's cell starts in `bytes`, and where the last one ends. */
  starts: Int32Array;
}

/** Each chunk of a column but the last has 2 to this power rows. */
export const COLUMN_CHUNK_BITS = 13;

/** The size of a split list after a download, and whether its answers may have changed. */
export interface SplitNews {
  size: number;
  byteLength: number;
  bytesFetched: number;
  hasNewAnswers: boolean;
}

/** Posted as a plain message: a comlink callback would cost a channel for every load. */
export interface Notice {
  job: Job;
  progress?: Progress;
  /** The number of records that now answer, of a list that is still arriving. */
  partialSize?: number;
  /** The current list has changed: a split list has fetched a part, or an index was merged. */
  news?: Omit<SplitNews, 'bytesFetched'>;
}

/** Comlink would strip an `Error` of its code. */
export interface ThrownError {
  code: ErrorCode;
  message: string;
  stack?: string;
}
