// The sheet, on the settings example, in Chromium as a phone. A lower view stands for the keyboard.
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { serveSettings } from './site.js';

const PHONE = { width: 360, height: 420 };
test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

let site;
test.beforeAll(async () => void (site = await serveSettings()));
test.afterAll(() => site.close());
test.beforeEach(async ({ page }) => {
  page.on('pageerror', (error) => expect.soft(error).toBeUndefined());
  const code = page.waitForResponse(/sheet-/);
  await page.goto(site.url);
  await (await code).finished();
  await page.locator('.incipit-more').waitFor();
});

const field = (page, name) => page.getByRole('combobox', { name });
const sheetOf = (page) => page.locator('[data-sheet] .incipit-popup');
const placeOf = (page) =>
  page.evaluate(() => [
    scrollY,
    document.documentElement.scrollHeight,
    document.body.innerHTML.includes('popover'),
  ]);

test('fills the view down to the keyboard, and leaves the page where it was', async ({ page }) => {
  await page.evaluate(() => scrollTo(0, 90));
  const input = field(page, 'Country');
  await expect(input).toHaveValue('Germany');
  const before = await placeOf(page);
  await input.evaluate((element) => {
    window.blurs = 0;
    element.addEventListener('blur', () => window.blurs++);
  });
  await input.tap();
  await expect(page.getByRole('option', { name: 'Germany' })).toBeInViewport({ ratio: 0.9 });
  for (const height of [PHONE.height, 260, PHONE.height]) {
    await page.setViewportSize({ ...PHONE, height });
    await expect
      .poll(() => sheetOf(page).boundingBox())
      .toEqual({ x: 0, y: 0, width: 360, height });
    const list = await page.getByRole('listbox').boundingBox();
    expect(list.height).toBeGreaterThan(height - 100);
    expect((await input.boundingBox()).y).toBeLessThan(20);
  }

  await page.mouse.move(100, 400);
  await page.mouse.wheel(0, 200);
  await page.keyboard.type('port');
  await page.getByRole('option', { name: 'Portugal' }).tap();
  await expect(input).toHaveValue('Portugal');
  expect(await placeOf(page)).toEqual(before);
  expect(await page.evaluate(() => window.blurs)).toBe(0);
});

test('Back keeps the value, also after the keyboard was closed', async ({ page }) => {
  const input = field(page, 'Country');
  await input.tap();
  await page.keyboard.type('spa');
  await input.blur();
  await expect(page.getByRole('option', { name: 'Spain' })).toBeVisible();
  await page.getByRole('button', { name: 'Back' }).tap();
  await expect(sheetOf(page)).toHaveCount(0);
  await expect(input).toHaveValue('Germany');
  await expect(input).not.toBeFocused();
  await expect(page.locator('.incipit-not-chosen')).toHaveText('Not chosen: spa');
});

test('several choices are made in one visit, and saved', async ({ page }) => {
  await expect(page.locator('.incipit-more')).toHaveText('+3');
  await page.locator('.incipit-more').tap();
  await page.keyboard.type('ital');
  await page.getByRole('option', { name: 'Italian' }).tap();
  await page.keyboard.type('germ');
  await page.getByRole('option', { name: 'German' }).tap();
  await page.getByRole('button', { name: 'Back' }).tap();
  await page.getByRole('button', { name: 'Save' }).tap();
  await expect(page.locator('output')).toHaveText(
    'Saved: editor, DE, Europe/Berlin, en, fr, pt, sv, it',
  );
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing in the form or its sheets, in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    const violations = async () => (await new AxeBuilder({ page }).analyze()).violations;
    expect(await violations()).toEqual([]);
    for (const name of ['Time zone', 'Languages']) {
      await field(page, name).tap();
      await page.getByRole('option').first().waitFor();
      expect(await violations()).toEqual([]);
      await page.keyboard.press('Escape');
    }
  });
}

test('the text is 16px on a touch screen, whatever the page sets', async ({ page }) => {
  await page.addStyleTag({ content: 'form { font-size: 13px }' });
  await expect(field(page, 'Role')).toHaveCSS('font-size', '16px');
});

test('a wide screen gets a popup', async ({ page }) => {
  await page.setViewportSize({ width: 900, height: 700 });
  await field(page, 'Country').tap();
  await page.getByRole('option').first().waitFor();
  await expect(sheetOf(page)).toHaveCount(0);
});
