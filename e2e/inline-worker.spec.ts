import { expect, test } from '@playwright/test';

const PAGE = '/e2e/pages/inline-worker.html';
const ZIP = '/test/fixtures/files/with-readme.zip';
const ARCHIVE_CHUNK = /worker-archive/;

const load = (page, input) => page.evaluate((input) => window.load(input), input);

async function openWithPolicy(page, policy) {
  await page.route(PAGE, async (route) => {
    const headers = { 'content-type': 'text/html', 'content-security-policy': policy };
    await route.fulfill({ response: await route.fetch(), headers });
  });
  await page.goto(PAGE);
}

test('downloads a reader only when a file needs it, and only once @quick', async ({ page }) => {
  const requests = [];
  page.on('request', (request) => ARCHIVE_CHUNK.test(request.url()) && requests.push(request));
  await page.goto(PAGE);
  expect(await load(page, '/test/fixtures/files/one-column.csv')).toBe('Malmö');
  expect(requests).toHaveLength(0);
  expect(await load(page, ZIP)).toBe('Malmö');
  expect(await load(page, ZIP)).toBe('Malmö');
  expect(requests).toHaveLength(1);
});

test("fetches a URL's reader without waiting for the worker to ask", async ({ page }) => {
  await page.goto(PAGE);
  const request = page.waitForRequest(/worker-read-list/);
  await page.evaluate(() => {
    Worker.prototype.postMessage = () => {};
    void window.load('/test/fixtures/files/one-column.csv');
  });
  expect((await (await request).response()).ok()).toBe(true);
});

test("reads the code pages that Node lacks with the browser's own tables", async ({ page }) => {
  await page.goto(PAGE);
  const labels = await page.evaluate(async () => {
    const found = [];
    for (const [encoding, ...bytes] of [
      ['euc-kr', 0x8c, 0x63],
      ['big5', 0x9d, 0xef],
    ]) {
      await window.client.load(new Blob([Uint8Array.from(bytes)]), { encoding });
      found.push((await window.client.search('')).hits[0].label);
    }
    return found;
  });
  expect(labels).toEqual(['똠', '嘅']);
});

test("an on-demand reader's error keeps its code", async ({ page }) => {
  await page.goto(PAGE);
  const error = await load(page, '/test/fixtures/files/cut-short.json');
  expect(error).toMatchObject({ name: 'IncipitError', code: 'malformed' });
});

test('a reader that cannot be downloaded fails the load, and the old list stays', async ({
  page,
}) => {
  await page.route(ARCHIVE_CHUNK, (route) => route.abort());
  await page.goto(PAGE);
  await load(page, ['Oslo']);
  const error = await load(page, ZIP);
  expect(error).toMatchObject({ code: 'network', message: expect.stringContaining('reader') });
  expect(await page.evaluate(() => window.client.search('os'))).toMatchObject({ total: 1 });
});

test('starts without blob: in script-src, and says that readers need it', async ({ page }) => {
  await openWithPolicy(page, "script-src 'self' 'unsafe-inline'; worker-src blob:");
  expect(await load(page, ['Oslo'])).toBe('Oslo');
  const error = await load(page, ZIP);
  expect(error).toMatchObject({ code: 'worker', message: expect.stringContaining('script-src') });
});

test('reads any file under the policy that the docs give', async ({ page }) => {
  await openWithPolicy(page, "script-src 'self' 'unsafe-inline' blob:; worker-src blob:");
  expect(await load(page, ZIP)).toBe('Malmö');
});

for (const policy of ["worker-src 'self'", "require-trusted-types-for 'script'"]) {
  test(`under ${policy}, searches on the page's thread, and names the remedy`, async ({ page }) => {
    const warnings = [];
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
    await openWithPolicy(page, policy);
    expect(await load(page, ['Oslo'])).toBe('Oslo');
    expect(await load(page, ZIP)).toBe('Malmö');
    expect([warnings, page.workers()]).toEqual([[expect.stringContaining('createWorker')], []]);
  });
}

test('a disposed client lets go of its worker', async ({ page }) => {
  await page.goto(PAGE);
  await page.evaluate(() => {
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        window.started = new WeakRef(this);
      }
    };
  });
  await load(page, ['Oslo']);
  await page.evaluate(() => {
    window.client.dispose();
  });
  await expect(async () => {
    await page.requestGC();
    expect(await page.evaluate(() => window.started.deref() === undefined)).toBe(true);
  }).toPass({ timeout: 10_000 });
});
