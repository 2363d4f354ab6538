import type { ListInput } from '../protocol/messages.js';
import type { ReadOptions } from '../read/types.js';
import { ignore } from '../tasks/promises.js';
import type { Loaded, LoadTask } from './load-task.js';
import { Download } from './network/download.js';

const loadReader = () => import('./read-list.js');

export async function loadFiles(task: LoadTask, files: readonly Blob[], options: ReadOptions) {
  return (await loadReader()).readFiles(task, files, options);
}

export async function loadUrl(
  task: LoadTask,
  { address, cache, options }: Extract<ListInput, { address: unknown }>,
): Promise<Loaded> {
  const download = new Download(address, task.pacer.signal);
  const isHead = download.name.endsWith('/index.incipit');
  if (isHead) import('./split/split-list.js').catch(ignore);
  if (cache) return (await import('./network/load-cached.js')).loadCached(task, download, options);

  const reader = loadReader();
  // When both fail, the download's error is the one to show.
  reader.catch(ignore);
  // The browser's own cache would answer whoever asks.
  const isPrivate = address.headers.length > 0 || address.credentials;
  // Many hosts do not say how long a file may be kept, and an old head would hide a new list for days.
  const response = await download.start(isPrivate || isHead ? 'no-cache' : undefined);
  return (await reader).readResponse(task, response, download, options);
}
