// A million generated names and prices, with the other columns of the places in turn.
import { generatedNames, locatedPlaces } from './places.js';
import { seededRandom } from './random.js';

export const MILLION_SCHEMA = {
  label: 'name',
  weight: 'population',
  id: 'id',
  location: ['lat', 'lon'],
};

/** Each has a column of its own, so none finds its work done by another. */
export const FIRST_USES = {
  '`prefer`': { prefer: { country: 'FR' } },
  '`filter`': { filter: { market: 'FR' } },
  '`groupBy`': { groupBy: 'state' },
  'A range': { filter: { population: { gte: 10_000 } } },
  'A range, on mostly distinct numbers': { filter: { price: { lt: 100 } } },
  '`filter`, on mostly distinct names': { filter: { name: 'Paris' } },
  '`groupBy`, on mostly distinct names': { groupBy: 'name' },
};

export function millionPlaces() {
  const all = locatedPlaces();
  const random = seededRandom(33);
  return generatedNames(1e6).map((name, id) => {
    const { country, state, population, lat, lon } = all[id % all.length];
    const price = Math.round(random() * 1e6) / 100;
    return { id, name, country, market: country, state, population, lat, lon, price };
  });
}
