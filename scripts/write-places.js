// Writes the demo's list of places, unless it is there already.
import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { places } from '../bench/lib/places.js';

const folder = new URL('../public/data/', import.meta.url);
const file = new URL('places.tsv', folder);

if (!existsSync(file)) {
  // The largest come first, so that the results shown during the download are the likely ones.
  const rows = places()
    .sort((a, b) => b.population - a.population)
    .map(({ name, country, population, aliases }) =>
      [name, country, population, aliases].join('\t'),
    );
  const draft = new URL(`places.${process.pid}.tmp`, folder);
  mkdirSync(folder, { recursive: true });
  writeFileSync(draft, ['name\tcountry\tpopulation\taliases', ...rows, ''].join('\n'));
  renameSync(draft, file);
}
