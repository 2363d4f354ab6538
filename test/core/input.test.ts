import { describe, expect, it } from 'vitest';
import { buildIndex, IncipitError, loadIndex } from '../../src/core.js';

const cities = [
  { id: 1, name: 'Bern', size: 130 },
  { id: 2, name: 'Basel', size: 170 },
];
const schema = { label: 'name', weight: 'size', id: 'id' };
const labels = (index, query = '', options = {}) =>
  index.search(query, options).hits.map((hit) => hit.label);

function failure(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(IncipitError);
    return `${error.code}: ${error.message}`;
  }
}

describe('items', () => {
  it("come back as the caller's own objects", () => {
    const index = buildIndex(new Set(cities), schema);
    expect(index.search('bern').hits[0].item).toBe(cities[0]);
  });

  it('are skipped without a label, and keep their positions as ids', () => {
    const { hits } = buildIndex(['b', '', null, ' ', 'a']).search('');
    expect(hits.map(({ id, label }) => [id, label])).toEqual([
      [4, 'a'],
      [0, 'b'],
    ]);
  });

  it('rank last without a weight', () => {
    const rows = [
      { name: 'a' },
      { name: 'b', w: -5 },
      { name: 'c', w: '7' },
      { name: 'd', w: NaN },
    ];
    expect(labels(buildIndex(rows, { label: 'name', weight: 'w' }))).toEqual(['c', 'b', 'a', 'd']);
  });

  it('need no schema when the label is plain to see', () => {
    expect(labels(buildIndex([{ id: 'x', code: 'CH', Name: 'Bern' }, 'Aarau']))).toEqual([
      'Aarau',
      'Bern',
    ]);
    expect(labels(buildIndex([{ id: 'x', city: 'Bern' }]))).toEqual(['Bern']);
  });

  it('may be arrays, with columns by position', () => {
    const index = buildIndex([[7, 'Bern', 'CH']], { label: 1, id: 0 });
    for (const opened of [index, loadIndex(index.toBytes())]) {
      expect(opened.search('b').hits).toMatchObject([{ id: 7, item: [7, 'Bern', 'CH'] }]);
    }
  });

  it('survive whichever byte of a buffer they fall on', () => {
    for (let length = 1; length < 300; length++) {
      const names = ['x'.repeat(length), 'a', 'b', 'c'];
      expect(labels(buildIndex(names.values()))).toEqual(names.toSorted());
    }
  });

  it('may be very long, and so may queries', () => {
    const long = "a'".repeat(200_000);
    const index = buildIndex([long, 'a '.repeat(100_000), 'b']);
    expect(index.search('aaa').hits[0].label).toBe(long);
    expect(index.search('a '.repeat(1e6)).total).toBe(1);
    expect(buildIndex(['abcd '.repeat(1e5)]).search('abce abcf').total).toBe(1);
    expect(index.search('z'.repeat(1e7)).total).toBe(0);
  });
});

describe('errors name the cause', () => {
  it.each([
    [cities, { label: 'nmae' }, /^schema: .*"nmae".*label.*"id", "name", "size"/],
    [cities, { label: 'name', search: ['zip'] }, /^schema: .*"zip".*search/],
    [cities, { weight: 'pop' }, /^schema: .*"pop".*weight/],
    [cities, { lable: 'name' }, /^schema: .*"lable"/],
    [cities, { label: [] }, /^schema: .*label is empty/],
    [cities, { id: true }, /^schema: .*id is true/],
    [['Bern'], { label: 'name' }, /^schema: .*"name".*plain strings/],
    [[...cities, { id: 1, name: 'Chur' }], schema, /^schema: Rows 1 and 3 .* id 1 .*"id"/],
    [[...cities, { name: 'Chur' }], schema, /^schema: Row 3 has no id/],
    [[...cities, { id: 3, name: 'Chur', size: 'big' }], schema, /^schema: Row 3 .*"big".*"size"/],
    [
      [{ name: { de: 'Bern' } }],
      { label: 'name' },
      /^schema: Row 1 has an object in column "name"/,
    ],
    [['a', true], undefined, /^schema: Row 2 is true/],
    [['a', 'x'.repeat(2 ** 20 + 1)], undefined, /^too-large: Row 2/],
    [new Uint8Array(3), undefined, /^argument: .*loadIndex/],
    ['Bern', undefined, /^argument: .*"Bern"/],
  ])('of a build %#', (items, given, message) => {
    expect(failure(() => buildIndex(items, given))).toMatch(message);
  });

  it.each([
    ['b', { offset: -1 }, /^argument: The offset is -1/],
    ['b', { offset: 1.5 }, /^argument: The offset is 1.5/],
    ['b', { limit: NaN }, /^argument: The limit is NaN/],
    ['b', { filter: { canton: 'BE' } }, /^schema: .*"canton".*filter/],
    ['b', { filter: { size: { over: 1 } } }, /^argument: .*"size"/],
    ['b', { filter: new Map() }, /^argument: The filter is an object/],
    [undefined, {}, /^argument: The query is undefined/],
  ])('of a search %#', (query, options, message) => {
    expect(failure(() => buildIndex(cities, schema).search(query, options))).toMatch(message);
  });
});

describe('a batch with a bad row changes nothing', () => {
  const good = [
    { id: 1, name: 'Berne' },
    { id: 9, name: 'Zug' },
  ];
  it.each([
    [{ id: 9, name: 'Twice' }, /same id 9/],
    [{ name: 'No id' }, /Row 3 has no id/],
    [{ id: 8, name: 'Chur', size: 'big' }, /"big"/],
    [{ id: 2, name: '' }, /Row 3 has no label.* id 2/],
  ])('%j', (bad, message) => {
    const index = buildIndex(cities, schema);
    const before = index.toBytes();
    expect(failure(() => index.add([...good, bad]))).toMatch(message);
    expect(index.toBytes()).toEqual(before);
  });
});

describe('filters', () => {
  it('match a member of an array, in objects and in a saved index', () => {
    const built = buildIndex([
      { name: 'a', tags: ['x', 'y'] },
      { name: 'b', tags: [1, { x: 1 }] },
      { name: 'c', tags: [] },
      { name: 'd', tags: 'x' },
    ]);
    for (const index of [built, loadIndex(built.toBytes())]) {
      const passing = (tags) =>
        index
          .search('', { filter: { tags } })
          .hits.map((hit) => hit.label)
          .join('');
      expect(['x', ['y', '1'], null, 'x,y'].map(passing)).toEqual(['ad', 'ab', 'c', '']);
    }
  });

  it('outlive the last row that had their column', () => {
    const index = buildIndex([{ name: 'a' }, { name: 'b', flagged: true }]);
    index.remove([1]);
    expect(labels(index, '', { filter: { flagged: true } })).toEqual([]);
  });

  it('compare as text, and ignore undefined', () => {
    const index = buildIndex(cities, schema);
    expect(labels(index, 'b', { filter: { size: '130', id: undefined } })).toEqual(['Bern']);
    expect(labels(index, 'b', { filter: { size: [] } })).toEqual([]);
  });
});

it('a search that fails leaves nothing behind for the next', () => {
  const index = buildIndex([{ name: 'Paris' }, { name: 'London' }]);
  expect(() => index.search('par', { groupBy: 'contry' })).toThrow(/no column/);
  expect(index.search('lon', { typos: false }).total).toBe(1);
});

it('refuses null for the options', () => {
  const index = buildIndex(cities);
  expect(failure(() => index.search('b', null))).toMatch(/^argument: The options are/);
  expect(failure(() => index.groups('b', null))).toMatch(/^argument: The options are/);
});
