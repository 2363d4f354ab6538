// What it would bring, at each size of list, to look inside the words for every three letters typed.
import { placeNames } from '../lib/places.js';
import { pick, seededRandom } from '../lib/random.js';
import { fold } from '../lib/sorted-array.js';
import { percentile } from './measure.js';

const SIZES = [100, 300, 1000, 3000, 10_000, 30_000];
const QUERIES = 1000;

export function measureShortLists() {
  const random = seededRandom(8);
  const latin = placeNames()
    .map(fold)
    .filter((name) => /^[a-z]{3}/.test(name));
  const measure = (size) => {
    const names = Array.from({ length: size }, () => pick(latin, random));
    const added = Array.from({ length: QUERIES }, () => {
      const typed = pick(names, random).slice(0, 3);
      const startsWord = new RegExp(`\\b${typed}`);
      return names.filter((name) => name.includes(typed) && !startsWord.test(name)).length;
    });
    return { median: percentile(added, 0.5), p90: percentile(added, 0.9) };
  };
  return Object.fromEntries(SIZES.map((size) => [size, measure(size)]));
}
