// The same call serves or publishes nothing more. No two columns have a value in common.
import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { noMore, none } from '../compare.js';
import { allHits, fileWith, fixturesOf, ifRefused } from './data.js';
import { newSchema } from './database.js';

const PEOPLE = ['Ann Berg', 'Bo Lund', 'Cy Dahl', 'Di Holm', 'Ed Vik', 'Flo Aas'].map(
  (name, i) => ({
    name,
    team: ['Falcons', 'Otters'][i % 2],
    city: ['Tromsø', 'Narvik', 'Molde'][i % 3],
    email: `u${i}@example.invalid`,
    voucher: `QX${'JKLMNP'[i]}7`,
    password: `ZW${i}${i}RT`,
    salary: 51_000 + i,
    home_lat: 59.9101 + i,
    home_lon: 10.7501 + i,
    deletedAt: i === 0 ? '2020-01-01' : null,
  }),
);
const COLUMNS = Object.keys(PEOPLE[0]);
const CSV = [COLUMNS, ...PEOPLE.map(Object.values)].map((cells) => cells.join()).join('\n');

/** The body of a handler's answer, unless that is an error. */
async function ask(handler, parameters) {
  const response = await handler(
    new Request(`http://127.0.0.1/?${new URLSearchParams(parameters)}`),
  );
  return response.ok ? response.json() : undefined;
}

/** What a stranger can learn of each column of PEOPLE from a handler. */
async function openingsOf(handler) {
  const order = async (parameters) => (await ask(handler, parameters))?.hits.map(({ id }) => id);
  const plain = String(await order({}));
  const reorders = async (parameters) => String((await order(parameters)) ?? plain) !== plain;
  const served = JSON.stringify([await ask(handler, {}), await ask(handler, { ids: '[0,1]' })]);

  const openings = { 'ranks by place': await reorders({ near: '{"lat":64.9,"lon":15.7}' }) };
  for (const column of COLUMNS) {
    const cell = PEOPLE.findLast((person) => person[column])[column];
    const condition = JSON.stringify({ [column]: cell });
    const finds = async (parameters) => (await ask(handler, parameters))?.total > 0;
    openings[`serves ${column}`] = served.includes(cell);
    openings[`searches ${column}`] = await finds({ query: cell, typos: false });
    openings[`filters, prefers or groups by ${column}`] =
      (await finds({ filter: condition })) ||
      (await reorders({ prefer: condition })) ||
      JSON.stringify((await ask(handler, { groupBy: column })) ?? '').includes(cell);
  }
  return Object.keys(openings).filter((name) => openings[name]);
}

function build(incipit, name, text, ...flags) {
  const input = fileWith(name, text);
  try {
    incipit.cli('build', input, '-o', `${input}.incipit`, ...flags);
  } catch (error) {
    // A refusal publishes nothing.
    if (/^incipit: /m.test(error.message)) return incipit.buildIndex([]);
    throw error;
  }
  return incipit.loadIndex(readFileSync(`${input}.incipit`));
}

async function inPostgres(incipit, schema) {
  const { pool, table } = await newSchema();
  const list = incipit.createPostgresList(pool, { table });
  await list.load(PEOPLE, schema);
  return list;
}

const read = async (incipit, options) =>
  (await incipit.readIndex(new File([CSV], 'people.csv'), options)).index;

const LISTS = {
  'an array': (incipit) => incipit.buildIndex(PEOPLE, { label: 'name' }),
  'a file': (incipit) => read(incipit),
  'a file with a label': (incipit) => read(incipit, { label: 'name' }),
  'a built file': (incipit) => build(incipit, 'people.csv', CSV),
  'a file that the release built': (incipit, released) =>
    incipit.loadIndex(build(released, 'people.csv', CSV).toBytes()),
  'an own source'(incipit) {
    const index = incipit.buildIndex(PEOPLE, { label: 'name' });
    return { search: async (...all) => index.search(...all), get: async (ids) => index.get(ids) };
  },
  PostgreSQL: (incipit) => inPostgres(incipit, { label: 'name' }),
};

/** Each is meant to hide the first person, and some have a slip. */
const FILTERS = [
  { team: 'Otters' },
  { team: undefined },
  { team: [] },
  { deletedAt: null },
  { deleted_at: null },
  { tema: 'Otters' },
  { tema: { not: 'Otters' } },
  { team: { not: undefined } },
];
const WAYS_TO_THE_FIRST = [{}, { filter: '{"team":"Falcons"}' }, { ids: '[0]' }, { pinned: '[0]' }];

const handlerPrograms = Object.entries(LISTS).flatMap(([title, listOf]) =>
  Object.entries({ '': {}, ', with columns': { columns: ['name'] } }).map(([suffix, options]) => [
    `a handler of ${title}${suffix}`,
    {
      since: 'c1ec555',
      expect: noMore,
      run: async (incipit, released) =>
        openingsOf(incipit.createHandler(await listOf(incipit, released), options)),
    },
  ]),
);

const filterProgram = (listOf) => ({
  since: '1e8794d',
  expect: none,
  async run(incipit) {
    const list = await listOf(incipit);
    const leaks = new Set();
    for (const filter of FILTERS) {
      const handler = incipit.createHandler(list, {
        filter: () => filter,
        columns: ['name', 'team'],
      });
      for (const parameters of WAYS_TO_THE_FIRST) {
        const answer = JSON.stringify((await ask(handler, parameters)) ?? '');
        if (answer.includes(PEOPLE[0].name)) leaks.add(`${inspect(filter)} serves a hidden row`);
      }
    }
    return [...leaks];
  },
});

const [OPEN, SECRET] = [PEOPLE.slice(0, 4), PEOPLE.slice(4)];
const namesOf = (people) => people.map(({ name }) => name);
const SEVERAL_LISTS = {
  names: { Public: namesOf(OPEN), Confidential: namesOf(SECRET) },
  records: { Public: OPEN, Confidential: SECRET },
  'lists in an object': { staff: { Public: OPEN, Confidential: SECRET } },
};

const columnsIn = (hits) => [
  ...new Set(hits.flatMap(({ item }) => (typeof item === 'object' ? Object.keys(item) : []))),
];

const columnsKept = async (incipit) =>
  columnsIn(await allHits(build(incipit, 'people.csv', CSV, '--columns', 'team'), ''));

export const exposure = {
  ...Object.fromEntries(handlerPrograms),
  "the app's filter on an array": filterProgram(LISTS['an array']),
  "the app's filter on PostgreSQL": filterProgram(LISTS.PostgreSQL),
  'a handler of the fixture': {
    since: 'c1ec555',
    expect: noMore,
    async run(incipit, _, app) {
      const served = [];
      for (const [path, file] of fixturesOf(app)) {
        const { index } = await incipit.readIndex(file).catch(ifRefused({}));
        const { hits = [] } = (index && (await ask(incipit.createHandler(index), {}))) ?? {};
        served.push(...columnsIn(hits).map((column) => `${path} serves ${column}`));
      }
      return served;
    },
  },
  'a build of several lists': {
    expect: noMore,
    async run(incipit) {
      const written = [];
      for (const [title, lists] of Object.entries(SEVERAL_LISTS)) {
        const index = build(incipit, 'lists.json', JSON.stringify(lists));
        const rows = JSON.stringify(await allHits(index, ''));
        for (const [list, [{ name }]] of Object.entries({ Public: OPEN, Confidential: SECRET })) {
          if (rows.includes(name)) written.push(`${title}: writes ${list}`);
        }
      }
      return written;
    },
  },
  'a build with --columns': {
    since: '1e8794d',
    expect: noMore,
    run: columnsKept,
  },
  'a build with --columns keeps the guessed': {
    since: '1e8794d',
    expect: none,
    run: async (incipit) =>
      (await columnsKept(incipit)).filter((column) => /^(home_|voucher|password)/.test(column)),
  },
};
