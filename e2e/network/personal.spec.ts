// The options that rank for one person, on their way through a real worker and a real server.
import { expect, test } from '@playwright/test';
import { getRequestListener } from '@hono/node-server';
import { buildIndex } from '../../src/core.js';
import { createHandler } from '../../src/server.js';
import { open, serve, stopServers } from './helpers.js';

test.afterEach(stopServers);
test.beforeEach(({ page }) => open(page));

const TOWNS = [
  { id: 1, name: 'Halifax', land: 'CA', lat: 44.6, lon: -63.6, people: 440 },
  { id: 2, name: 'Halle', land: 'DE', lat: 51.5, lon: 12, people: 238 },
  { id: 3, name: 'Halton', land: 'GB', lat: 53.8, lon: -1.5, people: 9 },
];
const SCHEMA = { label: 'name', id: 'id', weight: 'people', location: ['lat', 'lon'] };
const CASES = [
  [{}, [1, 2, 3]],
  [{ near: { lat: 53.8, lon: -1.5 } }, [3, 2, 1]],
  [{ prefer: { land: 'DE' } }, [2, 1, 3]],
  [{ pinned: [3] }, [3, 1, 2]],
  [{ filter: { land: { not: 'DE' }, people: { lt: 400 } } }, [3]],
];

async function expectEveryOrder(page, partial) {
  for (const [options, ids] of CASES) {
    const found = await page.evaluate((options) => client.search('hal', options), options);
    expect([options, found.hits.map(({ id }) => Number(id)), found.partial]).toEqual([
      options,
      ids,
      partial,
    ]);
  }
}

test('items in a worker', async ({ page }) => {
  await page.evaluate((list) => client.load(...list), [TOWNS, SCHEMA]);
  await expectEveryOrder(page);
});

test('a file that is still arriving', async ({ page }) => {
  const others = Array.from({ length: 600 }, (_, i) => `${i + 4},Town ${i},US,,,1`);
  const lines = [Object.keys(TOWNS[0]), ...TOWNS.map(Object.values), ...others];
  const url = await serve((response) => response.write(`${lines.join('\n')}\n`));
  await page.evaluate((list) => void client.load(...list).catch(() => {}), [url, SCHEMA]);
  await expectEveryOrder(page, true);
});

test('a server on another origin, also for a question too long for a URL', async ({ page }) => {
  const handler = createHandler(buildIndex(TOWNS, SCHEMA), {
    columns: Object.keys(TOWNS[0]),
  });
  const listener = getRequestListener(handler, { overrideGlobalObjects: false });
  const url = await serve((response, request) => listener(request, response));
  await page.evaluate(async (url) => {
    window.client = (await import('/src/client.ts')).createHttpSource(url);
  }, url);
  await expectEveryOrder(page);

  const id = [2, ...Array.from({ length: 999 }, () => crypto.randomUUID())];
  const { hits } = await page.evaluate((id) => client.search('hal', { filter: { id } }), id);
  expect(hits).toMatchObject([{ label: 'Halle' }]);
});
