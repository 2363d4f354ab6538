// What `near` and `prefer` save and cost. The visitors are simulated: each lives in a place drawn by
// its population, and wants one drawn by population ÷ (1 + km / 50)².
import { buildIndex } from '../../dist/core.js';
import { generatedNames, locatedPlaces } from '../lib/places.js';
import { drawByWeight, seededRandom } from '../lib/random.js';
import { mean, timeMs, timeQueries } from './measure.js';
import { prefixesOf } from './queries.js';

const VISITORS = 1000;
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const SCHEMA = {
  label: 'name',
  aliases: 'aliases',
  weight: 'population',
  detail: ['state', 'country'],
  location: ['lat', 'lon'],
};

const CONTEXTS = {
  Neither: () => ({}),
  '`near`': ({ lat, lon }) => ({ near: { lat, lon } }),
  '`prefer` the country': ({ country }) => ({ prefer: { country } }),
};

function kmBetween(from, to) {
  const radians = (degrees) => (degrees * Math.PI) / 180;
  const haversine = (degrees) => Math.sin(radians(degrees) / 2) ** 2;
  const narrowing = Math.cos(radians(from.lat)) * Math.cos(radians(to.lat));
  const sum = haversine(to.lat - from.lat) + narrowing * haversine(to.lon - from.lon);
  return 2 * 6371 * Math.asin(Math.min(Math.sqrt(sum), 1));
}

function drawVisitors(all, random) {
  const draw = drawByWeight(all, ({ population }) => population, random);
  return Array.from({ length: VISITORS }, () => {
    const home = draw();
    let wanted = draw();
    while (random() > 1 / (1 + kmBetween(home, wanted) / 50) ** 2) wanted = draw();
    return { home, wanted };
  });
}

/** A place that never comes first costs all its letters. */
function keysToFirstRow(index, wanted, options) {
  const typed = prefixesOf(wanted.name);
  const isFirst = (text) => index.search(text, { ...options, limit: 1 }).hits[0]?.item === wanted;
  return typed.findIndex(isFirst) + 1 || typed.length;
}

/** Each visitor types up to ten letters of the name. */
function meanQueryMs(index, visitors, optionsFor) {
  const queries = visitors.flatMap(({ home, wanted }) =>
    prefixesOf(wanted.name)
      .slice(0, 10)
      .map((text) => [text, optionsFor(home)]),
  );
  const search = ([text, options]) => index.search(text, options);
  const half = queries.length >> 1;
  return timeQueries(search, queries.slice(0, half), queries.slice(half)).meanMs;
}

/** Generated names, with the weights, countries and coordinates of the places in turn. */
function indexMillion(all) {
  const rows = generatedNames(1e6).map((name, i) => ({ ...all[i % all.length], name }));
  return buildIndex(rows, { ...SCHEMA, aliases: undefined });
}

export function measurePersonal() {
  const all = locatedPlaces();
  const visitors = drawVisitors(all, seededRandom(21));
  const index = buildIndex(all, SCHEMA);
  const million = indexMillion(all);
  const measure = (optionsFor) => {
    const time = (letter, i) => timeMs(() => million.search(letter, optionsFor(visitors[i].home)));
    const keys = visitors.map(({ home, wanted }) =>
      keysToFirstRow(index, wanted, optionsFor(home)),
    );
    return {
      keys: mean(keys),
      meanMs: meanQueryMs(index, visitors, optionsFor),
      firstUseMs: time('s', 0),
      slowestLetterMs: Math.max(...LETTERS.map(time)),
    };
  };
  return Object.fromEntries(Object.entries(CONTEXTS).map(([name, of]) => [name, measure(of)]));
}
