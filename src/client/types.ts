import type {
  CursorPage,
  Group,
  GroupOptions,
  Hit,
  Id,
  Page,
  SearchOptions,
} from '../core/types.js';
import type { LoadResult, Progress, RequestOptions } from '../protocol/messages.js';
import type { ReadOptions } from '../read/types.js';

export type { LoadResult, Progress, RequestOptions };

export interface Cancellable {
  /** Aborts when the answer is no longer wanted. The call then rejects. */
  signal?: AbortSignal;
}

interface SourceOptions extends SearchOptions, Cancellable {
  /** The `cursor` of the page before, if it had one. */
  cursor?: string;
}

/** Anything that answers queries: a client, or an adapter for a server. */
export interface Source<T = unknown> {
  /**
   * Gives the matches from `options.offset` on: at most `options.limit` of them.
   * A blank query matches every row.
   */
  search(query: string, options: SourceOptions): Promise<Page<T>>;
  /** The row with each id, or `undefined`. A field needs it to show a value that is only an id. */
  get?(ids: Id[], options: Cancellable): Promise<(Hit<T> | undefined)[]>;
}

/** A source that pages by cursor, and so need not know its total. */
export interface CursorSource<T = unknown> extends Pick<Source<T>, 'get'> {
  /** Gives the matches from `options.cursor` on, or the first ones where there is no cursor. */
  search(query: string, options: SourceOptions): Promise<CursorPage<T>>;
}

export type AnySource<T = unknown> = Source<T> | CursorSource<T>;

/** Rows in memory, one file (or its bytes), several of one shape, or the URL of a file. */
export type LoadInput<T> = Iterable<T> | Blob | Uint8Array | readonly Blob[] | string | URL;

/** The schema, how to read a file, and how to fetch it. */
export interface LoadOptions extends ReadOptions {
  /**
   * Keeps the index of a URL in IndexedDB, for the next visit.
   * @default false
   */
  cache?: boolean;
  /** Headers and credentials for a URL, and for the parts of a split list. */
  request?: RequestOptions;
  /** Cancels the load. The list that was there before stays. */
  signal?: AbortSignal;
  /** Called now and then while the list is read and indexed. */
  onProgress?: (progress: Progress) => void;
}

/** What a client holds, and how its load stands. */
export interface ClientStatus {
  /** `error` means that the last load failed. An earlier list, if there was one, still answers. */
  state: 'idle' | 'loading' | 'ready' | 'error';
  /** How far the load that is under way has got. */
  progress?: Progress;
  /** Why the last load failed. */
  error?: Error;
  /** The number of records that answer now. */
  size: number;
  /** The memory of the index, in bytes. */
  byteLength: number;
  /** Only for a split list: the bytes of its files that have been fetched. */
  bytesFetched?: number;
  /** Goes up whenever the same query may have a new answer. */
  version: number;
}

/**
 * An index in a Web Worker, made by `createClient`. A field takes it as `source`.
 * @example
 * const client = createClient();
 * await client.load('/cities.csv');
 * const { hits } = await client.search('lond');
 */
export interface Client<T = unknown> extends Source<T> {
  /** Gives a page of matches. It waits for the first list to load. With no list, nothing matches. */
  search(query: string, options?: SearchOptions & Cancellable): Promise<Page<T>>;
  /** Gives the row with each id, or `undefined`. It waits for the whole of the first list. */
  get(ids: Iterable<Id>, options?: Cancellable): Promise<(Hit<T> | undefined)[]>;
  /** Gives the common beginnings of the labels that start with `prefix`, the largest group first. */
  groups(prefix: string, options?: GroupOptions & Cancellable): Promise<Group[]>;
  /**
   * Loads an array, a file or a URL. The old list answers until the new one is whole, and stays if
   * the new one fails. If loads overlap, the last one wins.
   */
  load(input: LoadInput<T>, options?: LoadOptions): Promise<LoadResult>;
  /** Adds rows. One with a known id replaces the old row. A batch with a bad row changes nothing. */
  add(items: Iterable<T>): Promise<void>;
  /** Removes the rows with these ids. Unknown ids are ignored. */
  remove(ids: Iterable<Id>): Promise<void>;
  /** With `subscribe`, fits `useSyncExternalStore`: the same object until something changes. */
  getStatus(this: void): ClientStatus;
  /** Calls `listener` whenever the status changes. Returns a function that stops the calls. */
  subscribe(this: void, listener: () => void): () => void;
  /** Stops the worker for good. Pending calls reject with an `AbortError`. */
  dispose(): void;
}

export interface ClientOptions {
  /** Starts `incipit/worker` as a file, for pages whose policy forbids blob workers. */
  createWorker?: () => Worker;
}
