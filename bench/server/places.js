// Places with weights, aliases and coordinates: the same answers as the index, and the worst requests.
import { buildIndex } from 'incipit/core';
import { round } from '../browser/stats.js';
import { typedPrefixes } from '../index/queries.js';
import { isSameLabel, TYPED_SETS, typedPairs } from '../index/typed.js';
import { LOCATED_SCHEMA, locatedPlaces } from '../lib/places.js';
import { pick, seededRandom } from '../lib/random.js';
import { withShardedList } from './cluster.js';
import { latency, PAGE_SIZE, TYPED_NAMES, typosIn } from './measure.js';

/** `near` and `prefer` get one prefix in this many. */
const PERSONAL_SHARE = 7;

const thousand = (make) => Array.from({ length: 1000 }, (_, i) => make(i));
const SMALL = thousand((i) => i);
const LAST_PAGE = { offset: 9900, limit: 100 };
const near = { lat: 48, lon: 8 };

/** All are within the handler's limits. */
const WORST = {
  '`s ` 500 times': ['s '.repeat(500)],
  'Two single letters': ['a b'],
  'Eight long words that match nothing': ['abcdefghij klmnopqrst uvwxyzabcd efghijklmn '.repeat(2)],
  'A common word and a wrong one': ['de xq'],
  '1,000 `null`s': ['', { filter: { country: thousand(() => null) } }],
  '`s`, and 1,000 common values': ['s', { filter: { population: SMALL } }],
  '`s`, and none of 1,000 values': ['s', { filter: { population: { not: SMALL } } }],
  '`s`, and a range of light rows': ['s', { filter: { population: { lt: 600 } } }],
  'Three ranges that hold most rows': [
    '',
    { filter: { id: { gt: 5 }, lat: { gt: -50 }, lon: { lt: 170 } } },
  ],
  'The last page of `s`': ['s', LAST_PAGE],
  'The same, with `near` and `prefer`': ['s', { ...LAST_PAGE, near, prefer: { country: 'US' } }],
  'The same, with 1,000 values each to filter and prefer': [
    's',
    { ...LAST_PAGE, near, filter: { population: SMALL }, prefer: { population: { not: SMALL } } },
  ],
};

export function measurePlaces() {
  const rows = locatedPlaces();
  const names = rows.map(({ name }) => name);
  return withShardedList(rows, LOCATED_SCHEMA, async ({ list, settle }) => {
    await settle();
    const random = seededRandom(1);
    const typed = typedPrefixes(names, TYPED_NAMES, random);
    const index = buildIndex(rows, LOCATED_SCHEMA);

    async function compare(queries, optionsFor = () => ({})) {
      const asked = queries.map((query) => [query, { limit: PAGE_SIZE, ...optionsFor() }]);
      const firstIds = [];
      const search = async (one) => firstIds.push((await list.search(...one)).hits[0]?.id);
      const times = await latency(search, asked);
      const same = asked.filter((one, i) => index.search(...one).hits[0]?.id === firstIds[i]);
      return { ...times, sameFirst: same.length };
    }
    const some = typed.filter((_, i) => i % PERSONAL_SHARE === 0);
    const home = ({ lat, lon } = pick(rows, random)) => ({ lat, lon });
    const usual = {
      'Typed prefixes': await compare(typed),
      'One typo': await compare(typosIn(names)),
      'With `near`': await compare(some, () => ({ near: home() })),
      'With `prefer`': await compare(some, () => ({
        prefer: { country: pick(rows, random).country },
      })),
    };
    const worstMs = {};
    for (const [title, asked] of Object.entries(WORST)) {
      worstMs[title] = (await latency(() => list.search(...asked), [1, 2, 3])).medianMs;
    }
    return { usual, worstMs };
  });
}

export function placesTables({ usual, worstMs }) {
  const { p95Ms } = usual['Typed prefixes'];
  return [
    [
      ['Queries', 'Count', "The index's first row", 'Median, ms', 'p95, ms'],
      ['---', '--:', '--:', '--:', '--:'],
      ...Object.entries(usual).map(([title, t]) => [
        title,
        t.queries,
        t.sameFirst,
        t.medianMs,
        t.p95Ms,
      ]),
    ],
    [
      ['Request', 'ms', 'Over the usual p95'],
      ['---', '--:', '--:'],
      ...Object.entries(worstMs).map(([title, ms]) => [title, ms, `${round(ms / p95Ms)}×`]),
    ],
  ];
}

/** How often the wanted town is among the first five. Both sets are searched in the same list. */
export function measureRecall(folder) {
  const sets = ['Connecticut towns', 'Florida cities'];
  const rows = TYPED_SETS[sets[0]].list(folder);
  const schema = { label: 'name', weight: 'weight' };
  return withShardedList(rows, schema, async ({ list, settle }) => {
    await settle();
    const index = buildIndex(rows, schema);
    const found = {};
    for (const set of sets) {
      const pairs = typedPairs(folder, set);
      found[set] = { queries: pairs.length, index: 0, postgres: 0 };
      for (const [name, source] of Object.entries({ index, postgres: list })) {
        for (const [typed, wanted] of pairs) {
          const { hits } = await source.search(typed, { limit: 5 });
          found[set][name] += Number(hits.some(({ label }) => isSameLabel(label, wanted)));
        }
      }
    }
    return { found };
  });
}

export function recallTable({ found }) {
  return [
    ['In the first five', 'Queries', 'The index', 'PostgreSQL'],
    ['---', '--:', '--:', '--:'],
    ...Object.entries(found).map(([set, n]) => [set, n.queries, n.index, n.postgres]),
  ];
}
