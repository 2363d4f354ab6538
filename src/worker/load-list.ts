import { IncipitError } from '../core/errors.js';
import { open } from '../core/saved/open-saved.js';
import type { ReadOptions } from '../read/types.js';
import {
  hasOldGuesses,
  ifChanged,
  isSameVersion,
  readCache,
  versionOf,
  writeCache,
} from './cache.js';
import { request } from './download.js';
import type { Loaded, LoadTask } from './load-task.js';
import { ignore } from '../tasks/promises.js';

const loadReader = () => import('./read-list.js');

export async function loadFiles(task: LoadTask, files: readonly Blob[], options: ReadOptions) {
  return (await loadReader()).readFiles(task, files, options);
}

export async function loadUrl(task: LoadTask, url: string, options: ReadOptions) {
  const reader = loadReader();
  // When both fail, the download's error is the one to show.
  reader.catch(ignore);
  const response = await request(url, task.pacer.signal);
  return (await reader).readResponse(task, response, url, options);
}

export async function loadCachedUrl(
  task: LoadTask,
  url: string,
  options: ReadOptions,
): Promise<Loaded> {
  const { pacer } = task;
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const key = JSON.stringify([url, given.sort(([a], [b]) => (a < b ? -1 : 1))]);
  const entry = await readCache(key);
  const index = entry && (await pacer.run(open(entry.bytes)).catch(() => undefined));
  const cached = index && { index, report: entry.report };
  const isCurrent = cached && !hasOldGuesses(entry, options);
  if (!isCurrent) loadReader().catch(ignore);

  let response;
  try {
    const headers = isCurrent ? ifChanged(entry, url) : undefined;
    response = await request(url, pacer.signal, { cache: 'no-cache', headers });
  } catch (error) {
    if (cached && error instanceof IncipitError) return cached;
    throw error;
  }
  const { ok, status } = response;
  const version = versionOf(response);
  const isSameFile = cached && (status === 304 || (ok && isSameVersion(version, entry)));
  if (cached && (status >= 500 || (isSameFile && isCurrent))) {
    response.body?.cancel().catch(ignore);
    return cached;
  }

  try {
    const { readResponse, save } = await loadReader();
    const loaded = await readResponse(task, response, url, options);
    const bytes = await pacer.run(save(loaded.index));
    await writeCache(key, { ...version, bytes, report: loaded.report });
    return loaded;
  } catch (error) {
    // The file was read again only for better guesses, which are not worth a failure.
    if (isSameFile && !pacer.signal.aborted) return cached;
    throw error;
  }
}
