// npm run bench:server -- [COUNT…]. Other counts than the usual two leave the saved figures alone.
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { createPostgresList } from 'incipit/server';
import pg from 'pg';
import { shard } from '../../examples/server/shard.js';
import { startCluster } from '../../scripts/lib/postgres.js';
import { round } from '../browser/stats.js';
import { typedPrefixes } from '../index/queries.js';
import { generatedNames } from '../lib/places.js';
import { seededRandom } from '../lib/random.js';
import { loadIlike } from './ilike.js';
import { latency, throughput, timeMs } from './measure.js';

const COUNTS = [900_302, 9_003_020];
const PAGE_SIZE = 32;
const TYPED_NAMES = 100;
const CLIENTS = 8;
const THROUGHPUT_SECONDS = 10;
/** ILIKE reads every name for each query, so it gets as many queries as make this many names. */
const ILIKE_NAMES_READ = 60e6;
const FEWEST_ILIKE_QUERIES = 20;
const SETTINGS = { shared_buffers: '2GB', max_wal_size: '4GB' };

const counts = process.argv.slice(2).map(Number);
if (!counts.every((count) => Number.isInteger(count) && count > 0)) {
  console.error('Give counts of names, such as 50000, or nothing.');
  process.exit(1);
}

/** What autovacuum would do in its own time, and in the middle of a measurement. */
async function settle({ config }) {
  const client = new pg.Client(config);
  await client.connect();
  await client.query('vacuum analyze');
  await client.query('checkpoint');
  await client.end();
}

async function measure(count) {
  const { coordinator, shards, remove } = await startCluster(SETTINGS);
  const configs = shards.map(({ config }) => config);
  await shard('names', coordinator.config, configs);
  const pool = new pg.Pool({ ...coordinator.config, max: CLIENTS, idleTimeoutMillis: 0 });
  const list = createPostgresList(pool, { table: 'names' });
  const names = generatedNames(count);
  console.error(`Loading ${count.toLocaleString('en')} names…`);
  const loadSeconds = round((await timeMs(() => list.load(names))) / 1000);
  const ilike = await loadIlike(pool, shards, 'names', names);
  await Promise.all(shards.map(settle));

  const typed = typedPrefixes(names, TYPED_NAMES, seededRandom(1));
  const letters = typed.filter((query) => [...query].length === 1);
  const fewer = Math.max(FEWEST_ILIKE_QUERIES, Math.floor(ILIKE_NAMES_READ / count));
  const sample = typed.slice(0, fewer);
  const search = (query) => list.search(query, { limit: PAGE_SIZE });
  const [{ server_version: postgres }] = (await pool.query('show server_version')).rows;

  console.error('Asking…');
  const result = {
    names: count,
    postgres,
    loadSeconds,
    incipit: await latency(search, typed),
    ilike: await latency((query) => ilike(query, PAGE_SIZE), sample),
    sameQueries: await latency(search, sample),
    oneLetter: await latency(search, letters),
    blank: await latency(search, Array(20).fill('')),
    perSecond: await throughput(search, typed, CLIENTS, THROUGHPUT_SECONDS),
  };
  await pool.end();
  remove();
  return result;
}

function toTable(results) {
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
    [`Incipit, ${CLIENTS} clients: queries a second`]: (r) => r.perSecond,
  };
  return [
    ['Names', ...results.map(({ names }) => names.toLocaleString('en'))],
    ['---', ...results.map(() => '--:')],
    ...Object.entries(rows).map(([title, cell]) => [title, ...results.map(cell)]),
  ]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

const machine = `Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`;
const sizes = [];
for (const count of counts.length > 0 ? counts : COUNTS) sizes.push(await measure(count));
console.log(`Two shards of PostgreSQL ${sizes[0].postgres}; ${machine}\n\n${toTable(sizes)}`);
if (counts.length === 0) {
  const saved = new URL('../results/server.json', import.meta.url);
  writeFileSync(saved, `${JSON.stringify({ machine, sizes }, null, 2)}\n`);
}
