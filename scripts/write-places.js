// Writes the demo's list of places, unless it is there already.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { places } from '../bench/lib/places.js';

const folder = new URL('../public/data/', import.meta.url);
// Written last, so that a run which is cut short is made again.
const summary = new URL('places.json', folder);

if (!existsSync(summary)) {
  // The largest come first, so that the results shown during the download are the likely ones.
  const all = places().sort((a, b) => b.population - a.population);
  const rows = all.map(({ name, country, population, aliases }) =>
    [name, country, population, aliases].join('\t'),
  );
  const names = all.reduce((sum, { aliases }) => sum + 1 + aliases.length, 0);
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    new URL('places.tsv', folder),
    `name\tcountry\tpopulation\taliases\n${rows.join('\n')}\n`,
  );
  writeFileSync(summary, JSON.stringify({ names }));
}
