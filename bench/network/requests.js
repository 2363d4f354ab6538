// What one request can cost an index behind the handler, beside what typing costs it.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { createHttpSource } from '../../dist/client.js';
import { buildIndex } from '../../dist/core.js';
import { createHandler } from '../../dist/server.js';
import { quantile, round } from '../browser/stats.js';
import { LOCATED_SCHEMA, locatedPlaces } from '../lib/places.js';
import { pick, seededRandom } from '../lib/random.js';

const NAMES_TYPED = 200;
const RUNS = 5;
const MOSTLY_UNIQUE = ['id', 'name', 'aliases', 'lat', 'lon'];
const COLUMNS = [...MOSTLY_UNIQUE, 'state', 'country', 'population'];

const count = (length, from) => Array.from({ length }, (_, i) => from + i);

/** Each differs from run to run where it can, so that no kept answer helps. */
const COSTLY = {
  's, 500 times': () => ['s '.repeat(500)],
  'Eight misspelt words': () => ['sanx lanx manx banx kanx tanx panx danx'],
  'A thousand nulls': (run) => ['s', { filter: { state: Array(1000 - run).fill(null) } }],
  'A thousand ids': (run) => ['s', { filter: { id: count(1000, 3_000_000 + run) } }],
  'The last page, by near': (run) => ['', { near: { lat: run, lon: run }, offset: 199_500 }],
  'A hundred pinned, on a deep page': (run) => [
    's',
    { pinned: count(100, 3_000_000 + run), offset: 50_000 },
  ],
  'groupBy, by five columns in turn': (run) => ['', { groupBy: MOSTLY_UNIQUE[run] }],
  'not, on all eight columns': (run) => [
    's',
    { filter: Object.fromEntries(COLUMNS.map((column) => [column, { not: run }])) },
  ],
};

/** In ms, through `createHttpSource` on loopback. */
export async function costOfRequests() {
  const rows = locatedPlaces();
  const handler = createHandler(buildIndex(rows, LOCATED_SCHEMA));
  const server = createServer(getRequestListener(handler));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const source = createHttpSource(`http://127.0.0.1:${server.address().port}/`);
  const time = async (query, options) => {
    const start = performance.now();
    await source.search(query, { limit: 32, ...options });
    return performance.now() - start;
  };

  const random = seededRandom(12);
  const usual = [];
  for (let i = 0; i < NAMES_TYPED; i++) {
    let typed = '';
    for (const letter of pick(rows, random).name) usual.push(await time((typed += letter)));
  }
  const results = { 'Typed prefixes, p95': round(quantile(usual, 0.95)) };
  for (const [name, make] of Object.entries(COSTLY)) {
    const times = [];
    for (let run = 0; run < RUNS; run++) times.push(await time(...make(run)));
    results[name] = round(quantile(times, 0.5));
  }
  server.close().closeAllConnections();
  return results;
}
