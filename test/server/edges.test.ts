// The handler at its limits, and before sources and errors that are nearly what it expects.
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { buildIndex } from '../../src/core.js';
import { createHandler } from '../../src/server.js';
import { ask, BASE, silenceLog } from './ask.js';

const index = buildIndex([{ id: 1, name: 'Åsa', team: 'a' }], { label: 'name', id: 'id' });
const EMPTY = { total: 0, hits: [] };
const sourceOf = (page = EMPTY) => ({ search: vi.fn(async () => page) });
const FORM = 'application/x-www-form-urlencoded';

function post(body, type = FORM, method = 'POST') {
  const init = { method, body, headers: { 'content-type': type }, duplex: 'half' };
  return ask(createHandler(index), {}, init);
}

describe('a request', () => {
  it.each([
    { limit: 100, offset: 1_000_000 },
    { ids: Array(100).fill(1) },
    { pinned: Array(1000).fill(1) },
    { filter: { id: Array(1000).fill(1), name: { gt: 0 } } },
  ])('may reach each limit (%#)', async (params) => {
    expect((await ask(createHandler(index), params)).status).toBe(200);
  });

  it.each(['1x', 'x1', '1.5', '1e1', ' 1'])('may not have the limit %j', async (limit) => {
    expect((await ask(createHandler(index), { limit })).status).toBe(400);
  });

  it('may not spread too many values over several columns', async () => {
    const filter = { id: Array(500).fill(1), name: { not: Array(501).fill(1) } };
    const error = 'The filter has 1001 values. Pass 1000 at most.';
    expect(await ask(createHandler(index), { filter })).toEqual({ status: 400, error });
  });

  it.each([
    [{}, { offset: 0, limit: 20, typos: undefined, filter: undefined, groupBy: undefined }],
    [{ typos: true }, { typos: true }],
    [{ typos: false }, { typos: false }],
    [{ near: { city: 'Oslo' } }, { near: undefined }],
  ])('with %j asks the source for %j', async (params, options) => {
    const source = sourceOf();
    await ask(createHandler(source), params);
    expect(source.search.mock.calls).toMatchObject([['', options]]);
  });

  it('that was cancelled before it came asks nothing', async () => {
    const source = sourceOf();
    const answer = await ask(createHandler(source), {}, { signal: AbortSignal.abort() });
    expect([answer.status, answer.error, source.search.mock.calls]).toEqual([
      499,
      'Cancelled.',
      [],
    ]);
  });

  it('that was answered leaves no timer, and cancels nothing later', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    const source = sourceOf();
    const run = new AbortController();
    await ask(createHandler(source), {}, { signal: run.signal });
    run.abort();
    expect([vi.getTimerCount(), source.search.mock.calls[0][1].signal.aborted]).toEqual([0, false]);
  });
});

describe('a form', () => {
  it.each([
    ['POST', 'text/plain'],
    ['POST', `text/plain; ${FORM}`],
    ['POST', `${FORM}x`],
    ['PUT', FORM],
  ])('is refused by %s as %s', async (method, type) => {
    const error = expect.stringMatching(`^The method is "${method}". Use GET, or POST`);
    expect(await post('query=a', type, method)).toEqual({ status: 405, error });
  });

  it('may be empty, or have just 256 KB', async () => {
    expect((await post(undefined)).ids).toEqual([1]);
    expect((await post('x'.repeat(256 * 1024))).ids).toEqual([1]);
    expect(await post('x'.repeat(256 * 1024 + 1))).toMatchObject({
      status: 413,
      error: 'The question is over 256 KB. Send fewer or shorter values.',
    });
  });

  it('may break in the middle of a letter', async () => {
    const bytes = [...Buffer.from('typos=false&query=Åsa')].map((byte) => Uint8Array.of(byte));
    expect((await post(ReadableStream.from(bytes))).ids).toEqual([1]);
  });
});

describe('an answer', () => {
  it('is JSON that no browser takes for anything else', async () => {
    const { headers } = await createHandler(index)(new Request(BASE));
    expect(Object.fromEntries(headers)).toEqual({
      'content-type': 'application/json',
      'cache-control': 'private, no-store',
      'x-content-type-options': 'nosniff',
    });
  });

  it('says that it is partial, and has no more after a million rows exactly', async () => {
    const page = { total: 1e6, hits: [], partial: true };
    expect(await ask(createHandler(sourceOf(page)))).toEqual({ status: 200, ids: [], ...page });
  });

  it.each([null, { total: 0 }, { total: 1.5, hits: [] }, { total: 0, hits: '' }])(
    'of %j from the source is logged with the right shape',
    async (page) => {
      const log = silenceLog();
      expect((await ask(createHandler(sourceOf(page)))).status).toBe(500);
      expect(log.mock.calls[0][0].message).toContain('{ total: number, hits: [] }');
    },
  );

  it('lists twenty of the columns that a caller could have used', async () => {
    const columns = Array.from({ length: 21 }, (_, i) => `c${i}`);
    const { error } = await ask(createHandler(sourceOf(), { columns }), { groupBy: 'x' });
    expect(error).toMatch(/one of: "c0", .* "c19"\.$/);
  });

  it('has no detail if one of its columns is hidden', async () => {
    const rows = [{ name: 'Ann', city: 'Oslo', street: 'Storgata' }];
    const list = buildIndex(rows, { label: 'name', detail: ['city', 'street'] });
    const { hits } = await ask(createHandler(list, { columns: ['city'] }));
    expect(hits).toEqual([{ id: 0, label: 'Ann', ranges: [], item: { city: 'Oslo' } }]);
  });
});

describe("with the app's filter", () => {
  const hitOf = (id, item) => ({ id, label: 'Ann', ranges: [], item });
  const filter = () => ({ team: 'a', level: { lt: 3 } });

  it('no source is asked for a list of no values', async () => {
    const source = sourceOf();
    const handler = createHandler(source, { filter: () => ({ team: [], level: 1 }) });
    expect(await ask(handler)).toMatchObject({ status: 200, ...EMPTY });
    expect(source.search).not.toHaveBeenCalled();
  });

  it('a row that is looked up must meet every condition', async () => {
    const items = [{ team: 'a', level: 1 }, { team: 'a', level: 5 }, { team: 'b', level: 1 }, 'a'];
    const source = { ...sourceOf(), get: async () => items.map((item, id) => hitOf(id, item)) };
    const { ids } = await ask(createHandler(source, { filter }), { ids: [0, 1, 2, 3] });
    expect(ids).toEqual([0, null, null, null]);
  });

  it('a look-up that finds nothing searches nothing', async () => {
    const source = { ...sourceOf(), get: async () => [undefined] };
    expect((await ask(createHandler(source, { filter }), { ids: [1] })).ids).toEqual([null]);
    expect(source.search).not.toHaveBeenCalled();
  });

  it('a search is trusted on columns that its rows leave out, and checked on the others', async () => {
    const log = silenceLog();
    const statusFor = async (item) =>
      (await ask(createHandler(sourceOf({ total: 1, hits: [hitOf(1, item)] }), { filter }))).status;
    expect([await statusFor('Ann'), await statusFor({ level: 1 })]).toEqual([200, 200]);
    expect(await statusFor({ level: 5 })).toBe(500);
    expect(log.mock.calls[0][0].message).toMatch(/"level" rules out\. Make its search obey/);
  });

  it('an object with no prototype is as good as a plain one', async () => {
    const handler = createHandler(index, { filter: () => Object.create(null) });
    expect((await ask(handler)).ids).toEqual([1]);
  });

  it.each([
    null,
    'text',
    { digest: '12345' },
    { digest: 5 },
    { status: 404 },
    { status: '302', location: '/' },
    Object.assign(new Error('API'), { status: 404, body: 'secret' }),
  ])('a thrown %j is a failure, and no answer of a framework', async (thrown) => {
    const log = silenceLog();
    const handler = createHandler(index, { filter: () => Promise.reject(thrown) });
    expect((await ask(handler)).status).toBe(500);
    expect(log.mock.calls).toEqual([[thrown]]);
  });

  it("SvelteKit's error is left to SvelteKit", async () => {
    const thrown = { status: 401, body: { message: 'Sign in.' } };
    await expect(ask(createHandler(index, { filter: () => Promise.reject(thrown) }))).rejects.toBe(
      thrown,
    );
  });
});

it.each([
  [undefined, {}, "The handler's list is undefined."],
  [index, { columns: [null] }, 'One of the columns is null.'],
  [index, { filter: 'team' }, `The handler's filter is "team".`],
  [index, { column: [] }, 'createHandler has no option "column"'],
])('a wrong set-up is an error of the argument (%#)', (list, options, message) => {
  expect(() => createHandler(list, options)).toThrow(
    expect.objectContaining({ code: 'argument', message: expect.stringContaining(message) }),
  );
});
