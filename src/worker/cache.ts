// Saved indexes in IndexedDB. Storage may be full, blocked, damaged or in use by another tab, and
// none of that is an error: the index is then built again.
import type { ReadOptions, Report } from '../read/types.js';

const DATABASE = 'incipit';
const STORE = 'indexes';
/** The key of the list of all other keys, newest first. */
const RECENT = 'recent';
const MAX_ENTRIES = 8;
/** Goes up when the readers come to guess more of the same file. The first entries had none. */
const GUESSES = 2;
const OPEN_MS = 1000;
const TRANSACTION_MS = 10_000;

/** What a server says of a file. */
interface FileVersion {
  etag: string | null;
  lastModified: string | null;
  length: string | null;
}

interface CacheEntry extends FileVersion {
  bytes: Uint8Array;
  report?: Report;
  guesses?: number;
}

/** Whether reading the same file now might find a detail that the entry lacks. */
export function hasOldGuesses({ guesses, report }: CacheEntry, { label }: ReadOptions): boolean {
  return guesses !== GUESSES && report !== undefined && label === undefined;
}

export function versionOf({ headers }: Response): FileVersion {
  return {
    etag: headers.get('etag'),
    lastModified: headers.get('last-modified'),
    length: headers.get('content-length'),
  };
}

export function isSameVersion(a: FileVersion, b: FileVersion): boolean {
  if (a.etag || b.etag) return a.etag === b.etag;
  return a.lastModified !== null && a.lastModified === b.lastModified && a.length === b.length;
}

/** Headers that ask for the file only if it has changed. Another origin might refuse them. */
export function ifChanged({ etag, lastModified }: FileVersion, url: string): HeadersInit {
  if (new URL(url).origin !== globalThis.origin) return {};
  if (etag) return { 'if-none-match': etag };
  return lastModified ? { 'if-modified-since': lastModified } : {};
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
    return store.put({ ...entry, guesses: GUESSES }, key);
  });
}
