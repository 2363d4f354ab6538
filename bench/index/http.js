// The handler beside Meilisearch. Each is a process of its own, and gives 20 highlighted rows.
import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { askLoopback } from './loopback.js';
import { mean, median, percentile, readJson } from './measure.js';
import { withMeilisearch } from './meilisearch.js';

const WARM_UP_QUERIES = 3000;

const residentBytes = (pid) => 1024 * Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)]));

/** `start` indexes the names, and gives the server's process id and a search. */
async function measure(start, { warmUp, queries }) {
  const before = performance.now();
  const { pid, search } = await start();
  const indexMs = performance.now() - before;
  for (const query of warmUp.slice(0, WARM_UP_QUERIES)) await search(query);

  const [times, ownTimes] = [[], []];
  for (const query of queries) {
    const asked = performance.now();
    const { processingTimeMs } = await search(query);
    times.push(performance.now() - asked);
    if (processingTimeMs !== undefined) ownTimes.push(processingTimeMs);
  }
  return {
    indexMs,
    bytes: residentBytes(pid),
    medianMs: median(times),
    p99Ms: percentile(times, 0.99),
    ownMeanMs: ownTimes.length > 0 ? mean(ownTimes) : undefined,
  };
}

async function measureHandler(namesFile, typed) {
  const server = fork(new URL('handler-process.js', import.meta.url), [namesFile]);
  const start = async () => {
    const [port] = await once(server, 'message');
    const search = (query) => askLoopback(port)('GET', `/?${new URLSearchParams({ query })}`);
    return { pid: server.pid, search };
  };
  return measure(start, typed).finally(() => server.kill());
}

function measureMeilisearch(namesFile, typed) {
  return withMeilisearch(({ pid, index }) =>
    measure(async () => {
      const rows = readJson(namesFile).map((name) => ({ name }));
      const search = await index(rows, { label: 'name' });
      return { pid, search: (q) => search({ q, limit: 20, attributesToHighlight: ['name'] }) };
    }, typed),
  );
}

export function measureHttp({ engine, namesFile, queriesFile }) {
  const measureEngine = engine === 'Meilisearch' ? measureMeilisearch : measureHandler;
  return measureEngine(namesFile, readJson(queriesFile));
}
