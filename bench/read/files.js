// Writes the benchmark's files into the folder given. It has a process of its own, because Linux
// starts a child's peak memory at its parent's.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { generatedNames, placeNames, places } from '../lib/places.js';
import { pick, seededRandom } from '../lib/random.js';

const ROWS = 1_000_000;
const random = seededRandom(3);
const all = places();
const write = (name, text) => writeFileSync(join(process.argv[2], name), text);

// Real names, and generated ones to make up the million, with the figures of random places.
const placeRows = generatedNames(ROWS).map((name, id) => {
  const { country, population } = pick(all, random);
  return { id, name, country, population, elevation: Math.floor(random() * 3000) };
});
write('places.csv', Papa.unparse(placeRows));

// Generated people, whose label is two columns and whose number is searched as well.
const words = all.map(({ name }) => name).filter((name) => /^\p{L}{3,10}$/u.test(name));
const firstNames = Array.from({ length: 2000 }, () => pick(words, random));
const peopleRows = Array.from({ length: ROWS }, (_, row) => ({
  number: String(row + 1).padStart(7, '0'),
  first_name: pick(firstNames, random),
  last_name: pick(words, random),
  document: `D${Math.floor(random() * 1e8)}`,
  status: pick(['active', 'retired', 'injured'], random),
}));
write('people.csv', Papa.unparse(peopleRows));

write(
  'names.txt',
  placeNames()
    .map((name) => name.trim())
    .join('\n'),
);
write('names-5x.txt', generatedNames(4_500_000).join('\n'));
write('warm-up.csv', 'name,population\nKöln,1');
