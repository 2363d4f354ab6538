import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { createHttpSource } from '../../src/client/http-source.js';
import { buildIndex, IncipitError } from '../../src/core.js';
import { createHandler } from '../../src/server.js';

const rows = Array.from({ length: 300 }, (_, i) => ({
  id: i % 2 ? i : `#${i}&`,
  name: `São ${i} + co`,
  zone: i % 3,
  lat: i % 90,
  lon: i % 7,
}));
const index = buildIndex(rows, {
  label: 'name',
  id: 'id',
  detail: 'zone',
  location: ['lat', 'lon'],
});
const handle = getRequestListener(createHandler(index), { overrideGlobalObjects: false });

async function serve(listener) {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { server, url: `http://127.0.0.1:${server.address().port}/api` };
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it('gives what the index behind the handler gives', async () => {
  const source = createHttpSource((await serve(handle)).url);
  for (const [query, options] of [
    ['', {}],
    ['sao 1 + c', { offset: 5, limit: 32, typos: false }],
    ['são', { filter: { zone: [1, null], name: undefined }, groupBy: 'zone' }],
    ['sao', { near: { lat: 60, lon: 3 }, prefer: { zone: 2 }, pinned: ['#4&', 7] }],
    ['', { filter: { zone: { not: 0 }, lat: { gte: 80, lt: Infinity }, id: { not: undefined } } }],
    ['x'.repeat(50_000), {}],
  ]) {
    expect(await source.search(query, options)).toEqual(index.search(query, options));
  }
  const ids = ['unknown', ...rows.map(({ id }) => id)];
  expect(await source.get(ids, {})).toEqual(index.get(ids));
});

it("resolves a relative URL when it asks, and sends the URL's query and the headers", async () => {
  const seen = [];
  const { url } = await serve((request, response) => {
    seen.push(request.url, request.headers.authorization);
    return handle(request, response);
  });
  const source = createHttpSource('find?key=1#top', { headers: { authorization: 'Bearer x' } });
  await expect(source.search('a', {})).rejects.toThrow('Give a whole one.');
  vi.stubGlobal('document', { baseURI: `${url}/page` });
  await source.search('a', {});
  expect(seen).toEqual(['/api/find?key=1&query=a', 'Bearer x']);
});

it.each([
  [400, '{"error":"The limit is wrong."}', 'answered 400. The limit is wrong.'],
  [502, '<h1>Bad gateway</h1>', 'answered 502.'],
  [200, '\n<!doctype html>', 'answered with a web page in place of results.'],
  [200, '{"total":1,"hi', 'answered with something else'],
  [200, 'null', 'answered with something else'],
  [200, '{"hits":[]}', 'answered with something else'],
  [200, '{"total":1,"hits":[null,null]}', 'answered with something else'],
])('explains %i %j, without the query of the URL', async (status, body, problem) => {
  const { url } = await serve((_, response) => response.writeHead(status).end(body));
  const source = createHttpSource(`${url}?key=secret`);
  for (const asking of [() => source.search('a', {}), () => source.get([1], {})]) {
    const error = await asking().catch((error) => error);
    expect(error).toBeInstanceOf(IncipitError);
    expect(error.message).toContain(`${url} ${problem}`);
    expect(error.message).not.toContain('secret');
  }
});

it('explains a lost connection, and a URL with a user name', async () => {
  const { url } = await serve((request) => request.destroy());
  await expect(createHttpSource(url).search('a', {})).rejects.toThrow('could not be reached');
  const withUser = createHttpSource(url.replace('//', '//ann:secret@'));
  await expect(withUser.search('a', {})).rejects.toMatchObject({
    message: "The source's URL has a user name. Send it in a header.",
  });
});

it('gives up on an answer that starts and never ends', async () => {
  const { url } = await serve((_, response) => response.write('{"total":'));
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const realFetch = fetch;
  vi.stubGlobal('fetch', async (...args) => {
    const response = await realFetch(...args);
    setImmediate(() => vi.advanceTimersByTime(10_000));
    return response;
  });
  await expect(createHttpSource(url).search('a', {})).rejects.toThrow('took over 10 s');
});

it('closes the request when it is cancelled', async () => {
  const { server, url } = await serve(() => {});
  const run = new AbortController();
  const answer = createHttpSource(url).search('a', { signal: run.signal });
  const [, response] = await once(server, 'request');
  const closed = once(response, 'close');
  run.abort();
  await expect(answer).rejects.toBe(run.signal.reason);
  await closed;
});

describe('a request that is too long for a URL', () => {
  const uuids = Array.from({ length: 999 }, () => crypto.randomUUID());
  const long = { filter: { id: [...uuids, 1] } };

  it.each([
    ['414', (response) => response.writeHead(414).end()],
    ['a closed connection', (response) => response.destroy()],
  ])('is posted after %s, and from then on at once', async (_, refuse) => {
    const seen = [];
    const { url } = await serve((request, response) => {
      seen.push(request.method);
      if (request.url.length > 8000) return refuse(response);
      expect([request.url.slice(0, 10), request.headers.token]).toEqual(['/api?key=1', 'x']);
      return handle(request, response);
    });
    const source = createHttpSource(`${url}?key=1`, { headers: { token: 'x' } });
    const options = { filter: { id: [...uuids.slice(0, 250), 1] } };
    for (const query of ['sao', 'sa']) {
      expect(await source.search(query, options)).toEqual(index.search(query, options));
    }
    await source.search('sao', {});
    expect(seen).toEqual(['GET', 'POST', 'POST', 'GET']);
  });

  it("gets a thousand values past Node's own limit", async () => {
    const source = createHttpSource((await serve(handle)).url);
    expect((await source.search('', long)).hits.map(({ id }) => id)).toEqual([1]);
  });

  it('names the cause where only GET leads to the handler', async () => {
    const { url } = await serve((request, response) =>
      request.method === 'GET' ? handle(request, response) : response.writeHead(405).end(),
    );
    await expect(createHttpSource(url).search('', long)).rejects.toThrow(
      /URL of \d{5} characters as too long.*8,000.*Route POST/,
    );
  });
});
