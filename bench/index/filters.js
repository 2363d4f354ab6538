// Country, then city: what a filter costs among the places.
import { buildIndex } from '../../dist/core.js';
import { places } from '../lib/places.js';
import { pick, seededRandom } from '../lib/random.js';
import { mean, timeMs } from './measure.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const ROUNDS = 300;

/** Countries are drawn by their number of places, so the largest come most often. */
export function measureFilters({ aliases }) {
  const rows = places();
  const index = buildIndex(rows, { label: 'name', weight: 'population', aliases });
  const random = seededRandom(15);
  const time = (query, filter) => timeMs(() => index.search(query, { filter }));
  const firstValueMs = time('', { country: 'FR' });

  const rounds = Array.from({ length: ROUNDS * 2 }, (_, round) => {
    // No row has the second value. It makes the filter one that has not been used before.
    const filter = { country: [pick(rows, random).country, round] };
    const letter = pick(LETTERS, random);
    return [time('', filter), time(letter, filter), time(letter, filter), time(letter)];
  }).slice(ROUNDS);
  const [nextValueMs, letterMs, letterAgainMs, unfilteredMs] = rounds[0].map((_, i) =>
    mean(rounds.map((times) => times[i])),
  );
  return { firstValueMs, nextValueMs, letterMs, letterAgainMs, unfilteredMs };
}
