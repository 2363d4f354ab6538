// What a guess about a file may not do: show a handler's callers more of it.
import { beforeEach, describe, expect, it } from 'vitest';
import { loadIndex, readIndex } from '../../src/core.js';
import { createHandler } from '../../src/server.js';
import { ask, silenceLog } from './ask.js';

const NAMES = ['Gus', 'Fay', 'Eve', 'Dan', 'Cyd', 'Bob', 'Ann'];
const staffRow = (name, i) =>
  `${name} Lee,Law,5${i}.1,1${i}.2,QX${i}-Z,PW${i}K,${9000 - i * i * 71}`;
const STAFF = ['name,team,home_lat,home_lng,voucher,password,salary', ...NAMES.map(staffRow)].join(
  '\n',
);
const near = { lat: 56.1, lon: 16.2 };

const read = async (text, options?) => (await readIndex(new File([text], 'list'), options)).index;
const reopen = (index) => loadIndex(index.toBytes());
const labels = async (handler, params?) =>
  (await ask(handler, params)).hits.map((hit) => hit?.label);

let warn;
beforeEach(() => void (warn = silenceLog('warn')));

describe.each([
  ['as read', (index) => index],
  ['saved and opened', reopen],
])('an index from a file, %s', (_, prepare) => {
  it('uses its loose guesses itself, but not for the callers of a handler', async () => {
    const index = prepare(await read(STAFF));
    const handler = createHandler(index);
    expect(warn.mock.calls[0][0]).toMatch(/"voucher", "password", "salary", "home_lat".*columns/);

    for (const params of [{}, { ids: [6] }]) {
      const [{ item, detail }] = (await ask(handler, params)).hits;
      expect([item, detail.label]).toEqual([{ name: 'Ann Lee', team: 'Law' }, 'Law']);
    }
    for (const query of ['pw3k', 'qx', 'lee qx3']) {
      expect(index.search(query).total).toBeGreaterThan(0);
      expect((await ask(handler, { query, typos: false })).total).toBe(0);
    }
    for (const params of [
      { near },
      { filter: { salary: { gt: 8900 } } },
      { prefer: { voucher: 'QX1-Z' } },
      { groupBy: 'password' },
    ]) {
      expect((await ask(handler, params)).status).toBe(400);
    }
    expect(index.search('', { near }).hits[0].label).toBe('Ann Lee');
    expect(index.search('').hits[0].label).toBe('Gus Lee');
  });

  it('gives each handler the guessed columns that it names', async () => {
    const index = prepare(await read(STAFF));
    const choices = [['name'], ['voucher'], ['salary'], ['home_lat', 'home_lng']];
    const [byName, byVoucher, byPay, byHome] = choices.map((columns) =>
      createHandler(index, { columns }),
    );
    expect(await labels(byName, { query: 'qx3' })).toEqual([]);
    expect(await labels(byVoucher, { query: 'qx3' })).toContain('Dan Lee');
    expect(await labels(byVoucher, { query: 'pw3k' })).toEqual([]);
    expect(await labels(byPay, { limit: 1 })).toEqual(['Gus Lee']);
    expect(await labels(byHome, { limit: 1, near: { lat: 53.1, lon: 13.2 } })).toEqual(['Dan Lee']);
    expect(warn).not.toHaveBeenCalled();
  });

  it('serves the columns that were named when it was read', async () => {
    const options = { search: ['voucher'], weight: 'salary', location: ['home_lat', 'home_lng'] };
    const handler = createHandler(prepare(await read(STAFF, options)));
    const [{ item }] = (await ask(handler, { query: 'qx3', near })).hits;
    expect(item).toMatchObject({ voucher: 'QX3-Z', salary: '8361', home_lat: '53.1' });
  });

  it('keeps withholding through live changes', async () => {
    const index = prepare(await read(STAFF));
    const handler = createHandler(index);
    index.add([{ name: 'Abe Lee', password: 'PW9K', salary: 1 }]);
    index.remove([5, 6]);
    for (const served of [handler, createHandler(reopen(index))]) {
      expect((await ask(served, { limit: 2 })).hits).toMatchObject([{ id: 7 }, { id: 4 }]);
      expect(await labels(served, { query: 'pw9k' })).toEqual([]);
      expect(await labels(served, { ids: [6, 7] })).toEqual([undefined, 'Abe Lee']);
    }
  });

  it.each([
    { Public: ['Ann', 'Bo'], ' Confidential ': ['Zed'] },
    { Confidential: [{ name: 'Zed' }], Public: [{ name: 'Ann' }, { name: 'Bo' }] },
    { Wiltz: { Eschweiler: ['Ann', 'Bo'], Wiltz: ['Zed'] }, Remich: { Bous: [] } },
  ])('serves one of the lists of %j, unless told to join them', async (lists) => {
    const index = prepare(await read(JSON.stringify(lists)));
    const handler = createHandler(index, { columns: ['name'] });
    expect(warn.mock.calls[0][0]).toContain('joinLists');
    expect(await labels(handler)).toEqual(['Ann', 'Bo']);
    expect(await labels(handler, { ids: [index.search('zed').hits[0].id] })).toEqual([undefined]);
    index.add([{ name: 'Cy' }]);
    expect(await labels(handler)).toEqual(['Ann', 'Bo', 'Cy']);

    const joined = prepare(await read(JSON.stringify(lists), { joinLists: true }));
    const { hits } = await ask(createHandler(joined));
    expect(hits.map(({ detail }) => detail !== undefined)).toEqual([true, true, true]);
  });
});

it('withholds them behind a wrapper that passes its options on', async () => {
  silenceLog();
  const index = await read(STAFF);
  const handler = createHandler({ search: async (query, options) => index.search(query, options) });
  expect(await labels(handler, { query: 'pw3k' })).toEqual([]);
  expect((await ask(handler, { near })).status).toBe(500);
});

it.each([
  ['name,sku,aliases,country,population\nAnn,A1,Nan,Peru,5\nBo,B2,Bob,Chad,4', 5],
  ['Ann,9\nBo,5\nCy,2', 2],
  [
    ['Ann,x1,90', 'Bo,y2,80', 'Cy,z3,70', 'Di,x4,55', 'Ed,y5,40', 'Fay,z6,10', 'All,x7,345'].join(
      '\n',
    ),
    1,
  ],
])('serves what headings or an unbroken ranking show of %j', async (text, columns) => {
  const [{ item }] = (await ask(createHandler(await read(text)))).hits;
  expect(Object.values(item).filter(Boolean)).toHaveLength(columns);
});

it('serves only the path of a label that is text in other rows', async () => {
  const rows = [{ name: 'Bob' }, { name: 'Carl' }, { name: { english: 'Ann', ssn: '123' } }];
  const { hits } = await ask(createHandler(await read(JSON.stringify(rows))), { limit: 2 });
  expect(hits.map(({ item }) => item)).toEqual([{ name: { english: 'Ann' } }, { name: 'Bob' }]);
});

it.each([
  [[{ version: 5 }, { name: 'users', data: [{ name: 'Ann' }] }], { list: 'users' }, ['Ann']],
  [
    { 1: { 5: [{ name: 'Ann' }] }, 2: { 5: [{ name: 'Bo' }] }, 3: { 5: [] } },
    { joinLists: true },
    ['Ann', 'Bo'],
  ],
])('serves the deeper records of %j only when told to', async (value, options, names) => {
  const index = reopen(await read(JSON.stringify(value)));
  expect(index.size).toBe(names.length);
  expect(await labels(createHandler(index))).toEqual([]);
  expect(await labels(createHandler(index), { ids: [0] })).toEqual([undefined]);
  expect(await labels(createHandler(await read(JSON.stringify(value), options)))).toEqual(names);
});

it("withholds a feature's point", async () => {
  const geometry = { type: 'Point', coordinates: [10.7, 59.9] };
  const features = [{ type: 'Feature', properties: { name: 'Ann' }, geometry }];
  const handler = createHandler(await read(JSON.stringify({ features })));
  expect((await ask(handler)).hits.map(({ item }) => item)).toEqual([{ name: 'Ann' }]);
  expect((await ask(handler, { near })).status).toBe(400);
});
