// The factors and thresholds of the order (src/core/search/rank), each tried from both sides.
import { describe, expect, it } from 'vitest';
import { buildIndex } from '../../src/core.js';

const SCHEMA = { label: 'name', weight: 'weight', aliases: 'aka', detail: 'in', search: ['code'] };
const indexOf = (rows, schema = SCHEMA) =>
  buildIndex(
    rows.map((row) => ({ name: 'Other', weight: 1, aka: [], in: '', code: '', ...row })),
    schema,
  );
const ids = (page) => page.hits.map((hit) => hit.id);

const TIERS = [
  [
    [{ name: 'St Paul' }, 30],
    [{ code: 'ST PAUL' }, 30],
    [{ name: 'St', in: 'Paul' }, 30],
    [{ name: 'Saint Paul' }, 10],
    [{ aka: ['St Paul'] }, 4],
    [{ aka: ['St'], in: 'Paul' }, 4],
    [{ name: 'St Paulo' }, 1],
    [{ aka: ['Saint Paul'] }, 1 / 2],
    [{ name: 'Old St Paul' }, 1 / 4],
    [{ name: 'Old Saint Paul' }, 1 / 4],
    [{ name: 'St', in: 'Paulo' }, 1 / 16],
    [{ aka: ['St Paulo'] }, 1 / 16],
    [{ aka: ['Old St Paul'] }, 1 / 64],
    [{ aka: ['Old Saint Paul'] }, 1 / 64],
  ],
  [
    [{ name: 'Old St', in: 'Paulo' }, 1],
    [{ name: 'Old Saint', in: 'Paulo' }, 1],
    [{ aka: ['St'], in: 'Paulo' }, 1 / 2],
    [{ aka: ['Old St'], in: 'Paulo' }, 1 / 16],
    [{ aka: ['Old Saint'], in: 'Paulo' }, 1 / 16],
  ],
];

describe('for "st paul"', () => {
  const order = (rows, schema) => ids(indexOf(rows, schema).search('st paul', { limit: 99 }));

  describe.each([0, 1])('in tier %i', (tier) => {
    const [plain] = TIERS[tier].find(([, factor]) => factor === 1);

    it.each(TIERS[tier])('%j counts as %d times its weight', (row, factor) => {
      const first = (weight, rival) =>
        order([
          { ...row, weight },
          { ...plain, weight: rival },
        ])[0];
      expect([first(1000, 999 * factor), first(1000, 1001 * factor)]).toEqual([0, 1]);
      expect([first(-1000, -1001 / factor), first(-1000, -999 / factor)]).toEqual([0, 1]);
    });
  });

  it('no weight lifts a row into the tier above', () => {
    const rows = [TIERS[0].at(-1)[0], TIERS[1][0][0], { name: 'St Pual' }];
    expect(order(rows.slice(0, 2).map((row, i) => ({ ...row, weight: 1e9 ** i })))).toEqual([0, 1]);
    expect(order(rows.slice(1).map((row, i) => ({ ...row, weight: 1e9 ** i })))).toEqual([0, 1]);
  });

  it.each([
    ['without weights', { ...SCHEMA, weight: undefined }],
    ['with weights of 0', SCHEMA],
  ])('%s, the rows go in the order of the rules', (_, schema) => {
    const rows = TIERS.flat().map(([row]) => ({ ...row, weight: 0 }));
    expect(order(rows.toReversed(), schema)).toEqual([...rows.keys()].reverse());
  });
});

it('a thousand times the weight makes up for a cost of 1', () => {
  // A swap costs 0.6, and 0.5 more in the first letter. So the weight must be 32 times as much.
  const first = (weight) =>
    indexOf([
      { name: 'Lodnon', weight: 1000 },
      { name: 'Olndon', weight },
    ]).search('london').hits[0].label;
  expect([first(31_000), first(32_000)]).toEqual(['Lodnon', 'Olndon']);
});

describe('the label that is spelled as typed', () => {
  const first = (query, ...rows) =>
    indexOf(rows.map(([name, weight]) => ({ name, weight }))).search(query).hits[0].label;

  it('gives way to one that is ten times as heavy, unless an accent was typed', () => {
    expect(first('leon', ['Leon', 10], ['León', 99])).toBe('Leon');
    expect(first('leon', ['Leon', 10], ['León', 100])).toBe('León');
    expect(first('león', ['León', 10], ['Leon', 1e9])).toBe('León');
  });

  it.each([
    ["l'ile", 'L’Ile', 'Lile'],
    ['l`ile', "L'Ile", 'Lile'],
    ['l´ile', 'L‘Ile', 'Lile'],
    ['a-z', 'A–Z', 'A Z'],
    ['a−z', 'A-Z', 'A Z'],
    ['é  z', 'É Z', 'E Z'],
    ['é z', 'É\tZ', 'E Z'],
    [' é', 'É', 'E'],
    ['e', 'E ', 'É'],
    ['e\u0301', 'É', 'E'],
    ['ｅ', 'E', 'É'],
    ['AZ', 'az', 'ÁZ'],
  ])('may differ in case, quotes, dashes and spaces: %j is %j', (query, label, rival) => {
    expect(first(query, [rival, 2], [label, 1]).trim()).toBe(label.trim());
  });

  it('may be half typed, while no label is spelled just so', () => {
    expect(first('c+', ['C', 900], ['C++', 1])).toBe('C++');
    expect(first('c+', ['C', 900], ['C++', 500], ['C+', 1])).toBe('C+');
  });

  it('is the only one of its spelling to be lifted', () => {
    const rows = [50, 20, 10].map((weight, i) => ({ name: i ? 'Leon' : 'León', weight }));
    expect(ids(indexOf(rows).search('leon'))).toEqual([1, 0, 2]);
  });
});

it('an equal label that was added later still gets the fifth row', () => {
  const index = indexOf(Array.from({ length: 50 }, () => ({ name: 'Coventry', weight: 1e6 })));
  index.add([{ name: 'Cove', weight: 1 }]);
  expect(index.search('cove').hits[4].label).toBe('Cove');
});

it('hundreds of sections go by their best rows, on every page', () => {
  const rows = Array.from({ length: 1800 }, (_, i) => ({ weight: -i, in: `s${i % 900}` }));
  const expected = [...rows.keys()].sort((a, b) => (a % 900) - (b % 900));
  const index = indexOf(rows);
  for (const offset of [0, 505, 1530, 1790]) {
    const page = index.search('other', { groupBy: 'in', offset, limit: 15 });
    expect(ids(page)).toEqual(expected.slice(offset, offset + 15));
  }
});
