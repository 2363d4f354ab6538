import type { Group, GroupOptions, Hit, Id, Page, SearchOptions } from '../core/types.js';
import type { LoadResult, Progress, RequestOptions } from '../protocol/messages.js';
import type { ReadOptions } from '../read/types.js';

export type { LoadResult, Progress, RequestOptions };

/** Anything that answers queries: a client, or an adapter for a server. */
export interface Source<T = unknown> {
  search(query: string, options: SearchOptions & { signal?: AbortSignal }): Promise<Page<T>>;
  /** The row with each id, or `undefined`. A field needs it to show a value that is only an id. */
  get?(ids: Id[], options: { signal?: AbortSignal }): Promise<(Hit<T> | undefined)[]>;
}

/** Rows in memory, one file (or its bytes), several of one shape, or the URL of a file. */
export type LoadInput<T> = Iterable<T> | Blob | Uint8Array | readonly Blob[] | string | URL;

export interface LoadOptions extends ReadOptions {
  /** Keeps the index of a URL in IndexedDB, for the next visit. */
  cache?: boolean;
  /** Headers and credentials for a URL, and for the parts of a split list. */
  request?: RequestOptions;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface ClientStatus {
  /** `error` means that the last load failed. An earlier list, if there was one, still answers. */
  state: 'idle' | 'loading' | 'ready' | 'error';
  progress?: Progress;
  error?: Error;
  /** The number of records that answer now. */
  size: number;
  byteLength: number;
  /** Only for a split list: the bytes of its files that have been fetched. */
  bytesFetched?: number;
  /** Goes up whenever the same query may have a new answer. */
  version: number;
}

export interface Client<T = unknown> extends Source<T> {
  /** Waits for the first list while it is loading. With no list, nothing matches. */
  search(query: string, options?: SearchOptions & { signal?: AbortSignal }): Promise<Page<T>>;
  /** Waits for the whole of the first list. */
  get(ids: Iterable<Id>, options?: { signal?: AbortSignal }): Promise<(Hit<T> | undefined)[]>;
  groups(prefix: string, options?: GroupOptions & { signal?: AbortSignal }): Promise<Group[]>;
  /** The last load wins. The old list answers until the new one is whole, and stays if it fails. */
  load(input: LoadInput<T>, options?: LoadOptions): Promise<LoadResult>;
  add(items: Iterable<T>): Promise<void>;
  remove(ids: Iterable<Id>): Promise<void>;
  /** With `subscribe`, fits `useSyncExternalStore`: the same object until something changes. */
  getStatus(this: void): ClientStatus;
  subscribe(this: void, listener: () => void): () => void;
  /** Stops the worker for good. Pending calls reject with an `AbortError`. */
  dispose(): void;
}

export interface ClientOptions {
  /** Starts `incipit/worker` as a file, for pages whose policy forbids blob workers. */
  createWorker?: () => Worker;
}
