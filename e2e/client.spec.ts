import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';

const lines = (count, prefix) =>
  Array.from({ length: count }, (_, i) => `${prefix}-${i}x\n`).join('');

/** A loopback server on an origin of its own. */
async function serve(respond) {
  const server = createServer((request, response) => {
    response.setHeader('access-control-allow-origin', '*');
    response.setHeader('access-control-expose-headers', 'etag');
    respond(response, request);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  servers.push(server);
  return `http://127.0.0.1:${server.address().port}/list.txt`;
}

const servers = [];
function stopServers() {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
}
test.afterEach(stopServers);

async function open(page) {
  await page.goto('/e2e/pages/client.html');
  await page.evaluate(() => {
    window.client = window.createClient();
    window.labels = async (query = '') =>
      (await window.client.search(query)).hits.map((hit) => hit.label);
    window.failure = (promise) =>
      promise.then(String, ({ name, code, message }) => ({ name, code, message }));
  });
}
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

test('a download gives partial results, then whole ones', async ({ page }) => {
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

test.describe('the cache', () => {
  /** One visit: the labels, and whether the file had to be read. */
  async function visit(page, url, options = {}) {
    await open(page);
    return page.evaluate(
      async ([url, options]) => {
        let wasRead = false;
        const onProgress = ({ phase }) => (wasRead ||= phase === 'reading');
        await client.load(url, { ...options, cache: true, onProgress });
        return [(await labels()).join(), wasRead ? 'read' : 'cached'];
      },
      [url, options],
    );
  }

  const TABLE = 'name,canton\nBern,BE\n';
  const serveTable = () => serve((response) => response.setHeader('etag', '"1"').end(TABLE));

  test('notices a changed file or schema, and works offline', async ({ page }) => {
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
    const url = await serve((response) =>
      response.end(`Bern\n${++visits > 1 ? 'Chur' : 'Genf'}\n`),
    );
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
});
