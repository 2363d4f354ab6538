import { expect, test } from '@playwright/test';

async function open(page, fields) {
  const started = [];
  page.on('worker', (worker) => started.push(worker));
  await page.goto(`/e2e/pages/many-fields.html?${fields}`);
  return {
    started,
    press: (name) => page.getByRole('button', { name }).click(),
    async find(field, row) {
      await page.getByRole('combobox').nth(field).fill(`row ${row}`);
      await expect(page.getByRole('option').first()).toHaveText(`Field ${field} row ${row}`, {
        timeout: 40_000,
      });
      await page.keyboard.press('Escape');
    },
  };
}

test('200 short lists share a worker, and one that grows long gets its own', async ({ page }) => {
  test.slow();
  const { started, press, find } = await open(page, 200);
  await find(199, 7);
  await find(0, 12);
  expect(started).toHaveLength(1);
  await press('Lengthen');
  await find(0, 1999);
  await find(1, 3);
  expect(started).toHaveLength(2);
});

test('an editor that comes and goes starts two workers at most', async ({ page }) => {
  const { started, press, find } = await open(page, 0);
  async function edit() {
    await press('Edit');
    await find(0, 5);
    await press('Edit');
  }
  await edit();
  await expect.poll(() => page.workers().length).toBe(0);
  await edit();
  await edit();
  await page.waitForTimeout(3000);
  await edit();
  expect(started).toHaveLength(2);
});

test('when the worker dies, the lists move to a new one', async ({ page }) => {
  const { started, find } = await open(page, 3);
  await find(0, 5);
  await started[0].evaluate(() => void setTimeout(() => reportError(new Error('Out of memory'))));
  await expect.poll(() => started.length).toBe(2);
  await find(2, 6);
  await find(0, 7);
  await expect(page.locator('[data-status=error]')).toHaveCount(0);
});
