import { expect, test } from '@playwright/test';
import { open, serve, stopServers } from './network/helpers.js';

const lines = (count, prefix) =>
  Array.from({ length: count }, (_, i) => `${prefix}-${i}x\n`).join('');

test.afterEach(stopServers);
test.beforeEach(({ page }) => open(page));

test.describe('a failed download keeps the old list', () => {
  const html = '<!doctype html><html><body><div id="root"></div></body></html>';
  for (const [name, respond, code, message] of [
    ['a status', (response) => response.writeHead(404).end(), 'network', /list\.txt.*404/],
    ['no answer', (response) => response.destroy(), 'network', /request failed/],
    [
      'a fallback page',
      (response) => response.end(html),
      'unsupported',
      /list\.txt.*fallback page/,
    ],
    [
      'a broken connection',
      (response) => response.write(lines(9, 'a'), () => setTimeout(() => response.destroy(), 100)),
      'network',
      /connection broke/,
    ],
  ]) {
    test(name, async ({ page }) => {
      const outcome = await page.evaluate(
        async (url) => {
          await client.load(['Bern']);
          return [await failure(client.load(url)), await labels()];
        },
        await serve(respond),
      );
      expect(outcome).toEqual([
        { name: 'IncipitError', code, message: expect.stringMatching(message) },
        ['Bern'],
      ]);
    });
  }
});

test('a download gives partial results, then whole ones @quick', async ({ page }) => {
  let open;
  const url = await serve((response) => (open = response).write(`Bern\n${lines(600, 'a')}`));
  const early = await page.evaluate((url) => {
    window.loaded = client.load(url);
    return client.search('b');
  }, url);
  expect(early).toMatchObject({ total: 1, partial: true });

  open.end('Basel\n');
  const late = await page.evaluate(() => window.loaded.then(() => client.search('b')));
  expect([late.total, late.partial]).toEqual([2, undefined]);
});

test('cancelling a load closes its connection, and drops its partial results', async ({ page }) => {
  let isClosed = false;
  const url = await serve((response) =>
    response.on('close', () => (isClosed = true)).write(lines(20_000, 'a')),
  );
  const outcome = await page.evaluate(async (url) => {
    const controller = new AbortController();
    const load = failure(client.load(url, { signal: controller.signal }));
    await client.search('a');
    controller.abort();
    return [(await load).name, await labels(), client.getStatus().state];
  }, url);
  expect(outcome).toEqual(['AbortError', [], 'idle']);
  await expect.poll(() => isClosed).toBe(true);
});

test('the old list answers while a million rows are indexed, and cancelling stops the work', async ({
  page,
}) => {
  const outcome = await page.evaluate(async () => {
    let notices = 0;
    const client = createClient({
      createWorker() {
        const worker = new Worker('/src/worker.ts', { type: 'module' });
        worker.addEventListener('message', ({ data }) => (notices += Number('progress' in data)));
        return worker;
      },
    });
    await client.load(['Bern']);
    const controller = new AbortController();
    const names = Array.from({ length: 1e6 }, (_, i) => `name ${i}`);
    await new Promise((resolve) => {
      const onProgress = ({ phase }) => phase === 'indexing' && resolve();
      client.load(names, { signal: controller.signal, onProgress }).catch(() => {});
    });
    const during = (await client.search('')).total;
    controller.abort();
    const after = (await client.search('')).total;
    const before = notices;
    await new Promise((resolve) => setTimeout(resolve, 300));
    return { during, after, laterNotices: notices - before };
  });
  expect(outcome).toEqual({ during: 1, after: 1, laterNotices: 0 });
});

test.describe('no call hangs', () => {
  test('when the worker never starts', async ({ page }) => {
    const outcomes = await page.evaluate(() => {
      const client = createClient({
        createWorker: () => new Worker('/no/such/worker.js', { type: 'module' }),
      });
      return Promise.all([client.load(['a']), client.search('a'), client.add(['b'])].map(failure));
    });
    const error = {
      name: 'IncipitError',
      code: 'worker',
      message: expect.stringMatching(/did not start/),
    };
    expect(outcomes).toEqual([error, error, error]);
  });

  test('but a worker whose script is slow to come is waited for', async ({ page, context }) => {
    await page.clock.install();
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await context.route('**/slow.js', async (route) => {
      await released;
      await route.fulfill({ contentType: 'text/javascript', body: "import '/src/worker.ts';" });
    });
    await page.evaluate(
      () =>
        new Promise((started) => {
          const createWorker = () => (started(), new Worker('/slow.js', { type: 'module' }));
          window.loaded = createClient({ createWorker }).load(['a']);
        }),
    );
    await page.clock.runFor(45_000);
    release();
    expect(await page.evaluate(() => window.loaded)).toMatchObject({ size: 1 });
  });

  test('when the worker is killed, and the next load starts another', async ({ page }) => {
    const outcome = await page.evaluate(async () => {
      let worker;
      const client = createClient({
        createWorker: () => (worker = new Worker('/src/worker.ts', { type: 'module' })),
      });
      await client.load(['a']);
      worker.terminate();
      const error = await failure(client.search('a'));
      await client.load(['b']);
      return [error, (await client.search('b')).total];
    });
    expect(outcome).toEqual([
      { name: 'IncipitError', code: 'worker', message: expect.stringMatching(/stopped/) },
      1,
    ]);
  });
});
