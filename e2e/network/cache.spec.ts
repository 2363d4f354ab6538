import { expect, test } from '@playwright/test';
import { open, serve, stopServers, visit } from './helpers.js';

test.afterEach(stopServers);
test.beforeEach(({ page }) => open(page));

const TABLE = 'name,canton\nBern,BE\n';
const serveTable = () => serve((response) => response.setHeader('etag', '"1"').end(TABLE));

test('notices a changed file or schema, and works offline @quick', async ({ page }) => {
  let text = TABLE;
  const url = await serve((response) => response.setHeader('etag', `"${text.length}"`).end(text));
  expect(await visit(page, url)).toEqual(['Bern', 'read']);
  expect(await visit(page, url)).toEqual(['Bern', 'cached']);
  expect(await visit(page, url, { label: 'canton' })).toEqual(['BE', 'read']);
  text += 'Chur,GR\n';
  expect(await visit(page, url)).toEqual(['Bern,Chur', 'read']);
  stopServers();
  expect(await visit(page, url)).toEqual(['Bern,Chur', 'cached']);
});

test('asks its own origin only whether the file has changed', async ({ page }) => {
  const url = '/test/fixtures/files/one-column.csv';
  await visit(page, url);
  const answer = page
    .context()
    .waitForEvent('response', (response) => response.url().endsWith(url));
  expect((await visit(page, url))[1]).toBe('cached');
  expect((await answer).status()).toBe(304);
});

test('reads again when the server cannot say whether the file changed', async ({ page }) => {
  let visits = 0;
  const url = await serve((response) => response.end(`Bern\n${++visits > 1 ? 'Chur' : 'Genf'}\n`));
  await visit(page, url);
  expect(await visit(page, url)).toEqual(['Bern,Chur', 'read']);
});

/** Damages the stored entry, or makes it one from before details were guessed. */
function spoil(page, how) {
  return page.evaluate(async (how) => {
    const database = await new Promise(
      (resolve) => (indexedDB.open('incipit').onsuccess = (e) => resolve(e.target.result)),
    );
    const transaction = database.transaction('indexes', 'readwrite');
    transaction.objectStore('indexes').openCursor().onsuccess = ({
      target: { result: cursor },
    }) => {
      const { value } = cursor;
      if (how === 'damage') value.bytes[value.bytes.length - 40] ^= 1;
      else delete value.guesses;
      cursor.update(value);
    };
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, how);
}

test('rebuilds a damaged entry', async ({ page }) => {
  const url = await serveTable();
  await visit(page, url);
  await spoil(page, 'damage');
  expect(await visit(page, url)).toEqual(['Bern', 'read']);
  expect(await visit(page, url)).toEqual(['Bern', 'cached']);
});

test('renews an entry with old guesses, but opens it when it cannot', async ({ page }) => {
  let isCut = false;
  const url = await serve((response) => {
    response.setHeader('etag', '"1"');
    if (isCut) response.write('name', () => setTimeout(() => response.destroy(), 100));
    else response.end(TABLE);
  });
  await visit(page, url);
  await spoil(page, 'age');
  expect(await visit(page, url)).toEqual(['Bern', 'read']);
  expect(await visit(page, url)).toEqual(['Bern', 'cached']);

  await spoil(page, 'age');
  isCut = true;
  expect((await visit(page, url))[0]).toBe('Bern');
  stopServers();
  expect(await visit(page, url)).toEqual(['Bern', 'cached']);
});

test('does without storage that is full', async ({ page, baseURL }) => {
  const session = await page.context().newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin: baseURL, quotaSize: 1 });
  const url = await serveTable();
  await visit(page, url);
  expect(await visit(page, url)).toEqual(['Bern', 'read']);
});

test('does without storage that another tab blocks', async ({ page, context }) => {
  const other = await context.newPage();
  await open(other);
  await other.evaluate(async () => {
    await new Promise(
      (resolve) =>
        (indexedDB.open('incipit').onsuccess = (e) => resolve((window.held = e.target.result))),
    );
    indexedDB.deleteDatabase('incipit');
  });
  expect(await visit(page, await serveTable())).toEqual(['Bern', 'read']);
});

test('is filled by two tabs at once', async ({ page, context }) => {
  const url = await serveTable();
  const visits = await Promise.all([page, await context.newPage()].map((tab) => visit(tab, url)));
  expect(visits.map(([labels]) => labels)).toEqual(['Bern', 'Bern']);
  expect(await visit(page, url)).toEqual(['Bern', 'cached']);
});
