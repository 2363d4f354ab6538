// Reads real public files, which may not be copied into this repository, from the folder given.
// Needs `npm run build`.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readIndex } from '../dist/core.js';

const folder = process.argv[2];
if (!folder) throw new Error('Usage: node scripts/check-real-files.js FOLDER');

const read = (name, options) =>
  readIndex(new File([readFileSync(join(folder, name))], name), options);

const FILES = [
  // Chadwick Baseball Bureau Persons Register
  {
    name: 'players.csv',
    rows: 258_145,
    label: ['name_first', 'name_last'],
    finds: ['garcia adolfito', 'Adolfito Garcia'],
  },
  // datasets/world-cities, from GeoNames
  { name: 'world-cities.csv', rows: 34_032, label: ['name'], finds: ['warisan', 'Warīsān'] },
  // OpenFlights
  { name: 'airports.dat', rows: 7698, label: [1], finds: ['lhr', 'London Heathrow Airport'] },
  // hermitdave/FrequencyWords
  { name: 'de_50k.txt', rows: 50_000, label: [0], weight: 1, finds: ['', 'ich'] },
  // wooorm/dictionaries, from SCOWL
  { name: 'en.dic', rows: 49_568, label: [0], finds: ['zygote', 'zygote'] },
];

for (const { name, rows, label, weight, finds } of FILES) {
  const { index, report } = await read(name);
  const found = [
    index.size,
    report.schema.label,
    report.schema.weight,
    index.search(finds[0]).hits[0].label,
  ];
  assert.deepEqual([name, ...found], [name, rows, label, weight, finds[1]]);
}

// maxogden/csv-spectrum
const spectrum = readdirSync(join(folder, 'csv-spectrum')).filter((name) => name.endsWith('.csv'));
assert.notEqual(spectrum.length, 0);
for (const name of spectrum) {
  const path = join('csv-spectrum', name);
  const { index } = await read(path, { header: true });
  const items = index
    .search('')
    .hits.sort((a, b) => a.id - b.id)
    .map((hit) => hit.item);
  const expected = JSON.parse(readFileSync(join(folder, path.replace(/csv$/, 'json')), 'utf8'));
  assert.deepEqual([name, items], [name, expected]);
}
console.log(`${FILES.length + spectrum.length} real files are read as they should be.`);
