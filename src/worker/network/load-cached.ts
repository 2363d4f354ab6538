// Loads a URL with `cache`. The cached index is used if the server revalidates it, or cannot be
// reached.
import { IncipitError } from '../../core/errors.js';
import { open } from '../../core/saved/open-saved.js';
import type { ReadOptions } from '../../read/types.js';
import { ignore } from '../../tasks/promises.js';
import type { Loaded, LoadTask } from '../load-task.js';
import { cacheKey, forget, isFromOlderReader, readCache, writeCache } from './cache.js';
import type { Download } from './download.js';
import { hasDirective, ifChanged, isSameVersion, locationOf, versionOf } from './freshness.js';
import type { FileVersion } from './freshness.js';
import { isTransient } from './response.js';

const DENIED_OR_GONE = [401, 403, 404, 410];

const loadReader = () => import('../read-list.js');

export async function loadCached(
  task: LoadTask,
  download: Download,
  options: ReadOptions,
): Promise<Loaded> {
  const { pacer } = task;
  const { address } = download;
  const key = await cacheKey(address, options);
  const entry = key ? await readCache(key) : undefined;
  const index = entry && (await pacer.run(open(entry.bytes)).catch(() => undefined));
  const kept = index && { index, report: entry.report };
  const isCurrent = kept && !isFromOlderReader(entry);
  if (!isCurrent) loadReader().catch(ignore);
  let fallback = entry?.isPersonal ? undefined : kept;
  let isSameFile = false;

  async function refresh(): Promise<Loaded> {
    const response = await ask(download, isCurrent ? entry : undefined);
    const { ok, status } = response;
    const version = versionOf(response, address);
    const mayKeep =
      !DENIED_OR_GONE.includes(status) && !(status < 400 && hasDirective(response, 'no-store'));
    if (!mayKeep) await forget(address.url);
    if (!mayKeep || (status >= 400 && !isTransient(status))) fallback = undefined;
    isSameFile = !!entry && (status === 304 || (ok && isSameVersion(version, entry)));
    if (isSameFile && isCurrent) {
      response.body?.cancel().catch(ignore);
      return kept;
    }

    const { readResponse, save } = await loadReader();
    const loaded = await readResponse(task, response, download, options);
    if (key && mayKeep && 'index' in loaded) {
      if (loaded.unmerged) await pacer.run(loaded.index.rebuild(loaded.unmerged));
      loaded.unmerged = undefined;
      const bytes = await pacer.run(save(loaded.index));
      await writeCache(key, { ...version, bytes, report: loaded.report });
    } else if (entry) await forget(address.url);
    return loaded;
  }

  return new Promise((resolve, reject) => {
    // The download goes on, so that a server which is always slow is not missed for ever.
    download.onSlow = () => fallback && resolve(fallback);
    refresh().then(resolve, (error) => {
      // The same file was read again only for better guesses, which are not worth a failure.
      const mayFallBack = error instanceof IncipitError && (error.code === 'network' || isSameFile);
      const answer = isSameFile ? kept : fallback;
      if (mayFallBack && answer) resolve(answer);
      else reject(error);
    });
  });
}

async function ask(download: Download, kept: FileVersion | undefined): Promise<Response> {
  const conditions = kept ? ifChanged(kept, download.address.url) : [];
  if (conditions.length > 0) {
    // A new redirect may lead to an origin that refuses the conditions, or to another file.
    const response = await download.start('no-cache', conditions).catch((error: Error) => {
      // Only a refusal has a cause. Silence is not worth waiting for twice.
      if (!error.cause) throw error;
    });
    const isSamePlace =
      response && (kept!.location ?? locationOf(response)) === locationOf(response);
    if (response && (isSamePlace || response.status !== 304)) return response;
  }
  return download.start('no-cache');
}
