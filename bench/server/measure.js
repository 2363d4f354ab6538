import { quantile, round } from '../browser/stats.js';
import { isLongWord, withTypo } from '../index/queries.js';
import { pick, seededRandom } from '../lib/random.js';

export const PAGE_SIZE = 32;
export const TYPED_NAMES = 100;

/** Names of one long word, each with one typo. */
export function typosIn(names) {
  const [words, random] = [names.filter(isLongWord), seededRandom(2)];
  return Array.from({ length: TYPED_NAMES }, () => withTypo(pick(words, random), random));
}

export async function timeMs(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** One client asks each query in turn. */
export async function latency(search, queries) {
  const times = [];
  for (const query of queries) times.push(await timeMs(() => search(query)));
  return {
    queries: queries.length,
    medianMs: round(quantile(times, 0.5)),
    p95Ms: round(quantile(times, 0.95)),
    maxMs: round(quantile(times, 1)),
  };
}

/** Each client asks again as soon as it has an answer. None starts a query after the time is up. */
export async function throughput(search, queries, clients, seconds) {
  const end = performance.now() + seconds * 1000;
  let asked = 0;
  const client = async () => {
    while (performance.now() < end) await search(queries[asked++ % queries.length]);
  };
  const ms = await timeMs(() => Promise.all(Array.from({ length: clients }, client)));
  return round((asked * 1000) / ms);
}
