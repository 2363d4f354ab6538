import { expect, test } from '@playwright/test';

const locksHeld = (page) => page.evaluate(async () => (await navigator.locks.query()).held.length);

async function start(page) {
  await page.goto('/e2e/pages/client.html');
  await page.evaluate(() => {
    const createWorker = () =>
      (window.worker = new Worker('/e2e/pages/busy-worker.ts', { type: 'module' }));
    window.client = createClient({ createWorker });
    window.outcome = (query) =>
      client.search(query).then(
        ({ hits }) => hits.map((hit) => hit.label),
        ({ message }) => message,
      );
    return client.load(['Bern', 'Block Island']);
  });
}

const search = (page, query) => page.evaluate((query) => outcome(query), query);

test('an idle worker holds no lock, and one that then blocks keeps its list', async ({ page }) => {
  await start(page);
  await expect.poll(() => locksHeld(page)).toBe(1);
  await expect.poll(() => locksHeld(page)).toBe(0);
  expect(await search(page, 'block')).toEqual(['Block Island']);
  expect(await search(page, 'bern')).toEqual(['Bern']);
});

test('without Web Locks, a worker that blocks keeps its list too', async ({ page }) => {
  await page.addInitScript(() => delete Navigator.prototype.locks);
  await start(page);
  expect(await search(page, 'block')).toEqual(['Block Island']);
});

test.describe('the lock does not hide the death of a worker', () => {
  test.describe.configure({ timeout: 20_000 });

  test('that closes itself', async ({ page }) => {
    await start(page);
    expect(await search(page, 'close')).toMatch(/worker stopped/);
  });

  test('that is terminated while it blocks', async ({ page }) => {
    await start(page);
    await page.evaluate(() => void setTimeout(() => worker.terminate(), 1000));
    expect(await search(page, 'block')).toMatch(/worker stopped/);
  });
});
