import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { createHttpSource } from '../../src/client/http-source.js';
import { buildIndex, loadIndex } from '../../src/core.js';
import { createHandler } from '../../src/server.js';
import { ask, BASE, silenceLog } from './ask.js';

const PEOPLE = [
  { id: 1, name: 'Ann Lee', nick: 'Nan', city: 'Oslo', team: 'a', pay: 10 },
  { id: 2, name: 'Ann Roy', nick: 'Annie', city: 'Rome', team: 'b', pay: 20 },
  { id: 3, name: 'Bo Lee', nick: 'Bobo', city: 'Rome', team: 'a', pay: 30 },
];
const index = buildIndex(PEOPLE, { label: 'name', aliases: 'nick', detail: 'city', id: 'id' });

const sourceOf = (page) => ({ search: vi.fn(async () => page) });
afterEach(() => vi.restoreAllMocks());

describe('requests', () => {
  const handler = createHandler(index);

  it('takes a column that no row has yet for empty', async () => {
    const options = { columns: ['city', 'tag'] };
    const idsFor = async (params) => (await ask(createHandler(index, options), params)).ids;
    expect(await idsFor({ groupBy: 'tag', prefer: { tag: 'x' } })).toEqual([1, 2, 3]);
    expect(await idsFor({ filter: { tag: { not: 'x' }, city: 'Rome' } })).toEqual([2, 3]);
    expect(await idsFor({ prefer: { tag: null, city: 'Rome' } })).toEqual([2, 3, 1]);
    expect(await idsFor({ filter: { tag: 'x' } })).toEqual([]);
  });

  it("keeps the app's not on a list of values, beside a column that no row has yet", async () => {
    const tagged = [['live'], ['live', 'draft']].map((tags) => ({ name: 'Ann', tags }));
    const served = createHandler(buildIndex(tagged), {
      columns: ['tags', 'team'],
      optionalColumns: ['team'],
      filter: () => ({ tags: { not: 'draft' }, team: { not: 'x' } }),
    });
    for (const filter of [{ tags: 'live' }, { tags: 'live', team: null }]) {
      expect(await ask(served, { filter })).toMatchObject({ status: 200, total: 1, ids: [0] });
    }
  });

  it('answers as the index does', async () => {
    expect(await ask(handler, { query: 'lee', offset: 1 })).toMatchObject({
      total: 2,
      hits: [{ id: 3, label: 'Bo Lee', ranges: [[3, 6]], detail: { label: 'Rome' } }],
    });
    expect((await ask(handler, { query: 'annei' })).hits[0].typo).toBe(true);
    expect((await ask(handler, { query: 'annei', typos: false })).ids).toEqual([]);
    expect((await ask(handler, { filter: { city: ['Rome'] }, limit: 1 })).ids).toEqual([2]);
    expect((await ask(handler, { ids: [3, 9, '1'] })).ids).toEqual([3, null, 1]);
  });

  it('takes GET and HEAD, and lets nothing be cached', async () => {
    const head = await handler(new Request(BASE, { method: 'HEAD' }));
    expect([head.status, await head.text()]).toEqual([200, '']);
    expect(head.headers.get('cache-control')).toBe('private, no-store');
    const post = await handler(new Request(BASE, { method: 'POST' }));
    expect([post.status, post.headers.get('allow')]).toEqual([405, 'GET, HEAD']);
  });

  it('takes the same parameters as a form, of a bounded size', async () => {
    const post = (params) =>
      ask(handler, {}, { method: 'POST', body: new URLSearchParams(params) });
    expect((await post({ query: 'lee', filter: '{"city":"Rome"}' })).ids).toEqual([3]);
    expect(await post({ query: 'x'.repeat(300_000) })).toMatchObject({
      status: 413,
      error: expect.stringContaining('over 256 KB'),
    });
  });

  it.each([
    [{ limit: 101 }, 'The limit is "101". Pass a whole number from 0 to 100.'],
    [{ limit: '' }, 'The limit is "".'],
    [{ offset: -1 }, 'The offset is "-1".'],
    [{ offset: 1_000_001 }, 'from 0 to 1000000'],
    [{ typos: 'no' }, 'Pass true or false.'],
    [{ filter: '{' }, 'Could not read the filter'],
    [{ filter: [] }, 'The filter is an array.'],
    [{ filter: { city: { like: 1 } } }, 'has "like"'],
    [{ filter: { id: { not: Array(1001).fill(1) } } }, 'has 1001 values'],
    [{ prefer: { id: Array(1001).fill(1) } }, 'prefer has 1001 values'],
    [{ near: { lat: 91, lon: 0 } }, 'near.lat is 91.'],
    [{ near: { lat: 50 } }, 'near.lon is undefined.'],
    [{ pinned: Array(1001).fill(1) }, 'There are 1001 pinned ids.'],
    [{ filter: { id: Array(1001).fill(1) } }, 'has 1001 values'],
    [{ ids: 'null' }, 'The ids are null.'],
    [{ ids: [{}] }, 'One of the ids is an object.'],
    [{ ids: Array(101).fill(1) }, 'There are 101 ids.'],
  ])('names what is wrong in a 400 (%#)', async (params, message) => {
    const error = expect.stringContaining(message);
    expect(await ask(handler, params)).toEqual({ status: 400, error });
  });

  it('cuts a long query, and ends the list at the last offset', async () => {
    const source = sourceOf({ total: 5e6, hits: [] });
    const page = await ask(createHandler(source), { query: 'a'.repeat(5000), offset: 999_995 });
    expect(page).toMatchObject({ total: 1e6, more: true });
    expect(source.search.mock.calls[0]).toMatchObject(['a'.repeat(1000), { limit: 5 }]);
  });

  it('sends no more rows than were asked for, from a source that ignores the limit', async () => {
    const careless = createHandler(sourceOf(index.search('')));
    expect(await ask(careless, { limit: 2 })).toMatchObject({ total: 3, ids: [1, 2] });
    expect(await ask(careless, { limit: 0 })).toMatchObject({ total: 3, ids: [] });
  });

  it('gives up on a source that hangs, and tells it to stop', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    const search = vi.fn(() => new Promise(() => vi.advanceTimersByTime(10_000)));
    const error = 'The search took over 10 s. Try again.';
    expect(await ask(createHandler({ search }))).toEqual({ status: 504, error });
    expect(search.mock.calls[0][1].signal.aborted).toBe(true);
  });

  it('passes cancellation on, and does not log it', async () => {
    const log = silenceLog();
    const run = new AbortController();
    const search = async (_, { signal }) => (run.abort(), signal.throwIfAborted());
    expect((await ask(createHandler({ search }), {}, { signal: run.signal })).status).toBe(499);
    expect(log).not.toHaveBeenCalled();
  });

  it.each([
    [{ search: () => Promise.reject(new Error('password hunter2')) }, {}],
    [sourceOf(['not a page']), {}],
    [index, { filter: () => ({ misspelt: 1 }) }],
    [index, { filter: () => JSON.parse('hunter2') }],
    [index, { filter: () => new Error('Returned, not thrown') }],
    [index, { filter: () => Promise.reject(Object.assign(new Error('API'), { status: 404 })) }],
    [{ search: () => Promise.reject(new Response('Upstream', { status: 401 })) }, {}],
    [index, { filter: () => false }],
  ])('logs a failure, and tells the caller nothing of it (%#)', async (source, options) => {
    const log = silenceLog();
    const error = 'The server could not search. Try again.';
    expect(await ask(createHandler(source, options))).toEqual({ status: 500, error });
    expect(log).toHaveBeenCalledOnce();
  });

  it.each([
    [Promise.resolve(index), {}, 'await it first'],
    [index, { filters: () => ({}) }, 'has no option "filters"'],
    [index, { filter: { team: 'a' } }, 'Pass a function'],
    [index, { columns: 'name' }, 'Pass an array.'],
    [index, { optionalColumns: 'name' }, 'The optionalColumns are "name".'],
  ])('refuses a wrong set-up at once (%#)', (list, options, message) => {
    expect(() => createHandler(list, options)).toThrow(message);
  });
});

describe('columns', () => {
  it.each([index, loadIndex(index.toBytes())])("are the schema's (%#)", async (list) => {
    for (const params of [{}, { ids: [1] }]) {
      const { hits } = await ask(createHandler(list), params);
      expect(hits[0].item).toEqual({ id: 1, name: 'Ann Lee', nick: 'Nan', city: 'Oslo' });
    }
  });

  it.each(['pay', 'unknown', '__proto__', 'constructor', 'name.length'])(
    'do not include %s for filters or sections',
    async (column) => {
      const remedy = 'Use one of: "name", "city", "nick", "id".';
      for (const [params, use] of [
        [{ filter: { [column]: 10 } }, 'the filter'],
        [{ filter: { [column]: { gt: 10 } } }, 'the filter'],
        [{ prefer: { [column]: 10 } }, 'prefer'],
        [{ groupBy: column }, 'groupBy'],
      ]) {
        const error = `The column "${column}" is not served for ${use}. ${remedy}`;
        expect(await ask(createHandler(index), params)).toEqual({ status: 400, error });
      }
    },
  );

  it('can be chosen, which also hides a detail and an alias', async () => {
    const handler = createHandler(index, { columns: ['team'] });
    expect((await ask(handler, { query: 'nan' })).hits).toEqual([
      { id: 1, label: 'Ann Lee', ranges: [], item: { team: 'a' } },
    ]);
    expect((await ask(handler, { groupBy: 'team' })).ids).toEqual([1, 3, 2]);
  });

  it('follow paths without taking what lies beside them', async () => {
    const row = Object.freeze({
      name: Object.freeze({ en: 'Rome', secret: 1 }),
      'a.b': 2,
      a: { b: 3 },
      big: 5n,
    });
    const list = buildIndex([row], { label: 'name.en' });
    const itemWith = async (columns?) => (await ask(createHandler(list, { columns }))).hits[0].item;
    expect(await itemWith()).toEqual({ name: { en: 'Rome' } });
    expect(await itemWith(['a.b', 'name.none', 'big'])).toEqual({ 'a.b': 2, big: '5' });
    expect(await itemWith(['name', 'name.en'])).toEqual({ name: row.name });
  });

  it('keep strings and arrays in their shape', async () => {
    expect((await ask(createHandler(buildIndex(['Oslo'])))).hits[0].item).toBe('Oslo');
    const rows = buildIndex([['secret', 'Oslo', 'secret']], { label: 1 });
    expect((await ask(createHandler(rows))).hits[0].item).toEqual([null, 'Oslo']);
  });

  it('are none for a source that has no schema', async () => {
    const shown = { id: 1, label: 'Ann', detail: { label: 'Oslo', ranges: [] } };
    const hits = [{ ...shown, item: PEOPLE[0], score: 3 }];
    const handler = createHandler(sourceOf({ total: 1, more: true, hits, sql: 'select' }));
    const page = { total: 1, more: true, hits: [{ ...shown, item: {} }] };
    expect(await ask(handler)).toEqual({ status: 200, ids: [1], ...page });
    expect((await ask(handler, { filter: { id: 1 } })).error).toContain("the handler's columns");
    expect((await ask(handler, { ids: [1] })).error).toContain('Give it a get method.');
  });
});

describe('near, prefer and pinned', () => {
  const towns = [
    { name: 'Halifax', land: 'CA', lat: 44.6, lon: -63.6 },
    { name: 'Halifax', land: 'GB', lat: 53.7, lon: -1.9 },
  ];
  const located = buildIndex(towns, { detail: 'land', location: ['lat', 'lon'] });
  const near = { lat: 53.8, lon: -1.5 };
  const options = { near, prefer: { land: 'GB' }, pinned: [1] };

  it.each(Object.entries(options))('%s changes the order', async (name, value) => {
    expect((await ask(createHandler(located), { query: 'hal' })).ids).toEqual([0, 1]);
    expect((await ask(createHandler(located), { query: 'hal', [name]: value })).ids).toEqual([
      1, 0,
    ]);
  });

  it('near is refused alike for a hidden location and for none', async () => {
    const refusal = await ask(createHandler(index), { near });
    expect(refusal).toEqual({ status: 400, error: expect.stringContaining('served for near') });
    for (const columns of [['name'], ['name', 'lat']]) {
      expect(await ask(createHandler(located, { columns }), { near })).toEqual(refusal);
    }
  });

  it.each(['oslo', 'true', '', 'null', '5', '59.9,10.7', '{', '"text"'])(
    "are the app's own parameters when they are %j",
    async (value) => {
      const params = { query: 'hal', near: value, prefer: value, pinned: value };
      expect(await ask(createHandler(located), params)).toMatchObject({ status: 200, ids: [0, 1] });
    },
  );

  it.each(Object.entries(options))("%s goes beside the app's own", async (name, value) => {
    const filter = vi.fn(() => ({}));
    const handler = createHandler(located, { filter });
    vi.spyOn(globalThis, 'fetch').mockImplementation((url) => handler(new Request(url)));
    const { hits } = await createHttpSource(`${BASE}?${name}=own`).search('hal', { [name]: value });
    expect(hits.map(({ id }) => id)).toEqual([1, 0]);
    expect(new URL(filter.mock.calls[0][0].url).searchParams.get(name)).toBe('own');
  });

  it('takes the recent choices on top of 100 pinned ids', async () => {
    const pinned = [...Array.from({ length: 100 }, (_, i) => `gone ${i}`), 1];
    expect((await ask(createHandler(located), { query: 'hal', pinned })).ids).toEqual([1, 0]);
  });

  it('reach a source of your own', async () => {
    const source = sourceOf({ total: 0, hits: [] });
    const all = { ...options, filter: { land: { not: 'US' } } };
    await ask(createHandler(source, { columns: ['land'] }), all);
    expect(source.search).toHaveBeenCalledWith('', expect.objectContaining(all));
  });
});

describe("the app's filter", () => {
  const filter = async ({ headers }) => ({ team: headers.get('team') ?? undefined });
  const handler = createHandler(index, { columns: ['team', 'city'], filter });
  const asTeamA = { headers: { team: 'a' } };

  it.each([
    [{}, [1, 3]],
    [{ filter: { city: 'Rome' } }, [3]],
    [{ filter: { team: 'b' } }, []],
    [{ filter: { team: ['a', 'b'] } }, [1, 3]],
    [{ filter: { team: null } }, []],
    [{ filter: { team: { not: 'a' } } }, []],
    [{ filter: { team: { not: 'c' } } }, [1, 3]],
    [{ pinned: [2, 3] }, [3, 1]],
    [{ prefer: { team: 'b' } }, [1, 3]],
    [{ ids: [1, 2] }, [1, null]],
  ])('cannot be widened by %j', async (params, ids) => {
    expect((await ask(handler, params, asTeamA)).ids).toEqual(ids);
  });

  it.each([
    filter,
    () => undefined,
    () => ({ team: ['a', undefined] }),
    () => ({ team: { not: undefined } }),
    () => ({ team: { not: ['b', undefined] } }),
    () => ({ pay: { gte: 0, lt: undefined } }),
  ])('shows nothing when the tenant is missing (%#)', async (filter) => {
    for (const params of [{}, { ids: [1] }]) {
      const answer = await ask(createHandler(index, { filter }), params);
      expect(answer).toEqual({ status: 403, error: expect.any(String) });
    }
  });

  it('does not rely on a source that may ignore it', async () => {
    silenceLog();
    const careless = {
      ...sourceOf(index.search('')),
      get: async () => [{ id: 1, label: 'Of unknown team', item: {} }],
    };
    const handler = createHandler(careless, { columns: ['team'], filter });
    expect((await ask(handler, {}, asTeamA)).status).toBe(500);
    expect((await ask(handler, { filter: { team: 'b' } }, asTeamA)).ids).toEqual([]);
    expect((await ask(handler, { ids: [1] }, asTeamA)).ids).toEqual([null]);
  });
});
