import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { buildIndex, loadIndex, readIndex } from '../../src/core.js';
import { decodeHead } from '../../src/core/split/format.js';
import { LONG_CASES } from '../core/meaning-cases.js';
import { split } from '../core/split-files.js';
import { host } from './static-host.js';

const NAMES = [
  ...Array.from({ length: 200 }, (_, i) => `L${'aeiou'[i % 5]}${'bcdfghkm'[i % 8]}x ${i}`),
  ...['London', 'Paris', 'Zürich', 'Fort Worth', 'Ft Worthing', 'New York', 'Yreka'],
];
const TINY = { partBytes: 60, maxParts: 10 };
const filesOf = (names) => split(buildIndex(names), TINY);
const filesIn = (folder) =>
  new Map(readdirSync(folder).map((name) => [name, readFileSync(`${folder}/${name}`)]));
const labels = ({ hits }) => hits.map(({ label }) => label);
const partsAsked = (site) =>
  site.requests.map(({ name }) => name).filter((name) => name !== 'index.incipit');

it('fetches one file for each key at most, and none twice', async () => {
  const site = await host(filesOf(NAMES));
  expect([site.requests.length, site.client.getStatus().size]).toEqual([1, NAMES.length]);
  for (const query of ['l', 'lo', 'lon', 'lond', 'lo', 'l'])
    await Promise.all([site.search(query), site.search(query, { limit: 3 })]);
  const asked = partsAsked(site);
  expect(asked).toEqual([...new Set(asked)]);
  expect(asked.length).toBeLessThanOrEqual(3);
  const bytes = site.requests.reduce((sum, { name }) => sum + site.files.get(name).length, 0);
  await vi.waitFor(() => expect(site.client.getStatus().bytesFetched).toBe(bytes));
});

it('gives what it knows while a part is on its way, and says when there is more to ask for', async () => {
  const site = await host(filesOf(NAMES));
  await site.search('l');
  const held = [];
  site.intercept = () => new Promise((resume) => held.push(resume));
  const early = await site.client.search('lab');
  expect(early.partial).toBe(true);
  expect(labels(early)).toContain('Labx 0');
  const { version } = site.client.getStatus();
  site.intercept = undefined;
  for (const resume of held) resume();
  await vi.waitFor(() => expect(site.client.getStatus().version).toBeGreaterThan(version));
  expect(await site.client.search('lab')).toEqual(buildIndex(NAMES).search('lab'));
});

it('lets other queries pass one that waits, and stops fetching for one that is cancelled', async () => {
  const site = await host(split(buildIndex(NAMES), { partBytes: 60, maxParts: 1000 }));
  await Promise.all([site.search('l'), site.search('paris')]);
  const before = site.requests.length;
  const held = [];
  site.intercept = () => new Promise((resume) => held.push(resume));
  const controller = new AbortController();
  const deep = site.client.search('l', { offset: 100, signal: controller.signal });
  await vi.waitFor(() => expect(held).toHaveLength(4));
  expect(labels(await site.client.search('paris'))).toEqual(['Paris']);
  controller.abort();
  await expect(deep).rejects.toMatchObject({ name: 'AbortError' });
  for (const resume of held) resume();
  await new Promise((resume) => setTimeout(resume, 100));
  expect(site.requests.length - before).toBe(4);
});

it('says more, where a page would take too many parts', async () => {
  const { search } = await host(filesOf(NAMES));
  expect(await search('l')).toEqual(buildIndex(NAMES).search('l'));
  expect(await search('l', { offset: 32 })).toEqual({ total: 32, hits: [], more: true });
});

it.each([
  ['londno', 'London'],
  ['new yrok', 'New York'],
  ['ft worth', 'Fort Worth'],
])('forgives %s', async (query, label) => {
  const { search } = await host(filesOf(NAMES));
  expect(labels(await search(query))).toContain(label);
});

it.each(LONG_CASES)('finds $query as a whole list does', async ({ items, schema, query }) => {
  const index = buildIndex(items, schema);
  const { search } = await host(split(index, { partBytes: 400, maxParts: 10 }));
  expect((await search(query)).hits[0]).toEqual(index.search(query).hits[0]);
});

it('finds a word with an early typo by its suffix, and only then fetches the suffixes', async () => {
  const files = filesOf([...NAMES, 'Danbury', 'Dunkirk', 'Dunmore', 'Hartford', 'Bridgeport']);
  const { endings } = await decodeHead(files.get('index.incipit'));
  const site = await host(files);
  await site.search('hartford');
  expect(partsAsked(site).filter((name) => endings.names.includes(name.slice(0, 16)))).toEqual([]);
  for (const [typed, label] of [
    ['dunbury', 'Danbury'],
    ['kartford', 'Hartford'],
    ['ridgeport', 'Bridgeport'],
    ['b ridgeport', 'Bridgeport'],
  ]) {
    expect(labels(await site.search(typed))[0]).toBe(label);
  }
});

describe.each([
  ['missing', (_, response) => response.writeHead(404).end(), /404/],
  ['an HTML page', (_, response) => response.end('<!doctype html><p>Paris'), /damaged/],
  [
    'damaged',
    (file, response) => response.end(file.with(file.length - 12, ~file.at(-12))),
    /damaged/,
  ],
  ['another part', (_, response, files) => response.end([...files.values()][0]), /damaged/],
])('a part that is %s', (_, answer, message) => {
  it.each([0, 300])('is an error, after %i ms, until it is right', async (delay) => {
    const site = await host(filesOf(NAMES));
    site.intercept = async (name, response) => {
      await new Promise((resume) => setTimeout(resume, delay));
      return name !== 'index.incipit' && answer(site.files.get(name), response, site.files);
    };
    await expect(site.search('paris')).rejects.toMatchObject({
      code: 'network',
      message: expect.stringMatching(message),
    });
    site.intercept = undefined;
    expect(labels(await site.search('paris'))).toEqual(['Paris']);
  });
});

it('a host that answers everything with its HTML page gives a network error', async () => {
  const site = await host(filesOf(NAMES));
  site.intercept = (_, response) => response.end('<!doctype html>');
  await expect(site.search('paris')).rejects.toMatchObject({ code: 'network' });
});

it('bounds a query by what its parts unpack to, however well they compress', async () => {
  const rows = Array.from({ length: 4500 }, (_, i) => ({
    name: `S${i}`,
    kind: 'x',
    text: 'y'.repeat(2000),
  }));
  const site = await host(split(buildIndex(rows)));
  expect(await site.search('s', { filter: { kind: 'x' } })).toMatchObject({ more: true });
  expect(site.requests).toHaveLength(2);
});

it('follows a new deployment, and forgets the rows of the old', async () => {
  const site = await host(filesOf(NAMES));
  await site.search('zur');
  const { version } = site.client.getStatus();
  site.files = filesOf(['Parma', 'Paris', 'Zug']);
  expect(labels(await site.search('par'))).toEqual(['Paris', 'Parma']);
  expect(labels(await site.search('zu'))).toEqual(['Zug']);
  expect(site.client.getStatus()).toMatchObject({ size: 3, state: 'ready' });
  expect(site.client.getStatus().version).toBeGreaterThan(version);
});

it('sends the headers and the signature with every part, and shows neither', async () => {
  const request = { headers: new Headers({ authorization: 'Bearer secret' }) };
  const site = await host(filesOf(NAMES), { request }, '?sig=secret');
  await site.search('paris');
  expect(
    site.requests.map(({ url, headers }) => [url.split('?')[1], headers.authorization]),
  ).toEqual(Array.from({ length: 2 }, () => ['sig=secret', 'Bearer secret']));
  site.files = new Map();
  await expect(site.search('london')).rejects.toThrow(/^(?!.*secret).*404/);
});

it('takes parts from where a redirect led, and keeps the token from another origin', async () => {
  const [first, second] = await Promise.all([host(filesOf(['Bern'])), host(filesOf(NAMES))]);
  first.intercept = (_, response) => response.writeHead(302, { location: second.url }).end();
  await first.client.load(first.url, { request: { headers: { authorization: 'secret' } } });
  expect(labels(await first.search('paris'))).toEqual(['Paris']);
  expect(second.requests.map(({ headers }) => headers.authorization)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

it('says what it cannot do, and goes on answering', async () => {
  const { client, search, files, url } = await host(filesOf(NAMES));
  const head = files.get('index.incipit');
  for (const attempt of [
    () => client.add(['Bern']),
    () => client.remove([0]),
    () => client.groups(''),
    () => client.load(new Blob([head])),
    () => client.load(url.replace('index.incipit', [...files.keys()][0])),
    () => readIndex(new Blob([head])),
    async () => loadIndex(head),
  ]) {
    await expect(attempt()).rejects.toMatchObject({
      code: 'unsupported',
      message: expect.stringContaining('split list'),
    });
  }
  await expect(search('l', { offset: -1 })).rejects.toMatchObject({ code: 'argument' });
  expect(labels(await search('paris'))).toEqual(['Paris']);
  await client.load(['Bern']);
  await client.add(['Chur']);
  expect(client.getStatus()).toMatchObject({ size: 2, bytesFetched: undefined });
});

it.each([
  ['cut short', (head) => head.subarray(0, -9), 'malformed'],
  ['of a later version', (head) => head.with(10, 2), 'unsupported'],
])('refuses a head that is %s', async (_, spoil, code) => {
  const files = filesOf(NAMES);
  files.set('index.incipit', spoil(files.get('index.incipit')));
  await expect(host(files)).rejects.toMatchObject({ code });
});

it('opens version 1 whole', async () => {
  const folder = 'test/fixtures/split-version-1';
  const { client, search } = await host(filesIn(folder));
  const { rows, schema } = JSON.parse(readFileSync(`${folder}.json`, 'utf8'));
  const whole = loadIndex(buildIndex(rows, schema).toBytes());
  const { hits } = whole.search('', { limit: Infinity });
  for (const query of ['', ...hits.flatMap(({ label }) => [label, label[0]])]) {
    for (const limit of [20, Infinity]) {
      expect(await search(query, { typos: false, limit })).toEqual(
        whole.search(query, { typos: false, limit }),
      );
    }
  }
  expect((await client.get(hits.map(({ id }) => id))).map(({ item }) => item)).toEqual(
    hits.map(({ item }) => item),
  );
});

// An earlier release wrote these 40 light Coves, and 60 heavy rows that start so.
it('neither repeats nor skips a row after a first page in an older order', async () => {
  const { search } = await host(filesIn('test/fixtures/split-old-order'));
  const idsOf = async (options) => (await search('cove', options)).hits.map(({ id }) => id);
  const all = await idsOf({ limit: Infinity });
  expect(all.toSorted((a, b) => a - b)).toEqual(Array.from({ length: 100 }, (_, id) => id));
  for (const limit of [20, 32]) {
    const pages = [];
    for (let offset = 0; offset < 100; offset += limit) pages.push(await idsOf({ offset, limit }));
    expect(pages.flat()).toEqual(all);
  }
});

it('has every spelling of a broad query on its first page', async () => {
  const rows = Array.from({ length: 1200 }, (_, i) => ({ name: `C${i}`, weight: 1000 + i }));
  const whole = buildIndex([...rows, { name: 'C', weight: 2 }, { name: 'C#', weight: 1 }], {
    weight: 'weight',
  });
  const { search } = await host(split(whole, { partBytes: 2000, maxParts: 1 }));
  expect(labels(await search('c#'))[4]).toBe('C#');
});

it('never takes a damaged head for a list', async () => {
  const site = await host(filesOf(NAMES));
  const head = site.files.get('index.incipit');
  const signature = [...head.subarray(0, 10).keys()];
  const damaged = [
    ...signature.flatMap((at) => [head.with(at, head[at] ^ 1), head.with(at, ~head[at])]),
    ...signature.map((length) => head.subarray(0, length)),
    head.subarray(1),
    head.subarray(0, -1),
  ];
  for (const file of damaged) {
    site.files.set('index.incipit', file);
    await expect(site.client.load(site.url)).rejects.toMatchObject({ name: 'IncipitError' });
  }
  expect(labels(await site.search('paris'))).toEqual(['Paris']);
});
