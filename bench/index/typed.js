// What people typed. docs/benchmarks.md credits the sets. Their folder has these files:
//
//   typed/*.tsv        on each line: what was typed, a tab, and the wanted label
//   en_50k.txt         from hermitdave/FrequencyWords
//   en.dic             SCOWL, from wooorm/dictionaries
//   airports.dat       from OpenFlights, ODbL
//   formal-names.txt   from the Chadwick Register
//   universities.txt   one name on each line
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { places } from '../lib/places.js';
import { fold } from '../lib/sorted-array.js';

const rowsOf = (file, separator) =>
  readFileSync(file, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(separator));

const words = (folder) =>
  rowsOf(join(folder, 'en_50k.txt'), ' ').map(([name, count]) => ({ name, weight: Number(count) }));
export const dictionaryWords = (folder) =>
  rowsOf(join(folder, 'en.dic'), '/')
    .slice(1)
    .map(([word]) => word);
const towns = () => places().map(({ name, population }) => ({ name, weight: population }));
const namesIn = (file) => (folder) =>
  rowsOf(join(folder, file), '\t').map(([name]) => ({ name, weight: 0 }));

/** Each file of `typed/`, and the list that it is searched in. */
export const TYPED_SETS = {
  "Wikipedia's misspellings": { file: 'wikipedia.tsv', list: words },
  'Connecticut towns': { file: 'ct-towns.tsv', list: towns },
  'Florida cities': { file: 'florida.tsv', list: towns },
  "Players' nicknames": { file: 'nicknames.tsv', list: namesIn('formal-names.txt') },
  Universities: { file: 'universities.tsv', list: namesIn('universities.txt') },
};

/** Pairs of what was typed and the label that was wanted. */
export const typedPairs = (folder, set) =>
  rowsOf(join(folder, 'typed', TYPED_SETS[set].file), '\t');

const plain = (label) =>
  fold(label)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
export const isSameLabel = (a, b) => plain(a) === plain(b);

/** Evenly spread, and no more than `count`. */
export const spread = (list, count) =>
  list.filter((_, i) => i % Math.ceil(list.length / count) === 0);
