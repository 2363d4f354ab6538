import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { show } from './helpers.js';

const LONG = 'Llanfairpwllgwyngyllgogerychwyrndrobwllllantysiliogogogoch';
const PLACES = {
  items: [
    { name: 'Springfield', state: 'Illinois' },
    { name: 'Springfield', state: 'Ohio' },
    { name: LONG, state: 'Wales' },
    { name: 'Kingstown', state: 'Saint Vincent and the Grenadines' },
  ],
  schema: { label: 'name', detail: 'state' },
};
const detailOf = (page) => page.locator('.incipit-control .incipit-detail');

test.use({ viewport: { width: 320, height: 600 } });

test.describe('the detail of a value', () => {
  test('shows beside the label and describes the input, until the text is edited', async ({
    page,
  }) => {
    const { input, options } = await show(page, { ...PLACES, 'aria-describedby': 'hint' });
    await page.locator('h1').evaluate((heading) => (heading.id = 'hint'));
    await input.fill('spr');
    await options.last().click();
    await expect(input).toHaveValue('Springfield');
    await expect(detailOf(page)).toHaveText('Ohio');
    await expect(input).toHaveAccessibleDescription('Ohio Autocomplete');
    await expect(input).not.toHaveAttribute('title');
    await input.press('Backspace');
    await expect(detailOf(page)).toHaveCount(0);
    await expect(input).toHaveAttribute('aria-describedby', 'hint');
  });

  for (const dir of ['ltr', 'rtl']) {
    test(`follows the text in the input's own font, ${dir}, and lets clicks through`, async ({
      page,
    }) => {
      const { input } = await show(page, { ...PLACES, dir });
      await page.addStyleTag({ content: '.incipit-input { font: 22px monospace }' });
      await page.evaluate(() => window.update({ value: 1 }));
      await expect(detailOf(page)).toBeVisible();
      const textWidth = await input.evaluate(({ value }) => {
        const context = document.createElement('canvas').getContext('2d');
        context.font = '22px monospace';
        return context.measureText(value).width;
      });
      await expect(async () => {
        const [a, b] = [await input.boundingBox(), await detailOf(page).boundingBox()];
        const start = dir === 'ltr' ? b.x - a.x : a.x + a.width - b.x - b.width;
        expect(start).toBeCloseTo(6 + textWidth + 11, 0);
      }).toPass({ timeout: 10_000 });
      const isInputOnTop = await detailOf(page).evaluate((detail) => {
        const { x, y } = detail.getBoundingClientRect();
        return document.elementFromPoint(x + 5, y + 5).matches('input');
      });
      expect(isInputOnTop).toBe(true);
    });
  }

  test('is in chips, in their buttons and in the description of the input', async ({ page }) => {
    const { input } = await show(page, { ...PLACES, multiple: true, defaultValue: [0, 1] });
    const chips = page.locator('.incipit-chip');
    await expect(chips).toHaveText(['Springfield Illinois', 'Springfield Ohio']);
    await expect(input).toHaveAccessibleDescription(
      'Selected: Springfield, Illinois; Springfield, Ohio',
    );
    await page.getByRole('button', { name: 'Remove Springfield, Illinois' }).click();
    await expect(chips).toHaveText(['Springfield Ohio']);
  });

  test('is not repeated after a text of getValueLabel that has it', async ({ page }) => {
    const { input } = await show(page, { ...PLACES, value: 1 });
    await page.evaluate(() => window.update({ getValueLabel: (hit) => hit.label.toUpperCase() }));
    await expect(input).toHaveValue('SPRINGFIELD');
    await expect(detailOf(page)).toHaveText('Ohio');
    await page.evaluate(() =>
      window.update({ getValueLabel: ({ item }) => `${item.name} (${item.state})` }),
    );
    await expect(input).toHaveValue('Springfield (Ohio)');
    await expect(detailOf(page)).toHaveCount(0);
  });
});

test.describe('a value that is too long', () => {
  for (const [part, value, text] of [
    ['label', 2, `${LONG} · Wales`],
    ['detail', 3, 'Kingstown · Saint Vincent and the Grenadines'],
  ]) {
    test(`by its ${part} has a tooltip, and is spelled out`, async ({ page }) => {
      const { input, status } = await show(page, { ...PLACES, value });
      await expect(input).toHaveAttribute('title', text);
      await page.getByRole('button', { name: 'Suggestions' }).click();
      await expect(status).toHaveText(text);
      await page.evaluate(() => window.update({ readOnly: true }));
      await expect(page.locator('.incipit-full-value')).toHaveText(text);

      await page.setViewportSize({ width: 1000, height: 600 });
      await page.addStyleTag({ content: 'body { max-width: none }' });
      await expect(input).not.toHaveAttribute('title');
      await expect(page.locator('.incipit-full-value')).toHaveCount(0);
    });
  }

  test('wraps in its chip', async ({ page }) => {
    await show(page, { ...PLACES, multiple: true, value: [2] });
    await expect(detailOf(page)).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole('button', { name: 'Remove' })).toBeInViewport({ ratio: 1 });
  });
});

test.describe('a closed field', () => {
  const EDITING = { list: ['file', '/cities.csv'], schema: { id: 'id' }, defaultValue: 'lon' };
  const CSV = { contentType: 'text/csv', body: 'id,name\nlon,London\n' };

  test('says that its list is loading, then that it failed, and recovers', async ({
    page,
    context,
  }) => {
    let respond;
    const failing = new Promise((resolve) => (respond = resolve));
    let response = failing;
    await context.route('**/cities.csv', async (route) => route.fulfill(await response));
    const { input } = await show(page, EDITING);
    await expect(page.getByText('Loading…')).toBeVisible();
    await expect(input).toHaveAccessibleDescription('Loading…');

    respond({ status: 404 });
    await expect(page.getByText('Search failed')).toBeVisible();
    await expect(page.getByText('Loading…')).toBeHidden();
    await expect(input).toHaveAccessibleDescription(/Search failed.*404/);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

    response = CSV;
    await page.getByRole('button', { name: 'Retry' }).click();
    await expect(input).toHaveValue('London');
    await expect(page.getByText('Search failed')).toBeHidden();
    await expect(input).not.toHaveAttribute('aria-describedby');
  });

  test('says the same of the look-up of its id', async ({ page }) => {
    await show(page);
    await page.evaluate(() => {
      const get = () => new Promise((_, reject) => (window.fail = reject));
      window.update({ source: { search() {}, get }, value: 'lon' });
    });
    await expect(page.getByText('Loading…')).toBeVisible();
    await page.evaluate(() => window.fail(new Error('No answer.')));
    await expect(page.getByText('Search failed. No answer.')).toBeVisible();
  });

  test('keeps its height as a popup with the same failure closes', async ({ page, context }) => {
    await context.route('**/cities.csv', (route) => route.fulfill({ status: 404 }));
    const { input, status } = await show(page, EDITING);
    await input.press('ArrowDown');
    await expect(status).toContainText('404');
    await expect(page.getByRole('button', { name: 'Retry' })).toHaveCount(1);
    const whileOpen = await page.locator('.incipit').boundingBox();
    await input.blur();
    await expect(page.locator('.incipit-failure')).toBeVisible();
    expect(await page.locator('.incipit').boundingBox()).toEqual(whileOpen);
  });
});
