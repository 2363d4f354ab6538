import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { rowsInView, show } from './helpers.js';

const MILLION = 1_000_000;
const SLOW = { timeout: 30_000 };

/** The largest gap or overlap between neighbours in view, headings among them. */
const misfit = (listbox) =>
  listbox.evaluate((element) => {
    const view = element.getBoundingClientRect();
    const boxes = [...element.querySelectorAll('.incipit-option, .incipit-heading')]
      .map((row) => row.getBoundingClientRect())
      .filter(({ top, bottom }) => bottom > view.top && top < view.bottom)
      .sort((a, b) => a.top - b.top);
    return Math.max(...boxes.slice(1).map(({ top }, i) => Math.abs(top - boxes[i].bottom)));
  });

for (const [name, props] of Object.entries({
  'wrapped rows': { rowHeight: 'auto' },
  sections: { groupBy: 'section' },
  'wrapped rows in sections': { rowHeight: 'auto', groupBy: 'section' },
})) {
  test(`a million ${name} lie edge to edge, and the last is reached`, async ({ page }) => {
    const { input, listbox, options, active } = await show(page, {
      list: ['varied', MILLION],
      ...props,
    });
    await input.press('ArrowDown');
    await expect(active).toHaveAttribute('aria-setsize', `${MILLION}`, SLOW);
    await expect.poll(() => misfit(listbox)).toBeLessThanOrEqual(1);

    await input.press('ArrowUp');
    await expect(active).toHaveAttribute('aria-posinset', `${MILLION}`);
    await expect(active).toBeInViewport({ ratio: 0.98 });
    for (let i = 0; i < 25; i++) await input.press('ArrowUp');
    await expect(active).toBeInViewport({ ratio: 0.98 });

    await listbox.evaluate((element) => (element.scrollTop = element.scrollHeight / 2));
    await expect
      .poll(async () => Math.abs((await rowsInView(listbox)).last / MILLION - 0.5))
      .toBeLessThan(0.01);
    await expect.poll(() => misfit(listbox)).toBeLessThanOrEqual(1);

    // Rows above are measured as they come, and must not move the ones in view.
    await page.waitForTimeout(400);
    const row = page.locator(`[aria-posinset="${(await rowsInView(listbox)).last - 2}"]`);
    await listbox.hover();
    await page.mouse.wheel(0, 150);
    await page.waitForTimeout(400);
    const { y } = await row.boundingBox();
    await page.mouse.wheel(0, -200);
    await expect.poll(async () => Math.round((await row.boundingBox()).y - y)).toBe(200);

    await listbox.evaluate((element) => (element.scrollTop = element.scrollHeight));
    await expect(page.locator(`[aria-posinset="${MILLION}"]`)).toBeInViewport({ ratio: 0.98 });
    expect(await options.count()).toBeLessThanOrEqual(60);
  });
}

test('sections are named groups, and pass axe', async ({ page }) => {
  const { input, listbox } = await show(page, { list: ['varied', 30], groupBy: 'section' });
  await input.press('ArrowDown');
  await expect(listbox.getByRole('group', { name: 'Section 0' }).getByRole('option')).toHaveCount(
    3,
  );
  await expect(listbox.locator('.incipit-heading').nth(1)).toHaveText('Section 1');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('wrapped rows are measured again when the field narrows', async ({ page }) => {
  const { listbox, options } = await show(page, {
    list: ['varied', 30],
    rowHeight: 'auto',
    alwaysOpen: true,
  });
  const { height } = await options.nth(2).boundingBox();
  expect(height).toBeGreaterThan(40);
  await page.setViewportSize({ width: 240, height: 600 });
  await expect
    .poll(async () => (await options.nth(2).boundingBox()).height)
    .toBeGreaterThan(height);
  await expect.poll(() => misfit(listbox)).toBeLessThanOrEqual(1);
});

test('a label that is cut off can be read, by pointer and by key', async ({ page }) => {
  const { input, options, status } = await show(page, { list: ['varied', 30] });
  await input.press('ArrowDown');
  await expect(status).toHaveText('30 results');
  await input.press('ArrowDown');
  await input.press('ArrowDown');
  const label = await options.nth(2).textContent();
  await expect(status).toHaveText(label);
  await expect(options.nth(2).locator('.incipit-name')).toHaveAttribute('title', label);
});
