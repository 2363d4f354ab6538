import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { show } from './helpers.js';

const control = (page) => page.locator('.incipit-control').boundingBox();

/** Clicks where the row is, so that nothing is scrolled into view first. */
async function clickInPlace(page, row) {
  const { x, y } = await row.boundingBox();
  await page.mouse.click(x + 30, y + 10);
}

for (const frame of ['clipped', 'dialog']) {
  test(`the list is whole and clickable in a ${frame} frame @quick`, async ({ page }) => {
    const { input, options, popup, changes } = await show(page, { frame });
    await input.fill('par');
    await expect(options).toHaveCount(4);
    const [field, list] = [await control(page), await popup.boundingBox()];
    expect([list.x, list.width]).toEqual([field.x, field.width].map((n) => expect.closeTo(n, 0)));
    await clickInPlace(page, options.last());
    expect(await changes()).toEqual(['Parma']);
  });
}

test('Escape closes the list first, and the dialog next', async ({ page }) => {
  const { input, options, popup } = await show(page, { frame: 'dialog' });
  await input.fill('par');
  await expect(options).toHaveCount(4);
  await page.keyboard.press('Escape');
  await expect(popup).toBeHidden();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('the list flips above a low field, and follows it as the page scrolls @quick', async ({
  page,
}) => {
  const { input, options, popup } = await show(page, { frame: 'low' });
  await input.fill('town');
  await options.first().waitFor();
  const gaps = async () => {
    const [field, list] = [await control(page), await popup.boundingBox()];
    return { above: field.y - list.y - list.height, below: list.y - field.y - field.height };
  };
  expect((await gaps()).above).toBeCloseTo(6, 0);
  await page.evaluate(() => scrollBy(0, 400));
  await expect.poll(async () => (await gaps()).below).toBeCloseTo(6, 0);
});

test('the list shrinks to the visual viewport', async ({ page }) => {
  const { input, active, popup } = await show(page);
  await input.press('ArrowDown');
  await active.waitFor();
  const overflow = () =>
    popup.evaluate(
      (e) => e.getBoundingClientRect().bottom - visualViewport.offsetTop - visualViewport.height,
    );
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
  await expect.poll(overflow).toBeCloseTo(-8, 0);

  await input.press('ArrowUp');
  await expect(active).toHaveAttribute('aria-posinset', '214');
  await expect(active).toBeInViewport({ ratio: 0.99 });
});

test('an always-open list keeps its height when nothing matches', async ({ page }) => {
  const { input, status, popup } = await show(page, { alwaysOpen: true });
  await expect(status).toHaveText('214 results');
  const before = await popup.boundingBox();
  await input.fill('qqq');
  await expect(status).toHaveText('No matches');
  expect(await popup.boundingBox()).toEqual(before);
});

test('right to left, rows and buttons change sides', async ({ page }) => {
  const { input, options } = await show(page, { dir: 'rtl' });
  await input.fill('ال');
  await expect(options).toHaveCount(3);
  const { x, width } = await control(page);
  const name = await options.first().locator('bdi').boundingBox();
  const clear = await page.getByRole('button', { name: 'Clear' }).boundingBox();
  expect(name.x).toBeGreaterThan(x + width / 2);
  expect(clear.x).toBeLessThan(x + width / 2);
});

test('in forced colours the highlight shows, and with reduced motion nothing turns', async ({
  page,
}) => {
  await page.emulateMedia({ forcedColors: 'active', reducedMotion: 'reduce' });
  const { input, options, active } = await show(page, { autoHighlight: true });
  await input.fill('par');
  await expect(active).toHaveCSS('outline-style', 'solid');
  await expect(options.last()).toHaveCSS('outline-style', 'none');
  await expect(page.locator('.incipit-button svg').last()).toHaveCSS('transition-duration', '0s');
});

const parma = { id: 1, label: 'Parma', ranges: [], item: {} };
const states = {
  closed: [{ defaultValue: parma, required: true }],
  disabled: [{ defaultValue: [parma], multiple: true, disabled: true }],
  'open, with chips': [{ defaultValue: [parma], multiple: true, autoHighlight: true }, 'par', /4/],
  'aliases and typos': [{ autoHighlight: true }, 'monac', /result/],
  scrollable: [{}, 'town', /200/],
  'always open': [{ alwaysOpen: true, header: 'Name' }, 'town', /200/],
  empty: [{}, 'qqq', /No matches/],
  loading: [{ list: ['file', '/slow.txt'] }, 'a', /Loading/],
  error: [{ list: ['file', '/gone.txt'] }, 'a', /404/],
};

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing in any ${colorScheme} state`, async ({ page, context }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await context.route('**/slow.txt', () => {});
    await context.route('**/gone.txt', (route) => route.fulfill({ status: 404 }));
    for (const [name, [props, text, message]] of Object.entries(states)) {
      const { input, status, popup } = await show(page, props);
      // axe takes a page with no background of its own to be white.
      await page.addStyleTag({ content: 'html { background: Canvas }' });
      if (text) {
        await input.fill(text);
        await expect(status).toHaveText(message);
        await expect(popup).toBeVisible();
      }
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect
        .soft(
          violations.map(({ id, nodes }) => [id, nodes[0].failureSummary]),
          name,
        )
        .toEqual([]);
    }
  });
}

test('the headless example works', async ({ page }) => {
  await page.goto('/examples/headless/');
  await page.getByRole('combobox').fill('germ');
  await expect(page.getByRole('option').first()).toContainText('German');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.keyboard.press('Enter');
  await expect(page.getByText('Language code: de')).toBeVisible();
});

test('a detail describes its row, and gives way to the label', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 600 });
  const name = 'Springfield Gardens North';
  const state = 'Saint Vincent and the Grenadines';
  const props = { items: [{ name, state }], schema: { detail: 'state' }, alwaysOpen: true };
  const { options } = await show(page, props);
  const isCut = (part) => options.locator(part).evaluate((e) => e.scrollWidth > e.clientWidth);
  expect([await isCut('.incipit-name'), await isCut('.incipit-detail')]).toEqual([false, true]);

  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const option = nodes.find(({ role }) => role?.value === 'option');
  expect([option.name.value.trim(), option.description.value]).toEqual([name, state]);
});
