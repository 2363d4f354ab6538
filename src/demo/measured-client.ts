import { createClient, type Client } from '../index.js';

/** The field prefetches the likely next keys, so a query may be timed before it is typed. */
const REMEMBERED_QUERIES = 100;

interface LoadTime {
  /** From the call of `load` to a whole index. */
  ms: number;
  wasCached: boolean;
}

export interface MeasuredClient<T> extends Client<T> {
  getLoadTime(this: void): LoadTime | undefined;
  /** From the page to the worker and back. */
  getQueryMs(query: string): number | undefined;
  subscribeToTimes(this: void, listener: () => void): () => void;
}

const keyOf = (query: string) => query.trim().toLowerCase();

/** A client that times its own loads and queries, for the figures on the page. */
export function createMeasuredClient<T>(): MeasuredClient<T> {
  const client = createClient<T>();
  const listeners = new Set<() => void>();
  const queryTimes = new Map<string, number>();
  let loadTime: LoadTime | undefined;
  /** A query whose parts are still on their way. It is timed up to its whole answer. */
  let unfinished: { query: string; start: number } | undefined;
  const announce = () => listeners.forEach((listener) => listener());

  return {
    ...client,
    async load(input, options = {}) {
      const start = performance.now();
      let wasCached = options.cache ?? false;
      const result = await client.load(input, {
        ...options,
        onProgress(progress) {
          if (progress.phase === 'reading') wasCached = false;
          options.onProgress?.(progress);
        },
      });
      loadTime = { ms: performance.now() - start, wasCached };
      announce();
      return result;
    },
    async search(query, options) {
      // A query that waits for the list would time the load.
      if (client.getStatus().size === 0) return client.search(query, options);
      const start = unfinished?.query === query ? unfinished.start : performance.now();
      unfinished = undefined;
      const page = await client.search(query, options);
      // Once a list has loaded, a page is partial only while its rows are being fetched.
      if (page.partial && client.getStatus().state === 'ready') {
        unfinished = { query, start };
        return page;
      }
      queryTimes.delete(keyOf(query));
      queryTimes.set(keyOf(query), performance.now() - start);
      if (queryTimes.size > REMEMBERED_QUERIES) queryTimes.delete(queryTimes.keys().next().value!);
      announce();
      return page;
    },
    getLoadTime: () => loadTime,
    getQueryMs: (query) => queryTimes.get(keyOf(query)),
    subscribeToTimes(listener) {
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
