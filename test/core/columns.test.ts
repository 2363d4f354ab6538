// How columns are read for filters and sections: from wherever they are kept, and in steps.
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createClient } from '../../src/client/client.js';
import { buildIndex, loadIndex } from '../../src/core.js';
import { fallingOrder } from '../../src/core/base/sort-by-key.js';
import { finish } from '../../src/core/base/steps.js';
import { cellTexts, conditionsOf, meets, sectionText } from '../../src/core/conditions.js';
import { createHandler } from '../../src/server.js';
import { Pacer } from '../../src/tasks/pacer.js';
import { ask } from '../server/ask.js';

const SCHEMA = { label: 'name', id: 'id', weight: 'weight' };

/** Every kind of cell, with values that are equal as text and differ as values. */
const KINDS = [
  (n) => n,
  (n) => String(n),
  (n) => n / 7,
  (n) => `${n}.50`,
  (n) => `é${n}`,
  (n) => [`é${n}`, n + 1],
  (n) => [-0, null, undefined, '', true, { n }, `é${n}, ${n + 1}`][n % 7],
];
const rowsOf = (count, values) =>
  Array.from({ length: count }, (_, id) => ({
    id,
    name: `Row ${id}`,
    weight: (id * 7919) % 100_003,
    cell: KINDS[id % KINDS.length]((id * 31) % values),
  }));

const WANTED = [
  [0, 1, 2, 3, '4', 5 / 7, '6.50', 'é7', 'true'],
  6.5,
  null,
  { not: [null, 1, 2, 'é3'] },
  { gte: 2, lt: 6.5 },
  { gt: 3, not: ['é5', 8] },
];

function withSlices() {
  onTestFinished(() => vi.restoreAllMocks());
  vi.spyOn(Pacer.prototype, 'shouldYield', 'get').mockReturnValue(true);
}

async function inClient(items) {
  const client = createClient();
  onTestFinished(() => client.dispose());
  await client.load(items, SCHEMA);
  return client;
}

const FORMS = {
  objects: (items) => buildIndex(items, SCHEMA),
  'a saved index': (items) => loadIndex(buildIndex(items, SCHEMA).toBytes()),
  'a client': inClient,
};

async function expectAsPlainLoop(list, items) {
  const ranked = items.toSorted((a, b) => b.weight - a.weight);
  const expectPages = async (options, rows) => {
    for (const offset of [0, rows.length >> 1, Math.max(rows.length - 5, 0)]) {
      const { total, hits } = await list.search('', { ...options, offset });
      expect([total, hits.map(({ id }) => id)]).toEqual([
        rows.length,
        rows.slice(offset, offset + 20).map(({ id }) => id),
      ]);
    }
  };
  for (const cell of WANTED) {
    const isMet = meets(conditionsOf({ cell })[0]);
    const rows = ranked.filter((row) => isMet(cellTexts(row.cell)));
    await expectPages({ filter: { cell } }, rows);
  }
  const sections = new Map();
  for (const row of ranked) {
    const text = sectionText(row.cell);
    (sections.get(text) ?? sections.set(text, []).get(text)).push(row);
  }
  await expectPages({ groupBy: 'cell' }, [...sections.values()].flat());
}

describe.each(Object.entries(FORMS))('a column of %s agrees with a plain loop', (_, open) => {
  async function check(count, values) {
    const items = rowsOf(count, values);
    const list = await open(items);
    await expectAsPlainLoop(list, items);
    const changed = items.filter(({ id }) => id % 97 === 0);
    for (const row of changed) items[row.id] = { ...row, cell: items[row.id + 1]?.cell };
    await list.add(changed.map(({ id }) => items[id]));
    await expectAsPlainLoop(list, items);
  }
  it('where it has few values', () => check(9000, 11));
  it('where most are distinct', { tags: 'slow' }, () => check(100_000, 1_000_003));
});

describe('while a column is read', () => {
  const items = rowsOf(20_000, 11);
  const filter = { cell: { not: 'none' } };

  it.each([{ filter }, { prefer: filter }, { groupBy: 'cell' }])(
    'a handler and a client answer other queries: %j',
    async (options) => {
      const handler = createHandler(buildIndex(items, SCHEMA), { columns: ['cell'] });
      const client = await inClient(new Blob([buildIndex(items, SCHEMA).toBytes()]));
      withSlices();
      for (const search of [(one) => ask(handler, one), (one) => client.search('', one)]) {
        const order = [];
        const first = search(options).then(({ total }) => order.push(['first', total]));
        await search({}).then(({ total }) => order.push(['second', total]));
        await first;
        expect(order).toEqual([
          ['second', 20_000],
          ['first', 20_000],
        ]);
      }
    },
  );

  it('rows may be removed and replaced', async () => {
    const index = buildIndex(items, SCHEMA);
    const handler = createHandler(index, { columns: ['cell'] });
    withSlices();
    let [answer, changes] = [undefined, 0];
    void ask(handler, { filter }).then((page) => (answer = page));
    const { pause } = Pacer.prototype;
    vi.spyOn(Pacer.prototype, 'pause').mockImplementation(function () {
      if (++changes % 2) index.remove([changes]);
      else index.add([{ ...items[changes], cell: 'none' }]);
      return pause.call(this);
    });
    await vi.waitUntil(() => answer, { timeout: 20_000 });
    expect(changes).toBeGreaterThan(3);
    expect(answer.total).toBe(20_000 - changes);
  });
});

it('a column that was unknown is read once some row has it', () => {
  const index = loadIndex(buildIndex(rowsOf(5, 5), SCHEMA).toBytes());
  const search = () => index.search('', { filter: { late: 1 }, groupBy: 'late' });
  expect(search).toThrow(/late/);
  index.add([{ id: 9, name: 'Late', late: 1 }]);
  expect(search().total).toBe(1);
});

it('a handler refuses a request for more columns than it can read', async () => {
  const columns = Array.from({ length: 801 }, (_, i) => `c${i}`);
  const handler = createHandler(buildIndex(rowsOf(20_000, 5), SCHEMA), { columns });
  const filterOn = (names) => ({ filter: Object.fromEntries(names.map((name) => [name, null])) });
  expect(await ask(handler, filterOn(columns.slice(1)))).toMatchObject({ total: 20_000 });
  expect(await ask(handler, filterOn(columns))).toMatchObject({
    status: 400,
    error: 'The filter and prefer name 801 columns. For a list of this size, pass 800 at most.',
  });
});

it('`near` orders a long list that runs towards the person', () => {
  const items = Array.from({ length: 6000 }, (_, id) => ({ name: 'Row', lat: id / 100, lon: 0 }));
  const index = buildIndex(items, { label: 'name', location: ['lat', 'lon'] });
  for (const offset of [0, 480, 5980]) {
    const { hits } = index.search('', { near: { lat: 80, lon: 0 }, offset });
    expect(hits.map(({ id }) => id)).toEqual(
      Array.from({ length: 20 }, (_, i) => 5999 - offset - i),
    );
  }
});

it('a handler gives each person their own deep page, also when they ask at once', async () => {
  const items = rowsOf(20_000, 11).map((row) => ({ ...row, lat: row.id % 83, lon: row.id % 7 }));
  const [served, plain] = [0, 1].map(() =>
    buildIndex(items, { ...SCHEMA, location: ['lat', 'lon'] }),
  );
  const handler = createHandler(served, { columns: ['cell', 'lat', 'lon'] });
  const near = { lat: 5, lon: 5 };
  const people = [
    { near },
    { near: { lat: 60, lon: 0 } },
    { near, prefer: { cell: 3 }, pinned: [7] },
    { prefer: { cell: 4 }, filter: { lon: { lt: 4 } } },
    { near, groupBy: 'cell' },
  ].map((options) => ({ ...options, offset: 9000 }));
  withSlices();
  for (const removed of [[], items.slice(0, 500).map(({ id }) => id)]) {
    for (const index of [served, plain]) index.remove(removed);
    const answers = await Promise.all(people.map((options) => ask(handler, options)));
    const expected = people.map((options) => plain.search('', options).hits.map(({ id }) => id));
    expect(answers.map(({ ids }) => ids)).toEqual(expected);
  }
});

it.each([3, 3000, 9000])('weights are sorted by all their bits, in %i clusters', (clusters) => {
  const keyAt = (i) => ((i % clusters) - 1.5) * (1 + ((i * 7919) % 13) * 1e-12);
  const keys = Float64Array.from({ length: 9000 }, (_, i) => keyAt(i));
  expect([...finish(fallingOrder(keys))]).toEqual(
    [...keys.keys()].sort((a, b) => keys[b] - keys[a]),
  );
});
