// The last list that was dropped. Without storage the page works the same, and only forgets.
import { del, get, set } from 'idb-keyval';
import type { LoadOptions } from '../../index.js';

const KEY = 'incipit-demo-files';

export interface Remembered {
  files: File[];
  options: LoadOptions;
}

export async function recall(): Promise<Remembered | undefined> {
  try {
    return await get<Remembered>(KEY);
  } catch {
    return undefined;
  }
}

/** Says whether the files were stored. Those from before must not come back in their place. */
export async function remember(list: Remembered): Promise<boolean> {
  try {
    await set(KEY, list);
    return true;
  } catch {
    await forget();
    return false;
  }
}

export async function forget(): Promise<void> {
  try {
    await del(KEY);
  } catch {
    // Nothing was stored.
  }
}
