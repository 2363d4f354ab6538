import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildIndex } from '../../src/core.js';
import { toRequest } from '../../src/core/request.js';
import { findRow, listsAll, pageOf, rankRows } from '../../src/core/unindexed.js';

const PIECES = [
  ..."aAbo ÄäéßİıŁ'’-.,+&1９ﬁ한カかя😀𠀀﨎\ufffd\t\0\u00a0\u200b\u0308",
  '\ud800',
  'long-name ',
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((all) => all.join(''));
const cell = fc.oneof(
  { arbitrary: text, weight: 6 },
  fc.integer(),
  fc.constantFrom(null, undefined),
);
const object = fc.record({
  name: text,
  last: cell,
  where: fc.record({ town: cell }),
  tags: fc.array(cell, { maxLength: 2 }),
  size: fc.constantFrom(0, -0, 1, 2.5, -3, '2.5', ' ', null, NaN, Infinity, -Infinity),
});
const objects = fc
  .array(object, { minLength: 1, maxLength: 40, size: 'max' })
  .map((rows) => rows.map((row, i) => ({ ...row, code: i % 2 ? `c${i}` : 100 - i })));
const schemas = fc.record(
  {
    label: fc.constantFrom('name', ['name', 'last'], 'last'),
    id: fc.constant('code'),
    detail: fc.constantFrom('last', ['where.town', 'tags']),
    search: fc.constant(['last']),
    aliases: fc.constant('tags'),
    weight: fc.constant('size'),
    order: fc.constant('input'),
  },
  { requiredKeys: [] },
);
const ids = fc.array(fc.constantFrom(0, 1, '2', '02', 5, 98, '96', 'c1', 'c3', '', -1, 1.5));
const options = fc.record({ offset: fc.nat(3), limit: fc.nat(50), pinned: ids });

function expectAgreement(items, schema, asked) {
  let index;
  try {
    index = buildIndex(items, schema);
  } catch {
    fc.pre(false);
  }
  fc.pre(index.size > 0);
  expect(pageOf(rankRows(items, schema), toRequest('', asked))).toEqual(index.search('', asked));
  expect(asked.pinned.map((id) => findRow(items, schema, id))).toEqual(index.get(asked.pinned));
}

test('objects give the pages and rows that their index gives', () => {
  fc.assert(fc.property(objects, schemas, options, expectAgreement), { seed: 31, numRuns: 400 });
});

test('so do strings, with gaps among them', () => {
  const items = fc.array(fc.oneof(text, fc.constant(null)), { maxLength: 200, size: 'max' });
  const schema = fc.constantFrom({}, { order: 'input' }, { label: 'name' });
  fc.assert(fc.property(items, schema, options, expectAgreement), { seed: 31, numRuns: 200 });
});

test.each([
  ['a repeated id', { id: '1', name: 'B' }],
  ['no id', { name: 'B' }],
  ['an object for a label', { id: 2, name: {} }],
  ['a list for a label', { id: 2, name: ['B', 'C'] }],
  ['a weight that is no number', { id: 2, name: 'B', size: 'big' }],
  ['no fields', true],
])('a row with %s leaves the list to the index', (_, row) => {
  const schema = { id: 'id', label: 'name', weight: 'size' };
  expect(rankRows([{ id: 1, name: 'A' }, row], schema)).toBeUndefined();
});

test.each([
  [' ', { pinned: [1] }, true],
  ['a', {}, false],
  ['', { filter: { size: 1 } }, false],
  ['', { prefer: { size: 1 } }, false],
  ['', { groupBy: 0 }, false],
  ['', { near: { lat: 0, lon: 0 } }, false],
])('%j with %j lists all rows: %s', (query, asked, expected) => {
  expect(listsAll(toRequest(query, asked))).toBe(expected);
});

test('a huge array is read only in part, and only once', () => {
  let reads = 0;
  const item = {
    name: 'A',
    get id() {
      return reads++;
    },
  };
  const items = Array.from({ length: 500_000 }, () => item);
  for (const id of ['x', 'y']) expect(findRow(items, { id: 'id' }, id)).toBeUndefined();
  expect(reads).toBe(50_000);
  expect(findRow(items, {}, 499_999).label).toBe('A');
});
