// Writes the demo's list of places, unless this very script has written it already.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { places } from '../bench/lib/places.js';

const folder = new URL('../public/data/', import.meta.url);
// Written last, so that a run which is cut short is made again.
const summary = new URL('places.json', folder);
const script = createHash('sha256')
  .update(readFileSync(new URL(import.meta.url)))
  .digest('hex');

if (!existsSync(summary) || !readFileSync(summary, 'utf8').includes(script)) {
  const countries = new Intl.DisplayNames('en', { type: 'region' });
  // The largest come first, so that the results shown during the download are the likely ones.
  const all = places().sort((a, b) => b.population - a.population);
  // Elsewhere than in the US, the dump's states are mostly numbers that nobody types.
  const rows = all.map(({ name, state, country, population, aliases }) =>
    [name, country === 'US' ? state : '', countries.of(country), population, aliases].join('\t'),
  );
  const names = all.reduce((sum, { aliases }) => sum + 1 + aliases.length, 0);
  mkdirSync(folder, { recursive: true });
  rmSync(summary, { force: true });
  writeFileSync(
    new URL('places.tsv', folder),
    `name\tstate\tcountry\tpopulation\taliases\n${rows.join('\n')}\n`,
  );
  writeFileSync(summary, JSON.stringify({ names, script }));
}
