import { createClient, type Client } from '../index.js';

export interface Timings {
  /** From the call of `load` to a whole index. */
  loadMs?: number;
  wasCached?: boolean;
  /** From the page to the worker and back. */
  queryMs?: number;
}

export interface MeasuredClient<T> extends Client<T> {
  getTimings(this: void): Timings;
  subscribeToTimings(this: void, listener: () => void): () => void;
}

/** A client that times its own loads and queries, for the figures on the page. */
export function createMeasuredClient<T>(): MeasuredClient<T> {
  const client = createClient<T>();
  const listeners = new Set<() => void>();
  let timings: Timings = {};

  function record(changes: Timings) {
    timings = { ...timings, ...changes };
    for (const listener of listeners) listener();
  }

  return {
    ...client,
    async load(input, options = {}) {
      const start = performance.now();
      let wasCached = options.cache;
      const result = await client.load(input, {
        ...options,
        onProgress(progress) {
          if (progress.phase === 'reading') wasCached = false;
          options.onProgress?.(progress);
        },
      });
      record({ loadMs: performance.now() - start, wasCached });
      return result;
    },
    async search(query, options) {
      // A query that waits for the list would time the load.
      const hasList = client.getStatus().size > 0;
      const start = performance.now();
      const page = await client.search(query, options);
      if (hasList) record({ queryMs: performance.now() - start });
      return page;
    },
    getTimings: () => timings,
    subscribeToTimings(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

/** A list is loaded when its tab is first shown, and again only if that failed. */
export function loadOnce<T>(client: Client<T>, ...load: Parameters<Client<T>['load']>): void {
  const { state } = client.getStatus();
  // The field shows the error.
  if (state === 'idle' || state === 'error') client.load(...load).catch(() => {});
}
