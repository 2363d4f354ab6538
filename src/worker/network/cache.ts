// Saved indexes in IndexedDB. Storage may be full, blocked, damaged or in use by another tab, and
// none of that is an error: the index is then built again.
import type { Address } from '../../protocol/messages.js';
import type { ReadOptions, Report } from '../../read/types.js';
import type { FileVersion } from './freshness.js';

const DATABASE = 'incipit';
const STORE = 'indexes';
/** The key of the list of all other keys, the last written first. It decides which are evicted. */
const RECENT = 'recent';
const MAX_ENTRIES = 8;
/**
 * Raise it when the readers improve on the same file. Entries store it as `guesses`; old ones lack
 * it.
 */
const READER_VERSION = 4;
const OPEN_MS = 1000;
const TRANSACTION_MS = 10_000;

export interface CacheEntry extends FileVersion {
  bytes: Uint8Array;
  report?: Report;
  guesses?: number;
}

/** Whether reading the same file now might give better rows. */
export function isFromOlderReader({ guesses, report }: CacheEntry): boolean {
  return guesses !== READER_VERSION && report !== undefined;
}

/** Nothing, where the headers cannot be hashed: a token must not be stored. */
export async function cacheKey({ url, headers, credentials }: Address, options: ReadOptions) {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const key: unknown[] = [url, given.sort(([a], [b]) => (a < b ? -1 : 1))];
  if (headers.length > 0 || credentials) {
    const secret = new TextEncoder().encode(JSON.stringify([headers, credentials]));
    const hash = await crypto.subtle?.digest('SHA-256', secret);
    if (!hash) return undefined;
    key.push(new Uint8Array(hash).join());
  }
  return JSON.stringify(key);
}

function within<Result>(ms: number, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, ms);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Opens the database for one transaction only, so that it never blocks a deletion. */
async function transact(mode: IDBTransactionMode, run: (store: IDBObjectStore) => IDBRequest) {
  const opening = new Promise<IDBDatabase>((resolve, reject) => {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = reject;
  });
  try {
    const transaction = (await within(OPEN_MS, opening)).transaction(STORE, mode);
    const request = run(transaction.objectStore(STORE));
    const done = new Promise<unknown>((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = reject;
    });
    return await within(TRANSACTION_MS, done);
  } catch {
    return undefined;
  } finally {
    opening.then(
      (database) => database.close(),
      () => {},
    );
  }
}

export async function readCache(key: string): Promise<CacheEntry | undefined> {
  const entry = (await transact('readonly', (store) => store.get(key))) as CacheEntry | undefined;
  return ArrayBuffer.isView(entry?.bytes) ? entry : undefined;
}

export async function writeCache(key: string, entry: CacheEntry): Promise<void> {
  await transact('readwrite', (store) => {
    const recent = store.get(RECENT);
    recent.onsuccess = () => {
      const keys = [...new Set([key, ...(Array.isArray(recent.result) ? recent.result : [])])];
      for (const old of keys.splice(MAX_ENTRIES)) store.delete(old);
      store.put(keys, RECENT);
    };
    return store.put({ ...entry, guesses: READER_VERSION }, key);
  });
}

/** Under every schema and all credentials. */
export async function forget(url: string): Promise<void> {
  const start = `[${JSON.stringify(url)},`;
  await transact('readwrite', (store) => store.delete(IDBKeyRange.bound(start, `${start}\uffff`)));
}
