import { describe, expect, test } from 'vitest';
import { sheetOf, workbook, zip } from '../archives.js';
import { inputOf, lines, read, readAll, refusal } from '../helpers.js';

const LEEDS = { lat: 53.8, lon: -1.5 };
const nearest = (index, near = LEEDS) => index.search('hal', { near }).hits.map((hit) => hit.label);
const PLACES = [
  { name: 'Halden', at: { north: 59.1, east: 11.4 } },
  { name: 'Hale' },
  { name: 'Halifax', at: { north: 53.7, east: -1.9 } },
];

describe('a guessed location', () => {
  test.each([
    ['name,lat,lng / Oslo,59.9,10.7', ['lat', 'lng']],
    ['Longitude,Latitude,name / 10.7,59.9,Oslo', ['Latitude', 'Longitude']],
    [
      'name,latitude_deg,longitude_deg / Oslo,59.9,10.7 / Atlantis,NA,',
      ['latitude_deg', 'longitude_deg'],
    ],
    ['name,end_lng,start_lat,start_lng / Oslo,5,59.9,10.7', ['start_lat', 'start_lng']],
    ['Ort;Breite;Länge / Ulm;48.4;9.99', ['Breite', 'Länge']],
    ['Artikel;Breite;Länge / Tisch;80;120', undefined],
    ['name,lat,long / Oslo,59°54′N,10°44′E', undefined],
    ['name,lat,lon / Oslo,599133,107389', undefined],
    ['name,lat / Oslo,59.9', undefined],
    ['Oslo,59.9133,10.7389 / Perth,-31.9558,115.8597', [1, 2]],
    ['Oslo,10.7389,59.9133 / Perth,115.8597,-31.9558', [2, 1]],
    ['Oslo,59.9133,10.7389 / Bern,46.9480,7.4474', undefined],
  ])('%s', async (file, location) => {
    expect((await read(lines(file))).report.schema.location).toEqual(location);
  });

  test('may be nested, and leaves the item as it is', async () => {
    const records = [{ name: 'Oslo', coord: { lon: 10.7, lat: 59.9 } }];
    const { report, items } = await read(JSON.stringify(records));
    expect([report.schema.location, items]).toEqual([['coord.lat', 'coord.lon'], records]);
  });

  test('is no weight, though the file falls by it', async () => {
    const rows = [70, 64, 59, 48, 41, 36].map((lat) => `Town ${lat},${lat},10`);
    const { report } = await read(['name,lat,lon', ...rows].join('\n'));
    expect(report.schema).toEqual({ label: ['name'], search: [], location: ['lat', 'lon'] });
  });

  test('is turned off by null, and its columns are still no weight', async () => {
    const rows = [70, 64, 59, 48, 41, 36].map((lat) => `Town ${lat},${lat},10`);
    const { report } = await read(['name,lat,lon', ...rows].join('\n'), { location: null });
    expect(report.schema).toEqual({ label: ['name'], search: [] });
  });

  test('fails no file, however late bad coordinates come', async () => {
    const file = `name,lat,lon\n${'Oslo,59.9,10.7\n'.repeat(600)}Ulm,4840000,999\nHale,x,y\nHalton,-30,140`;
    const { index, warnings } = await read(file);
    expect([nearest(index), warnings]).toEqual([['Halton', 'Hale'], []]);
    expect(index.search('ulm', { near: LEEDS }).hits[0].label).toBe('Ulm');
  });
});

describe('a given location', () => {
  test.each([
    [lines('name,y,x / Halden,59.1,11.4 / Hale,, / Halifax,53.7,-1.9'), ['y', 'x']],
    [lines('Halden,59.1,11.4 / Hale,\\N,\\N / Halifax,53.7,-1.9'), [1, 2]],
    [JSON.stringify(PLACES), ['at.north', 'at.east']],
  ])('ranks %j', async (file, location) => {
    expect(nearest((await read(file, { location })).index)).toEqual(['Halifax', 'Halden', 'Hale']);
  });

  test.each([
    [
      'name,y,x / Oslo,59.9,10.7 / Perth,115.9,-32',
      /Line 3 has the latitude "115.9" in column "y".*-90 to 90/,
    ],
    ['name,y,x / Oslo,59.9,east', /Line 2 has the longitude "east"/],
    ['name,y,z / Oslo,59.9,10.7', /no column "x"/],
  ])('refuses %s', (file, message) =>
    expect(read(lines(file), { location: ['y', 'x'] })).rejects.toMatchObject(
      refusal('schema', message),
    ),
  );

  test('ranks a workbook', async () => {
    const rows = [['name', 'y', 'x'], ['Halden', 59.1, 11.4], ['Hale'], ['Halifax', 53.7, -1.9]];
    const { index } = await read(zip(workbook(sheetOf(rows.map((row) => row.map(String))))), {
      location: ['y', 'x'],
    });
    expect(nearest(index)).toEqual(['Halifax', 'Halden', 'Hale']);
  });

  test('is followed into a file with its columns in another order', async () => {
    const files = ['name,y,x\nHalden,59.1,11.4', 'x,name,y\n-120,Halifax,53.7'].map((f) =>
      inputOf(f),
    );
    const { index } = await readAll(files, { location: ['y', 'x'] });
    expect(nearest(index, { lat: 50, lon: -121 })).toEqual(['Halifax', 'Halden']);
  });
});

test.each([
  'Small\nMedium\nLarge',
  'name,cm\nSmall,9\nMedium,12\nLarge,20',
  '["Small","Medium","Large"]',
])("%j keeps its order with order: 'input'", async (file) => {
  const { ranked, report } = await read(file, { order: 'input' });
  expect([ranked, report.schema.order]).toEqual([['Small', 'Medium', 'Large'], 'input']);
});

test("order: 'input' is not overruled by a guessed weight", async () => {
  const file = lines('name,count / Small,9 / Medium,20 / Large,12');
  expect((await read(file, { order: 'input' })).ranked).toEqual(['Small', 'Medium', 'Large']);
  expect((await read(file, { order: 'input', weight: 'count' })).ranked[0]).toBe('Medium');
});
