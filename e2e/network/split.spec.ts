import { expect, test } from '@playwright/test';
import { buildIndex } from '../../src/core.js';
import { split } from '../../test/core/split-files.js';
import { show } from '../component/helpers.js';
import { open, serve, stopServers } from './helpers.js';

test.afterEach(stopServers);

const rows = [
  ...Array.from({ length: 2000 }, (_, i) => ({ id: `t${i}`, name: `Town${i} ${i % 7}` })),
  ...['Paris', 'Parma', 'London'].map((name) => ({ id: name.toLowerCase(), name })),
];
const TOO_MANY = '32+ results. Type more to narrow them.';
const filesOf = (rows) =>
  split(buildIndex(rows, { label: 'name', id: 'id' }), { partBytes: 1000, maxParts: 10 });

async function showSplit(page, props, files = filesOf(rows)) {
  const site = { files, requests: [] };
  const url = await serve(async (response, request) => {
    response.setHeader('access-control-allow-headers', 'authorization');
    if (request.method === 'OPTIONS') return response.end();
    if (request.headers.authorization !== 'token') return response.writeHead(401).end();
    site.requests.push(request.url);
    await site.hold;
    response.end(site.files.get(request.url.slice(1)) ?? '<!doctype html><title>Home</title>');
  });
  const list = ['file', new URL('index.incipit', url).href];
  return {
    site,
    ...(await show(page, { list, request: { headers: { authorization: 'token' } }, ...props })),
  };
}

test('typing fetches only what was typed, and a value is found by its id @quick', async ({
  page,
}) => {
  const { site, input, options } = await showSplit(page, { defaultValue: 'london' });
  await expect(input).toHaveValue('London');
  await input.fill('town');
  await expect(options.first()).toHaveText('Town0 0');
  await page.waitForTimeout(500);
  expect(site.requests).toHaveLength(3);
  await input.fill('town1234');
  await expect(options.first()).toHaveText('Town1234 2');
});

test('a named field on a list built without ids warns, for one more download', async ({ page }) => {
  const files = split(buildIndex(rows, { label: 'name' }), { partBytes: 1000, maxParts: 10 });
  const warned = page.waitForEvent('console', (message) => message.type() === 'warning');
  const { site } = await showSplit(page, { name: 'city' }, files);
  expect((await warned).text()).toContain('Build it with --id id.');
  expect(site.requests).toHaveLength(2);
});

test('known rows show while a part is slow, and the rest follow', async ({ page }) => {
  const { site, input, status } = await showSplit(page);
  await input.fill('town');
  await expect(status).toHaveText(TOO_MANY);
  let release;
  site.hold = new Promise((resolve) => (release = resolve));
  await input.fill('town100');
  await expect(status).toContainText('so far');
  release();
  await expect(status).toHaveText('11 results');
});

test('a list that cannot be fetched whole says so from the start', async ({ page }) => {
  const { input, listbox, status, options } = await showSplit(page);
  await input.fill('town');
  await expect(status).toHaveText(TOO_MANY);
  await listbox.evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(options.last()).toHaveAttribute('aria-posinset', '32');
  await expect(options.last()).toBeInViewport();
  await expect(status).toHaveText(TOO_MANY);
});

test("the host's page in place of a part gives Retry, and a new deployment heals", async ({
  page,
}) => {
  const { site, input, options, status } = await showSplit(page);
  await expect.poll(() => site.requests).toHaveLength(1);
  const { files } = site;
  site.files = new Map([['index.incipit', files.get('index.incipit')]]);
  await input.fill('par');
  await expect(status).toContainText('Search failed');
  await expect(options).toHaveCount(0);
  site.files = files;
  await page.getByRole('button', { name: 'Retry' }).click();
  await expect(options).toHaveText(['Paris', 'Parma']);

  site.files = filesOf([{ id: 1, name: 'Townsville' }]);
  await input.fill('town');
  await expect(options).toHaveText(['Townsville']);
});

test('steady typing on a slow line gets partial rows, and a later page shows progress', async ({
  page,
}) => {
  const { site, input, status, listbox } = await showSplit(page, { debounceMs: 0 });
  await input.fill('town1');
  await expect(status).toHaveText(TOO_MANY);
  site.hold = new Promise(() => {});
  const typing = input.pressSequentially('0'.repeat(40), { delay: 100 });
  await expect(status).not.toHaveText(TOO_MANY);
  expect((await input.inputValue()).length).toBeLessThan(40);
  await typing;

  site.hold = undefined;
  await input.fill('town15');
  await expect(status).toHaveText('111 results');
  site.hold = new Promise(() => {});
  await listbox.evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(page.locator('.incipit-progress')).toBeVisible();
});

test('a returning visitor gets a new list from a host that sends no Cache-Control', async ({
  page,
}) => {
  let files;
  const url = await serve((response, request) => {
    response.setHeader('last-modified', 'Mon, 01 Jan 2001 00:00:00 GMT');
    response.end(files.get(request.url.slice(1)));
  });
  for (const name of ['Bern', 'Chur']) {
    files = filesOf([{ id: 1, name }]);
    await open(page);
    const head = new URL('index.incipit', url).href;
    expect(await page.evaluate((head) => client.load(head).then(() => labels()), head)).toEqual([
      name,
    ]);
  }
});
