import { expect, test } from '@playwright/test';
import { rowsInView, show } from './helpers.js';

// Playwright hides scrollbars unless told not to, and these tests drag one.
test.use({
  launchOptions: async ({ launchOptions }, provide) =>
    provide({ ...launchOptions, ignoreDefaultArgs: ['--hide-scrollbars'] }),
});

const REST_MS = 400;

async function openList(page, props) {
  const field = await show(page, props);
  await field.input.press('ArrowDown');
  await expect(field.active).toHaveText('Row 00000001', { timeout: 40_000 });
  const first = async () => (await rowsInView(field.listbox)).first;
  const last = async () => (await rowsInView(field.listbox)).last;
  return { ...field, first, last };
}

async function dragThumb(page, listbox, fraction) {
  const { x, y, width, height } = await listbox.boundingBox();
  await page.mouse.move(x + width - 7, y + 24);
  await page.mouse.down();
  await page.mouse.move(x + width - 7, y + height * fraction, { steps: 12 });
  await page.mouse.up();
}

for (const [kind, total] of [
  ['client', 1_000_000],
  ['madeOnDemand', 20_000_000],
]) {
  test(`${total} rows by scrollbar, wheel and keyboard`, async ({ page }) => {
    const { input, listbox, options, active, first, last } = await openList(page, {
      list: [kind, total],
    });
    await page.waitForTimeout(REST_MS);

    await dragThumb(page, listbox, 1.1);
    await expect.poll(last).toBe(total);
    await expect(options.last()).toHaveText(`Row ${String(total).padStart(8, '0')}`);
    await expect(options.last()).toHaveAttribute('aria-setsize', String(total));
    await expect(active).toHaveText('Row 00000001');
    expect(await options.count()).toBeLessThan(20);

    await input.press('ArrowDown');
    await expect.poll(first).toBe(2);
    await dragThumb(page, listbox, 0.5);
    await expect.poll(async () => Math.round(((await first()) / total) * 10)).toBe(5);

    await page.waitForTimeout(REST_MS);
    let expected = await first();
    await listbox.hover();
    for (const pixels of [120, 120, 2000, -400, -4000]) {
      await page.mouse.wheel(0, pixels);
      expected += pixels / 40;
      await page.waitForTimeout(REST_MS);
      await expect.poll(first).toBe(expected);
    }

    await input.press('Home');
    await input.press('ArrowUp');
    await expect.poll(last).toBe(total);
    await input.press('PageUp');
    await expect(active).toHaveAttribute('aria-posinset', String(total - 8));
    await expect(active).toBeInViewport({ ratio: 0.99 });
  });
}

for (const props of [{ rowHeight: 'auto' }, { groupBy: 'section' }]) {
  test(`the thumb reaches the last of a million with ${Object.keys(props)}`, async ({ page }) => {
    const { listbox, last } = await openList(page, {
      list: ['varied', 1_000_000],
      ...props,
    });
    await page.waitForTimeout(REST_MS);
    await dragThumb(page, listbox, 1.1);
    await expect.poll(last).toBe(1_000_000);
  });
}

test('an unbroken wheel passes every row, out of the window and back', async ({ page }) => {
  const { listbox, first } = await openList(page, { list: ['madeOnDemand', 1_000_000] });
  await listbox.hover();
  const spin = async (direction) => {
    for (let turn = 0; turn < 130; turn++) {
      await page.mouse.wheel(0, direction * 3600);
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }
  };
  await spin(1);
  await expect.poll(first).toBe(1 + 130 * 90);
  await spin(-1);
  await expect.poll(first).toBe(1);
});

test('a new query scrolls to the top, and so does reopening', async ({ page }) => {
  const { input, listbox, first } = await openList(page, { list: ['client', 50_000] });
  for (const keys of [['r'], ['Escape', 'Alt+ArrowDown']]) {
    await dragThumb(page, listbox, 0.5);
    await expect.poll(first).toBeGreaterThan(20_000);
    for (const key of keys) await input.press(key);
    await expect.poll(first).toBe(1);
  }
});

test('a short array that was scrolled opens at its top again', async ({ page }) => {
  const { input, listbox } = await show(page, {
    items: Array.from({ length: 300 }, (_, i) => ({ name: `Row ${i}`, aliases: [] })),
  });
  const first = async () => (await rowsInView(listbox)).first;
  await input.press('Alt+ArrowDown');
  await expect.poll(first).toBe(1);
  await dragThumb(page, listbox, 0.5);
  await expect.poll(first).toBeGreaterThan(100);
  await input.press('Escape');
  await input.press('Alt+ArrowDown');
  await expect.poll(first).toBe(1);
});

test('a live change keeps the same rows in view', async ({ page }) => {
  const { listbox, options, status, first } = await openList(page, { list: ['client', 50_000] });
  await dragThumb(page, listbox, 0.5);
  await page.waitForTimeout(REST_MS);
  const position = await first();
  const row = options.filter({ hasText: String(position).padStart(8, '0') });
  const before = await row.boundingBox();

  await page.evaluate(() => window.props.source.add(['A first', 'A second']));
  await expect(status).toHaveText('50,002 results');
  expect([await first(), await row.boundingBox()]).toEqual([position + 2, before]);
});

test('the list stays full when the row height changes', async ({ page }) => {
  const { listbox, first } = await openList(page, { list: ['madeOnDemand', 5000] });
  await listbox.hover();
  await page.mouse.wheel(0, 4000);
  await expect.poll(first).toBe(101);
  await page.evaluate(() => window.update({ rowHeight: 20 }));
  await expect.poll(() => rowsInView(listbox)).toEqual({ first: 201, last: 216 });
});

test('a very tall list of low rows is full, with at most 60 in the DOM', async ({ page }) => {
  await page.setViewportSize({ width: 600, height: 2400 });
  const { listbox, options, first, last } = await openList(page, {
    list: ['madeOnDemand', 1_000_000],
    alwaysOpen: true,
    rowHeight: 20,
    style: { '--incipit-list-height': '2000px' },
  });
  await listbox.hover();
  await page.mouse.wheel(0, 10_010);
  await expect.poll(first).toBe(501);
  await expect.poll(last).toBeGreaterThan(550);
  expect(await options.count()).toBeLessThanOrEqual(60);
});
