// Searches for the request that holds a server's thread longest, by random combination. The
// costliest ones are then crossed with each other, and with new ones.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { buildIndex } from '../../dist/core.js';
import { createHandler } from '../../dist/server.js';
import { MILLION_SCHEMA } from '../lib/million.js';
import { pick, seededRandom } from '../lib/random.js';
import { median, readJson, timeMs } from './measure.js';
import { withTypo } from './queries.js';

const [DRAWN, CROSSED, PARENTS, RETRIES] = [50, 40, 8, 3];

/** For each parameter of a request, a function that draws a value. */
function parameterDrawers(rows, random) {
  const any = (...makers) => pick(makers, random)();
  const none = () => undefined;
  const some = (most, make) => Array.from({ length: pick([1, 2, most], random) }, make);
  const row = () => pick(rows, random);
  const columns = Object.keys(rows[0]);
  const condition = (column) =>
    any(
      () => some(100, () => row()[column]),
      () => ({ not: some(100, () => row()[column]) }),
      () => ({ not: String(random()) }),
      () => (typeof row()[column] === 'number' ? { gt: -1000 * random() } : { not: null }),
    );
  const mostRows = (column) => [column, { not: String(random()) }];
  const filter = () =>
    any(
      none,
      () => Object.fromEntries(columns.map(mostRows)),
      () => Object.fromEntries(some(5, () => pick(columns, random)).map((c) => [c, condition(c)])),
    );
  const word = () => row().name.split(' ')[0];
  return {
    query: () =>
      any(
        () => '',
        () => some(400, () => pick([...'sabclm'], random)).join(' '),
        () => some(8, () => word().slice(1, 5)).join(' '),
        () => some(8, () => withTypo(`${word()}an`, random)).join(' '),
      ),
    offset: () => pick([0, 400, 50_000, 500_000, 999_900], random),
    limit: () => pick([20, 100], random),
    filter,
    prefer: filter,
    groupBy: () => any(none, () => pick(columns, random)),
    near: () => any(none, () => ({ lat: random() * 180 - 90, lon: random() * 360 - 180 })),
    pinned: () => any(none, () => some(1000, () => row().id)),
  };
}

function toRequest(parameters) {
  const entries = Object.entries(parameters).filter(([, value]) => value !== undefined);
  const asText = (value) => (typeof value === 'object' ? JSON.stringify(value) : value);
  const body = new URLSearchParams(entries.map(([name, value]) => [name, asText(value)]));
  return new Request('http://localhost/', { method: 'POST', body });
}

/** The longest time for which no other request could have had a turn. */
async function longestHoldMs(handler, parameters) {
  const request = toRequest(parameters);
  let [response, longest, last] = [undefined, 0, performance.now()];
  handler(request).then((answer) => (response = answer));
  do {
    await nextTurn();
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  } while (!response);
  if (response.status === 400 || response.status === 500) throw new Error(await response.text());
  return longest;
}

function describe({ query, offset, filter, prefer, groupBy, near, pinned }) {
  return [
    `"${query.length > 30 ? `${query.slice(0, 30)}…` : query}" from row ${offset}`,
    filter && `filter on ${Object.keys(filter).length}`,
    prefer && `prefer on ${Object.keys(prefer).length}`,
    groupBy && `groupBy ${groupBy}`,
    near && 'near',
    pinned && `${pinned.length} pinned`,
  ]
    .filter(Boolean)
    .join(', ');
}

export async function findCostliest({ rowsFile }) {
  const rows = readJson(rowsFile);
  let index;
  const buildMs = timeMs(() => (index = buildIndex(rows, MILLION_SCHEMA)));
  const handler = createHandler(index, { columns: Object.keys(rows[0]) });
  const random = seededRandom(1);
  const drawers = Object.entries(parameterDrawers(rows, random));
  const combine = (choose) => Object.fromEntries(drawers.map((one) => [one[0], choose(...one)]));

  const tried = [];
  const attempt = async (parameters) => {
    tried.push({ parameters, ms: await longestHoldMs(handler, parameters) });
    tried.sort((a, b) => b.ms - a.ms);
  };
  for (let i = 0; i < DRAWN; i++) await attempt(combine((_, draw) => draw()));
  for (let i = 0; i < CROSSED; i++) {
    const parent = () => pick(tried.slice(0, PARENTS), random).parameters;
    await attempt(combine((name, draw) => (random() < 0.25 ? draw() : parent()[name])));
  }

  const costliest = [];
  for (const { parameters, ms } of tried.slice(0, 3)) {
    const again = [];
    for (let i = 0; i < RETRIES; i++) again.push(await longestHoldMs(handler, parameters));
    costliest.push({ request: describe(parameters), ms, againMs: median(again) });
  }
  return { buildMs, medianMs: median(tried.map(({ ms }) => ms)), costliest };
}
