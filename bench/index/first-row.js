// Whether the row that was meant comes first, and stays in view while its name is typed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { countryNames } from '../lib/countries.js';
import { places } from '../lib/places.js';
import { seededRandom } from '../lib/random.js';
import { states } from '../lib/states.js';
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
/** Ways to write a state after a town. */
const ADDRESSES = [
  (town, { code }) => `${town}, ${code}`,
  (town, { code }) => `${town} ${code}`.toLowerCase(),
  (town, { name }) => `${town}, ${name}`,
  (town, { code }) => `${town}, ${code}, USA`,
  (town, { code }) => `${town}, ${code[0]}.${code[1]}.`,
];

async function inTurn(list, ask) {
  const answers = [];
  for (const one of list) answers.push(await ask(one));
  return answers;
}

/** `cases` are pairs of what is typed and what is meant. */
const ranksOf = (search, cases, isMeant = Object.is) =>
  inTurn(cases, async ([typed, meant]) => {
    const rows = await search(typed);
    const rank = rows.findIndex((row) => isMeant(row, meant));
    const shares = { first: rank === 0, topFive: rank >= 0 };
    return { typed, meant: meant.name ?? meant, got: rows[0]?.name, shares };
  });

/** `cases` are the same pairs, and `isFault` tests one. */
const faultsOf = (cases, isFault) =>
  inTurn(cases, async ([typed, meant]) => ({
    typed,
    shares: { fault: await isFault(typed, meant) },
  }));

async function measurePlaces(engine, all, large, american) {
  const search = await engine(all, PLACES);
  const random = seededRandom(5);
  const rightly = large.map((city) => [city.name.toLowerCase(), city]);
  async function leavesTopFive(typed, row) {
    const isSeen = async (text) => (await search(text)).includes(row);
    const seen = await inTurn(prefixesOf(typed), isSeen);
    return seen.includes(true) && seen.includes(false, seen.indexOf(true));
  }
  return {
    '"City, ST"': await ranksOf(
      search,
      american.map((city) => [`${city.name}, ${city.state}`, city]),
    ),
    "A large city's name": await ranksOf(search, rightly),
    'A large city leaves the top five, typed rightly': await faultsOf(rightly, leavesTopFive),
    'A large city leaves the top five, with a typo': await faultsOf(
      rightly.map(([typed, city]) => [withTypo(typed, random), city]),
      leavesTopFive,
    ),
  };
}

async function measureCountries(engine, large) {
  const countries = countryNames().map((name) => ({ name }));
  const search = await engine(countries, { label: 'name' });
  const random = seededRandom(7);
  const mistyped = countries.flatMap(({ name }) =>
    Array.from({ length: TYPOS_PER_COUNTRY }, () => [withTypo(name.toLowerCase(), random)]),
  );
  return {
    'The countries go empty, with a typo': await faultsOf(mistyped, async (typed) =>
      (await inTurn(prefixesOf(typed), search)).some((rows) => rows.length === 0),
    ),
    "A large city's name finds countries": await faultsOf(
      large.map(({ name }) => [name]),
      async (typed) => (await search(typed)).length > 0,
    ),
  };
}

async function measureStates(engine, american) {
  const rows = states();
  const search = await engine(rows, { label: 'name', search: ['code'] });
  const cases = american.map((city, i) => {
    const state = rows.find(({ code }) => code === city.state);
    return [ADDRESSES[i % ADDRESSES.length](city.name, state), state];
  });
  return { 'A state after a town': await ranksOf(search, cases) };
}

async function measureAirports(engine, folder) {
  const airports = readFileSync(join(folder, 'airports.dat'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.match(/^\d+,"(.*?)",".*?",".*?",(?:"(\w*)"|\\N),/))
    .map(([, name, code = '']) => ({ name, code }));
  const search = await engine(airports, { label: 'name', search: ['code'] });
  const cases = airports.filter(({ code }) => code).map((row) => [row.code.toLowerCase(), row]);
  return { "An airport's code": await ranksOf(search, cases) };
}

async function measureTypedSets(engine, folder) {
  const isMeant = ({ name }, label) => isSameLabel(name, label);
  const entries = await inTurn(Object.entries(TYPED_SETS), async ([set, { list }]) => {
    const search = await engine(list(folder), { label: 'name', weight: 'weight' });
    return [set, await ranksOf(search, typedPairs(folder, set), isMeant)];
  });
  return Object.fromEntries(entries);
}

/** For each measure, the outcome of each of its cases. `engine` is one of engines.js. */
export async function firstRowOutcomes(engine, folder) {
  const all = places();
  const large = all.filter(({ population }) => population > 200_000);
  const american = all.filter(({ country, population }) => country === 'US' && population > 50_000);
  return {
    ...(await measureTypedSets(engine, folder)),
    ...(await measureStates(engine, american)),
    ...(await measureAirports(engine, folder)),
    ...(await measurePlaces(engine, all, large, american)),
    ...(await measureCountries(engine, large)),
  };
}

/** The share of faults, or the shares of the cases that are first and in the top five. */
export function summarize(outcomes) {
  const share = (key) => mean(outcomes.map(({ shares }) => Number(shares[key])));
  if ('fault' in outcomes[0].shares) return share('fault');
  return { first: share('first'), topFive: share('topFive') };
}

export async function measureFirstRow(engine, folder) {
  const outcomes = Object.entries(await firstRowOutcomes(engine, folder));
  return Object.fromEntries(outcomes.map(([measure, cases]) => [measure, summarize(cases)]));
}
