// The cache against servers that redirect, hang, fail and ask for a login.
import { expect, test } from '@playwright/test';
import { serve, stopServers, visit } from './helpers.js';

test.afterEach(stopServers);

const status = (code) => (response) => response.writeHead(code).end();
const list = (text, headers) => (response) =>
  response.writeHead(200, { etag: `"${text}"`, ...headers }).end(`${text}\n`);
const failsWith = (code) => new RegExp(`server answered ${code}`);

/** A server whose `answer` a test changes as it goes. */
async function changeable(answer) {
  const site = { answer };
  site.url = await serve((response, request) => {
    response.setHeader('access-control-allow-headers', 'authorization');
    response.setHeader('access-control-allow-origin', request.headers.origin);
    response.setHeader('access-control-allow-credentials', 'true');
    if (request.method === 'OPTIONS') response.end();
    else site.answer(response, request);
  });
  return site;
}

for (const [name, answer] of Object.entries({
  408: status(408),
  429: status(429),
  503: status(503),
  'no answer': () => {},
  'a stalled download': (response) => response.write('Chur\n'),
  'a cut download': (response) =>
    response.write('Chur\n', () => setTimeout(() => response.destroy(), 100)),
})) {
  test(`the cache answers after ${name}`, async ({ page }) => {
    const site = await changeable(list('Bern'));
    await visit(page, site.url);
    site.answer = answer;
    // Less than the minute after which a silent server fails a load.
    test.setTimeout(30_000);
    expect((await visit(page, site.url))[0]).toBe('Bern');
  });
}

test('an answer that comes too late is kept for the next visit', async ({ page }) => {
  const site = await changeable(list('Bern'));
  await visit(page, site.url);
  let late;
  site.answer = (response) => (late = response);
  expect((await visit(page, site.url))[0]).toBe('Bern');
  list('Chur')(late);
  site.answer = status(503);
  const other = await page.context().newPage();
  await expect.poll(async () => (await visit(other, site.url))[0]).toBe('Chur');
});

for (const code of [401, 403, 404, 410]) {
  test(`a ${code} is an error, and the list is forgotten under every schema`, async ({ page }) => {
    const site = await changeable(list('Bern'));
    await visit(page, site.url);
    await visit(page, site.url, { header: false });
    site.answer = status(code);
    await expect(visit(page, site.url)).rejects.toThrow(failsWith(code));
    site.answer = status(503);
    await expect(visit(page, site.url, { header: false })).rejects.toThrow(failsWith(503));
  });
}

test('a no-store list is not kept, nor is the one before it', async ({ page }) => {
  const site = await changeable(list('Bern'));
  await visit(page, site.url);
  site.answer = list('Chur', { 'cache-control': 'private, No-Store' });
  expect((await visit(page, site.url))[0]).toBe('Chur');
  site.answer = status(503);
  await expect(visit(page, site.url)).rejects.toThrow(failsWith(503));
});

test("one token's rows never answer another, and no token is stored", async ({ page }) => {
  const headers = { etag: '"same"', 'cache-control': 'max-age=600' };
  const site = await changeable((response, request) =>
    list(request.headers.authorization, headers)(response),
  );
  const as = (authorization) => visit(page, site.url, { request: { headers: { authorization } } });
  await as('Secret');
  site.answer = status(503);
  expect(await as('Secret')).toEqual(['Secret', 'cached']);
  await expect(as('Other')).rejects.toThrow(failsWith(503));
  await expect(visit(page, site.url)).rejects.toThrow(failsWith(503));
  const other = { request: { headers: { authorization: 'Other' } } };
  expect(
    await page.evaluate(([url, other]) => failure(client.load(url, other)), [site.url, other]),
  ).toMatchObject({ code: 'network' });
  const keys = await page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('incipit'));
    return result(database.transaction('indexes').objectStore('indexes').getAllKeys());
  });
  expect(keys.join()).toMatch(/^(?!.*Secret).*list\.txt/);
});

for (const [name, options, headers] of [
  ['asked for with cookies', { request: { credentials: 'include' } }],
  ['marked private', {}, { 'cache-control': 'private' }],
]) {
  test(`a list that is ${name} answers only when the server vouches for it`, async ({ page }) => {
    const site = await changeable(list('Bern', headers));
    await visit(page, site.url, options);
    expect(await visit(page, site.url, options)).toEqual(['Bern', 'cached']);
    site.answer = status(503);
    await expect(visit(page, site.url, options)).rejects.toThrow(failsWith(503));
  });
}

test("a cookie signs in, and one session's rows never answer another", async ({
  page,
  context,
}) => {
  const site = await changeable((response, { headers: { cookie } }) =>
    (cookie ? list(cookie.split('=')[1], { 'cache-control': 'max-age=600' }) : status(401))(
      response,
    ),
  );
  const signIn = (value) => context.addCookies([{ name: 'session', value, url: site.url }]);
  const withCookies = () => visit(page, site.url, { request: { credentials: 'include' } });
  await signIn('Bern');
  await expect(visit(page, site.url)).rejects.toThrow(failsWith(401));
  expect(await withCookies()).toEqual(['Bern', 'read']);
  await signIn('Chur');
  expect(await withCookies()).toEqual(['Chur', 'read']);
  await context.clearCookies();
  await expect(withCookies()).rejects.toThrow(failsWith(401));
});

test('a URL that comes to redirect to another origin is followed, and stays fresh', async ({
  page,
  baseURL,
}) => {
  let text = 'Chur';
  const elsewhere = await serve((response, { method }) =>
    (method === 'GET' ? list(text) : status(405))(response),
  );
  let answer = list('Bern');
  const url = await serve(async (response, request) => {
    if (request.url === '/list.txt') return answer(response);
    const file = await fetch(baseURL + request.url, {
      headers: { accept: request.headers.accept },
    });
    response
      .setHeader('content-type', file.headers.get('content-type') ?? 'text/plain')
      .end(await file.text());
  });
  const ownOrigin = () => visit(page, url, {}, new URL(url).origin);
  await ownOrigin();
  answer = (response) => response.writeHead(302, { location: elsewhere }).end();
  expect(await ownOrigin()).toEqual(['Chur', 'read']);
  expect(await ownOrigin()).toEqual(['Chur', 'cached']);
  text = 'Genf';
  expect(await ownOrigin()).toEqual(['Genf', 'read']);
});
