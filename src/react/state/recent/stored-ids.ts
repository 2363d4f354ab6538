// The ids of recent choices, newest first, as a JSON array in localStorage.
import type { Id } from '../../../core/types.js';
import { hasId } from '../search/answer-pages.js';

const MAX_RECENT = 5;

interface WatchedKey {
  listeners: Set<() => void>;
  /** Ids that could not be stored. They are used instead while any field has this key. */
  unsaved?: Id[];
}

const watched = new Map<string, WatchedKey>();

const isId = (value: unknown): value is Id => typeof value === 'string' || Number.isFinite(value);

const newest = (ids: Id[]) =>
  ids.reduce<Id[]>(
    (kept, id) => (kept.length === MAX_RECENT || hasId(kept, id) ? kept : [...kept, id]),
    [],
  );

export function readIds(key: string): Id[] {
  try {
    const stored: unknown = watched.get(key)?.unsaved ?? JSON.parse(localStorage.getItem(key)!);
    return Array.isArray(stored) ? newest(stored.filter(isId)) : [];
  } catch {
    // Storage is blocked, or the key holds something else.
    return [];
  }
}

/** Notifies every listener of the key, except `writer`. */
export function writeIds(key: string, all: Id[], writer: () => void) {
  const ids = newest(all);
  const entry = watched.get(key);
  try {
    if (ids.length > 0) localStorage.setItem(key, JSON.stringify(ids));
    else localStorage.removeItem(key);
    if (entry) entry.unsaved = undefined;
  } catch {
    // Storage is blocked or full.
    if (entry) entry.unsaved = ids;
  }
  for (const listener of entry?.listeners ?? []) if (listener !== writer) listener();
}

/** Listens for writes by other fields and other tabs. Returns the function that unsubscribes. */
export function watchIds(key: string, listener: () => void) {
  const entry = watched.get(key) ?? { listeners: new Set() };
  watched.set(key, entry);
  entry.listeners.add(listener);
  // The event has no key when the storage was cleared.
  const onStorage = (event: StorageEvent) => (event.key ?? key) === key && listener();
  window.addEventListener('storage', onStorage);
  return () => {
    window.removeEventListener('storage', onStorage);
    entry.listeners.delete(listener);
    if (entry.listeners.size === 0) watched.delete(key);
  };
}
