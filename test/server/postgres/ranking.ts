import { describe, expect, it } from 'vitest';
import { pick, seededRandom } from '../../../bench/lib/random.js';
import { buildIndex } from '../../../src/core.js';
import { createPostgresList } from '../../../src/server.js';
import { LONG_CASES, SHORT_CASES } from '../../core/meaning-cases.js';
import { labels } from './searching.js';

const TOWNS = [
  ...['London', 'Cincinnati', 'Rio de Janeiro', 'McAllen', 'New York', 'Bergen', 'Москва'],
  ...['Saint Paul', 'Fort Walton Beach', 'East Hartford', 'Bristol', 'Chicago'],
].map((name, i) => ({ name, size: 1000 + i, team: i % 2 }));
/** Over 1,000 rows, so that the list is not short. They are heavier, and all have an alias on Ber. */
const OTHERS = Array.from({ length: 1100 }, (_, n) => ({
  name: `Zone ${n}`,
  aliases: [`Old Berth ${n}`],
  size: 2000 + n,
  team: 0,
}));
const SCHEMA = {
  label: 'name',
  aliases: 'aliases',
  weight: 'size',
  synonyms: [['nyc', 'new york']],
};

/** `newTable` gives a pool and the name of a list that nothing has used. */
export function describeRanking(newTable) {
  async function bothOf(rows, schema?) {
    const { pool, table } = await newTable();
    const list = createPostgresList(pool, { table });
    await list.load(rows, schema);
    return { list, index: buildIndex(rows, schema) };
  }

  describe('ranking', () => {
    it('puts a label before heavier aliases, and a whole alias or an equal label in reach', async () => {
      const rows = [
        ...TOWNS,
        ...OTHERS,
        { name: 'Ber', size: 1 },
        { name: 'Airport', aliases: ['BER'], size: 300 },
      ];
      const { list, index } = await bothOf(rows, SCHEMA);
      const page = await list.search('ber', { limit: 5 });
      expect(page).toEqual(index.search('ber', { limit: 5 }));
      expect(page.hits.map(({ label }) => label)).toEqual([
        'Airport',
        'Bergen',
        'Zone 1099',
        'Zone 1098',
        'Ber',
      ]);
    });

    it('forgives typos, spacing, abbreviations and extra words, within the filter', async () => {
      const { list, index } = await bothOf([...TOWNS, ...OTHERS], SCHEMA);
      for (const [query, meant] of [
        ['lodnon', 'London'],
        ['cincinatti', 'Cincinnati'],
        ['riodejaneiro', 'Rio de Janeiro'],
        ['mc allen', 'McAllen'],
        ['newyo', 'New York'],
        ['nyc', 'New York'],
        ['berrrrgen', 'Bergen'],
        ['масква', 'Москва'],
        ['st paul', 'Saint Paul'],
        ['ft waltn bch', 'Fort Walton Beach'],
        ['ahrtford e', 'East Hartford'],
        ['greater chicago area', 'Chicago'],
      ]) {
        const page = await list.search(query);
        expect(page.hits[0]).toMatchObject({ label: meant, typo: true });
        expect(page).toEqual(index.search(query));
        const team = 1 - page.hits[0].item.team;
        expect(await labels(list, query, { filter: { team } })).not.toContain(meant);
        expect(await labels(list, query, { typos: false })).toEqual([]);
      }
    });

    it('finds initials and the inside of a word in a short list', async () => {
      const { list } = await bothOf(['Coconut', 'Nutmeg', 'United Kingdom']);
      expect(await labels(list, 'nut')).toEqual(['Nutmeg', 'Coconut']);
      expect(await labels(list, 'uk')).toEqual(['United Kingdom']);
    });

    it.each(SHORT_CASES)(
      'has every rule in a short list: $query',
      async ({ items, schema, query }) => {
        const { list, index } = await bothOf(items, schema);
        expect(await list.search(query)).toEqual(index.search(query));
      },
    );

    it.each(LONG_CASES)(
      'finds $query in a long list',
      { tags: 'slow' },
      async ({ items, schema, query }) => {
        const { list, index } = await bothOf(items, schema);
        expect((await list.search(query)).hits[0]).toEqual(index.search(query).hits[0]);
      },
    );

    it('counts and pages all the matches of an abbreviation', async () => {
      const names = OTHERS.map((_, n) => `${n % 2 ? 'Saint' : 'St'} Ann ${n}`);
      const { list, index } = await bothOf(names);
      for (const offset of [0, 540, 1090]) {
        expect(await list.search('st a', { offset })).toEqual(index.search('st a', { offset }));
      }
    });

    it('takes no symbol of a query for a wildcard', async () => {
      const rows = OTHERS.slice(0, 100).map(({ size }) => ({
        name: size % 2 ? '%_' : '%_%',
        size,
      }));
      const { list, index } = await bothOf(rows, { label: 'name', weight: 'size' });
      const options = { typos: false, limit: 100 };
      for (const query of ['%', '%_', '\\']) {
        expect(await list.search(query, options)).toEqual(index.search(query, options));
      }
    });

    it('says so when near has no coordinates to go by', async () => {
      const { list } = await bothOf(['Oslo']);
      await expect(list.search('', { near: { lat: 0, lon: 0 } })).rejects.toThrow('coordinates');
    });

    it.each([
      ['weights', { weight: 'size' }],
      ['no weights', {}],
      ["the input's order", { order: 'input' }],
    ])(
      'ranks all of over 10,000 matches for one person, with %s',
      { tags: 'slow' },
      async (_, schema) => {
        const random = seededRandom(1);
        const rows = Array.from({ length: 11_000 }, (_, n) => ({
          name: `${n % 3 ? 'Town' : 'Old Town'} ${n}`,
          size: pick([0, null, Math.floor(1 / random() ** 2)], random),
          team: n % 50,
          lat: n % 100 ? (random() - 0.5) * pick([1, 180], random) : null,
          lon: pick([180 - random(), random() * 180], random) * pick([1, -1], random),
        }));
        const { list, index } = await bothOf(rows, {
          label: 'name',
          location: ['lat', 'lon'],
          ...schema,
        });
        for (const options of [
          {},
          { near: { lat: 0, lon: 180 } },
          { near: { lat: 89, lon: 10 }, prefer: { team: 7 } },
          { prefer: { team: { not: 1 } }, pinned: [10_999, 'unknown', 3] },
          { near: { lat: 40, lon: -3 }, filter: { team: { gt: 0 } }, pinned: [50, 51] },
        ]) {
          for (const query of ['', 'to']) {
            for (const offset of [0, 700]) {
              const { hits } = index.search(query, { ...options, offset });
              const page = await list.search(query, { ...options, offset });
              expect({ options, ...page }).toEqual({ options, total: 10_000, more: true, hits });
            }
          }
        }
      },
    );
  });

  it('filters by ranges up to their very bounds', async () => {
    const cells = [-Number.MAX_VALUE, -2.5, '-0', 5e-324, 0.1, '1e1', ' 7 ', 1990, 2 ** 53];
    const rows = [...cells, [1, 3000], null, '', 'x', true, '1e999'].map((n, i) => ({
      name: `R${i}`,
      n,
    }));
    const { list, index } = await bothOf(rows, { label: 'name' });
    const bounds = [...cells.map(Number), -Infinity, Infinity];
    const ranges = bounds.flatMap((n) => [{ gt: n }, { gte: n, lt: 1990 }, { lte: n, not: 0.1 }]);
    for (const n of ranges) {
      expect([n, await list.search('', { filter: { n } })]).toEqual([
        n,
        index.search('', { filter: { n } }),
      ]);
    }
  });
}
