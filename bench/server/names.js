// Plain names without weights, beside ILIKE.
import { round } from '../browser/stats.js';
import { typedPrefixes } from '../index/queries.js';
import { generatedNames } from '../lib/places.js';
import { seededRandom } from '../lib/random.js';
import { withShardedList } from './cluster.js';
import { loadIlike } from './ilike.js';
import { latency, PAGE_SIZE, throughput, typosIn, TYPED_NAMES } from './measure.js';

const CLIENTS = 8;
const THROUGHPUT_SECONDS = 10;
/** ILIKE reads every name for each query, so it gets as many queries as make this many names. */
const ILIKE_NAMES_READ = 30e6;
const FEWEST_ILIKE_QUERIES = 20;

export function measureNames(count) {
  const names = generatedNames(count);
  return withShardedList(names, undefined, async ({ list, pool, shards, table, settle }) => {
    const ilike = await loadIlike(pool, shards, table, names);
    await settle();

    const typed = typedPrefixes(names, TYPED_NAMES, seededRandom(1));
    const letters = typed.filter((query) => [...query].length === 1);
    const fewer = Math.max(FEWEST_ILIKE_QUERIES, Math.floor(ILIKE_NAMES_READ / count));
    const sample = typed.slice(0, fewer);
    const search = (query) => list.search(query, { limit: PAGE_SIZE });
    return {
      names: count,
      incipit: await latency(search, typed),
      ilike: await latency((query) => ilike(query, PAGE_SIZE), sample),
      sameQueries: await latency(search, sample),
      oneLetter: await latency(search, letters),
      blank: await latency(search, Array(20).fill('')),
      typo: await latency(search, typosIn(names)),
      perSecond: await throughput(search, typed, CLIENTS, THROUGHPUT_SECONDS),
    };
  });
}

export function namesTable(results) {
  const rows = {
    'Load, s': (r) => r.loadSeconds,
    'Typed prefixes, Incipit; ILIKE': (r) => `${r.incipit.queries}; ${r.ilike.queries}`,
    'Incipit: median, p95, most, ms': ({ incipit: t }) => `${t.medianMs}, ${t.p95Ms}, ${t.maxMs}`,
    'ILIKE: median, p95, most, ms': ({ ilike: t }) => `${t.medianMs}, ${t.p95Ms}, ${t.maxMs}`,
    "ILIKE's p95 over Incipit's": (r) => `${round(r.ilike.p95Ms / r.incipit.p95Ms)}×`,
    "The same, on ILIKE's prefixes alone": (r) => `${round(r.ilike.p95Ms / r.sameQueries.p95Ms)}×`,
    "ILIKE's median over Incipit's p95": (r) => `${round(r.ilike.medianMs / r.incipit.p95Ms)}×`,
    'Incipit, one letter: p95, ms': (r) => r.oneLetter.p95Ms,
    'Incipit, blank: p95, ms': (r) => r.blank.p95Ms,
    'Incipit, one typo: p95, ms': (r) => r.typo.p95Ms,
    [`Incipit, ${CLIENTS} clients: queries a second`]: (r) => r.perSecond,
  };
  return [
    ['Names', ...results.map(({ names }) => names.toLocaleString('en'))],
    ['---', ...results.map(() => '--:')],
    ...Object.entries(rows).map(([title, cell]) => [title, ...results.map(cell)]),
  ];
}
