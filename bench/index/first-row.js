// Whether the row that was meant comes first, and stays in view while its name is typed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { countryNames } from '../lib/countries.js';
import { places } from '../lib/places.js';
import { seededRandom } from '../lib/random.js';
import { mean } from './measure.js';
import { prefixesOf, withTypo } from './queries.js';
import { isSameLabel, TYPED_SETS, typedPairs } from './typed.js';

const PLACES = {
  label: 'name',
  aliases: 'aliases',
  weight: 'population',
  detail: ['state', 'country'],
};
const TYPOS_PER_COUNTRY = 4;

async function inTurn(list, ask) {
  const answers = [];
  for (const one of list) answers.push(await ask(one));
  return answers;
}

const shareOf = async (list, test) => mean((await inTurn(list, test)).map(Number));

/** `cases` are pairs of what is typed and what is meant. */
async function firstAndTopFive(search, cases, isMeant = Object.is) {
  const ranks = await inTurn(cases, async ([typed, meant]) =>
    (await search(typed)).findIndex((row) => isMeant(row, meant)),
  );
  return {
    first: mean(ranks.map((rank) => Number(rank === 0))),
    topFive: mean(ranks.map((rank) => Number(rank >= 0))),
  };
}

async function leavesTopFive(search, typed, row) {
  const seen = await inTurn(prefixesOf(typed), async (text) => (await search(text)).includes(row));
  return seen.includes(true) && seen.includes(false, seen.indexOf(true));
}

async function measurePlaces(engine, all, large) {
  const search = await engine(all, PLACES);
  const random = seededRandom(5);
  const american = all.filter(({ country, population }) => country === 'US' && population > 50_000);
  return {
    '"City, ST"': await firstAndTopFive(
      search,
      american.map((city) => [`${city.name}, ${city.state}`, city]),
    ),
    "A large city's name": await firstAndTopFive(
      search,
      large.map((city) => [city.name.toLowerCase(), city]),
    ),
    'A large city leaves the top five, typed rightly': await shareOf(large, (city) =>
      leavesTopFive(search, city.name.toLowerCase(), city),
    ),
    'A large city leaves the top five, with a typo': await shareOf(large, (city) =>
      leavesTopFive(search, withTypo(city.name.toLowerCase(), random), city),
    ),
  };
}

async function measureCountries(engine, large) {
  const countries = countryNames().map((name) => ({ name }));
  const search = await engine(countries, { label: 'name' });
  const random = seededRandom(7);
  const mistyped = countries.flatMap(({ name }) =>
    Array.from({ length: TYPOS_PER_COUNTRY }, () => withTypo(name.toLowerCase(), random)),
  );
  return {
    'The countries go empty, with a typo': await shareOf(mistyped, async (typed) =>
      (await inTurn(prefixesOf(typed), search)).some((rows) => rows.length === 0),
    ),
    "A large city's name finds countries": await shareOf(
      large,
      async ({ name }) => (await search(name)).length > 0,
    ),
  };
}

async function measureAirports(engine, folder) {
  const airports = readFileSync(join(folder, 'airports.dat'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.match(/^\d+,"(.*?)",".*?",".*?",(?:"(\w*)"|\\N),/))
    .map(([, name, code = '']) => ({ name, code }));
  const search = await engine(airports, { label: 'name', search: ['code'] });
  const cases = airports.filter(({ code }) => code).map((row) => [row.code.toLowerCase(), row]);
  return { "An airport's code": await firstAndTopFive(search, cases) };
}

async function measureTypedSets(engine, folder) {
  const isMeant = ({ name }, label) => isSameLabel(name, label);
  const entries = await inTurn(Object.entries(TYPED_SETS), async ([set, { list }]) => {
    const search = await engine(list(folder), { label: 'name', weight: 'weight' });
    return [set, await firstAndTopFive(search, typedPairs(folder, set), isMeant)];
  });
  return Object.fromEntries(entries);
}

/** `engine` is one of engines.js. */
export async function measureFirstRow(engine, folder) {
  const all = places();
  const large = all.filter(({ population }) => population > 200_000);
  return {
    ...(await measureTypedSets(engine, folder)),
    ...(await measureAirports(engine, folder)),
    ...(await measurePlaces(engine, all, large)),
    ...(await measureCountries(engine, large)),
  };
}
