import { describe, expect, test } from 'vitest';
import { loadIndex } from '../../../src/core.js';
import { read } from '../helpers.js';

const readJson = (value, options) => read(JSON.stringify(value), options);
const named = (...names) => names.map((name, id) => ({ id, name }));
const pets = (name) => ({ Pets: named(name) });

describe("an export's wrapper", () => {
  const dump = (towns) => [
    { type: 'header', version: '5' },
    { type: 'database', name: 'shop' },
    { type: 'table', name: 'users', data: named('Ann') },
    { type: 'table', name: 'towns', data: towns },
  ];

  test('gives its largest table, or the one that is named', async () => {
    const file = dump(named('Ry', 'Vik'));
    expect(await readJson(file, { label: 'name' })).toMatchObject({
      labels: ['Ry', 'Vik'],
      warnings: ['left-out'],
      report: { list: 'towns', lists: ['towns', 'users'] },
    });
    expect((await readJson(file, { list: 'users' })).labels).toEqual(['Ann']);
  });

  test('may hold a table that is larger than a row may be', async () => {
    const towns = named(...Array(1100).fill('x'.repeat(1000)));
    expect((await readJson(dump(towns))).report.rowsRead).toBe(1100);
  });

  test.each([
    [[{ page: 1 }, named('Ry', 'Vik')], {}, ['Ry', 'Vik']],
    [[{ count: 2, results: named('Ry', 'Vik') }], {}, ['Ry', 'Vik']],
    [[{ buyer: 'Ann', items: named('Tea') }], { label: 'buyer' }, ['Ann']],
    [[{ name: 'Empty' }, { name: 'Full', items: named('Tea') }], {}, ['Empty', 'Full']],
    [[{ buyer: 'Ann' }, { buyer: 'Bo', items: named('Tea') }], {}, ['Ann', 'Bo']],
  ])('is told from a list of records: %j', async (value, options, labels) => {
    expect((await readJson(value, options)).labels).toEqual(labels);
  });
});

test.each([
  [
    { 10: { 15: named('Ry') }, 11: { 15: named('Au') }, 12: { 16: named('Vik') } },
    ['Ry', 'Au', 'Vik'],
  ],
  [{ 10: { 15: named(null) }, 11: { 15: named('Au') }, 12: { 16: named('Vik') } }, ['Au', 'Vik']],
  [{ Ann: pets('Rex'), Bob: pets('Tom'), Cyd: pets('Max') }, ['Ann', 'Bob', 'Cyd']],
])('groups in groups are told from keyed records: %j', async (value, labels) => {
  expect((await readJson(value)).labels).toEqual(labels);
});

describe("a feature's point", () => {
  const feature = (name, coordinates, type = 'Point') => ({
    type: 'Feature',
    properties: { name },
    geometry: { type, coordinates },
  });
  const features = [
    feature('Area', [[[1, 2]]], 'Polygon'),
    feature('Lost', ['n/a', 'n/a']),
    feature('Lima', [-77, -12]),
    feature('Oslo', [10.7, 59.9]),
  ];
  const location = ['geometry.coordinates.1', 'geometry.coordinates.0'];

  test.each([{}, { location }])('is the location, and no part of the item: %j', async (options) => {
    const { index, report } = await readJson({ features }, options);
    expect(report.schema.location).toEqual(location);
    for (const each of [index, loadIndex(index.toBytes())]) {
      const [{ item }] = each.search('', { near: { lat: 60, lon: 10 } }).hits;
      expect(item).toEqual({ name: 'Oslo' });
    }
  });

  test.each([
    [features, { location: null }],
    [[feature('Oslo', [597_000, 6_643_000])], {}],
  ])('is left out if it is not wanted, or not in degrees: %#', async (all, options) => {
    expect((await readJson({ features: all }, options)).report.columns).toEqual(['name']);
  });
});

test('the report has every field with text, and none that holds only objects', async () => {
  const record = { name: 'Saw', about: { text: 'Sharp', size: { cm: 40 } }, parts: [{ id: 1 }] };
  expect((await readJson([record])).report.paths).toEqual([
    { path: 'name', preview: ['Saw'] },
    { path: 'about.text', preview: ['Sharp'] },
    { path: 'about.size.cm', preview: ['40'] },
  ]);
});
