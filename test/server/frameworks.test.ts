import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { expect, it, vi } from 'vitest';
import { buildIndex } from '../../src/core.js';
import { createHandler } from '../../src/server.js';

const index = buildIndex(['Oslo', 'Rome']);
const request = () => new Request('http://127.0.0.1/cities?query=ro');

it('is a route in Hono as it stands, and gives the filter the plain request', async () => {
  const filter = vi.fn(() => ({}));
  const app = new Hono().get('/cities', createHandler(index, { filter }));
  const { hits } = await (await app.request(request())).json();
  expect(hits).toMatchObject([{ label: 'Rome' }]);
  expect(filter).toHaveBeenCalledWith(expect.any(Request));
});

it.each([
  ['returns', (response) => response],
  ['throws', (response) => Promise.reject(response)],
])('answers with the response that the filter %s, and searches nothing', async (_, give) => {
  const search = vi.fn();
  for (const own of [
    Response.redirect('http://127.0.0.1/login'),
    new Response('', { status: 401 }),
  ]) {
    expect(await createHandler({ search }, { filter: () => give(own) })(request())).toBe(own);
  }
  expect(search).not.toHaveBeenCalled();
});

it("leaves Hono's exception to Hono", async () => {
  const filter = () => Promise.reject(new HTTPException(401, { message: 'Sign in' }));
  const app = new Hono().get('/cities', createHandler(index, { filter }));
  const response = await app.request(request());
  expect([response.status, await response.text()]).toEqual([401, 'Sign in']);
});

it.each([
  ['Next.js', Object.assign(new Error(), { digest: 'NEXT_REDIRECT;replace;/login;307;' })],
  ['SvelteKit', { status: 303, location: '/login' }],
])('leaves a redirect of %s to the framework', async (_, thrown) => {
  const handler = createHandler(index, { filter: () => Promise.reject(thrown) });
  await expect(handler(request())).rejects.toBe(thrown);
});

it('bundles and runs with nothing of Node, as at the edge', async () => {
  const contents = "export { createHandler } from './src/server.ts';";
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    platform: 'browser',
    globalName: 'edge',
    write: false,
  });
  const web = { AbortController, Response, TextDecoder, TextEncoder, URL, URLSearchParams };
  const edge = runInNewContext(`${outputFiles[0].text}; edge`, {
    ...web,
    setTimeout,
    clearTimeout,
  });
  expect(await (await edge.createHandler(index)(request())).json()).toMatchObject({ total: 1 });
});
