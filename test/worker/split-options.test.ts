import { expect, it } from 'vitest';
import { buildIndex, loadIndex } from '../../src/core.js';
import { split } from '../core/split-files.js';
import { host } from './static-host.js';

// The later a town, the lighter. Iceland's three are the lightest.
const TOWNS = Array.from({ length: 1500 }, (_, id) => ({
  id,
  name: `P${'aeiou'[id % 5]}${'lmnrst'[id % 6]} ${id}`,
  land: id >= 1497 ? 'IS' : id >= 1000 ? 'FR' : 'US',
  weight: 2000 - id,
  lat: id % 80,
  lon: 0,
}));
const schema = { id: 'id', weight: 'weight', location: ['lat', 'lon'] };
const whole = loadIndex(buildIndex(TOWNS, schema).toBytes());
const files = split(whole, { partBytes: 1500, maxParts: 100, filters: ['land'] });

/** One query on a first visit, and the parts that it took. */
async function visit(query, options) {
  const site = await host(files);
  return { page: await site.search(query, options), parts: site.requests.length - 1 };
}

it.each([
  ['', 'IS', 1],
  ['', 'FR', 2],
  ['p', 'FR', 2],
  ['p', ['FR', 'IS'], 2],
])('answers "%s" in %s from %i parts', async (query, land, parts) => {
  const options = { filter: { land } };
  expect(await visit(query, options)).toEqual({ page: whole.search(query, options), parts });
});

it.each(['', 'p'])('brings preferred rows to the first page of "%s"', async (query) => {
  const options = { prefer: { land: 'FR' } };
  expect(await visit(query, options)).toEqual({ page: whole.search(query, options), parts: 3 });
});

it('leads the blank list with pinned rows, for one part each', async () => {
  const options = { pinned: [1499, 'gone', 700] };
  expect(await visit('', options)).toEqual({ page: whole.search('', options), parts: 4 });
  const inFrance = { ...options, filter: { land: 'FR' } };
  expect((await visit('', inFrance)).page).toEqual(whole.search('', inFrance));
});

it('ranks the stored page by near, and all matches of a narrow query', async () => {
  const near = { lat: 30, lon: 0 };
  const broad = await visit('p', { near });
  expect([broad.page.hits[0].id, broad.page.total, broad.parts]).toEqual([30, 1500, 1]);
  expect((await visit('149', { near })).page).toEqual(whole.search('149', { near }));
});

it('leaves a row out of a broad query without fetching all its parts', async () => {
  const options = { filter: { id: { not: 0 } } };
  const { hits } = whole.search('p', options);
  expect(await visit('p', options)).toEqual({ page: { total: 31, hits, more: true }, parts: 1 });
});

it('fetches them all when not leaves little of the stored page', async () => {
  const options = { filter: { land: { not: 'US' } } };
  expect((await visit('p', options)).page).toEqual(whole.search('p', options));
});

it.each([{ filter: { lnad: 1 } }, { prefer: { lnad: 1 } }])(
  'refuses %j at once',
  async (options) => {
    const site = await host(files);
    await expect(site.search('p', options)).rejects.toThrow('no column "lnad"');
    expect(site.requests).toHaveLength(1);
  },
);

it.each([
  { pinned: [1499] },
  { pinned: [700, 3], groupBy: 'land' },
  { pinned: [1499], filter: { id: { not: 0 } } },
  { prefer: { land: 'FR' } },
])('changes only the order of a list that cannot be fetched whole, for %j', async (options) => {
  const site = await host(split(whole, { partBytes: 1500, maxParts: 3, filters: ['land'] }));
  const { filter, groupBy } = options;
  const plain = await site.search('', { filter, groupBy, limit: 100 });
  const { total, hits, more } = await site.search('', { ...options, limit: 100 });
  expect([total, hits.length, more]).toEqual([plain.total, plain.total, true]);
  // In sections, a later row of the whole list may come before a stored one.
  const expected = groupBy
    ? [whole.get([700])[0], whole.get([3])[0], ...plain.hits.filter(({ id }) => id !== 3)]
    : whole.search('', { ...options, limit: 100 }).hits;
  expect(hits).toEqual(expected.slice(0, total));
});

it('brings in no other rows with a pinned one', async () => {
  const near = { lat: 79, lon: 0 };
  const idsOf = async (options) => (await visit('', options)).page.hits.map(({ id }) => id);
  const others = (await idsOf({ near })).slice(0, 19);
  expect(await idsOf({ near, pinned: [1499] })).toEqual([1499, ...others]);
});
