// At 400% zoom, a screen of 1280 × 720 has a view of 320 × 180.
import { expect, test } from '@playwright/test';
import { rowsInView, show } from './helpers.js';

test.use({ viewport: { width: 320, height: 180 } });

const CENTRED = 'h1, label { display: none } body { padding-block: 68px }';
const HOSTS = {
  'a long page': [3, 'main { padding-bottom: 100vh }'],
  'the end of a page': [3, 'main { padding-top: 100vh }'],
  'a pane that scrolls': [
    3,
    'main { position: fixed; inset: 0; overflow: auto } #root { padding: 68px 0 100vh }',
  ],
  'a page that cannot scroll': [1, ''],
};

for (const placer of ['anchors', 'Floating UI']) {
  for (const [host, [rows, css]] of Object.entries(HOSTS)) {
    test(`in ${host}, ${placer} show ${rows} whole rows and the field`, async ({ page }) => {
      if (placer !== 'anchors') await page.addInitScript(() => (CSS.supports = () => false));
      const { input, listbox, active, changes } = await show(page, { 'aria-label': 'City' });
      await page.addStyleTag({ content: CENTRED + css });
      await input.evaluate((element) => element.scrollIntoView({ block: 'center' }));
      await input.pressSequentially('town');
      await expect(async () => {
        const { height } = await listbox.boundingBox();
        expect(Math.floor((height + 1) / 40)).toBe(rows);
      }).toPass({ timeout: 10_000 });
      await expect(listbox).toBeInViewport({ ratio: 0.99 });
      await expect(input).toBeInViewport({ ratio: 1 });

      await expect(page.locator('.incipit-status')).toHaveText('200 results');
      for (let i = 0; i < 5; i++) await page.keyboard.press('ArrowDown');
      await expect.poll(async () => (await rowsInView(listbox)).last).toBe(5);
      await active.click();
      expect(await changes()).toEqual(['Town 102']);
    });
  }
}

test('an empty list still says so', async ({ page }) => {
  const { input, status } = await show(page);
  await input.fill('qqq');
  await expect(status).toHaveText('No matches');
  await expect(status).toBeInViewport({ ratio: 0.99 });
});

test('an always-open list fits the view with its field', async ({ page }) => {
  const { input, active } = await show(page, { alwaysOpen: true });
  await page.locator('.incipit-control').evaluate((element) => element.scrollIntoView());
  await input.press('ArrowUp');
  await expect(active).toBeInViewport({ ratio: 0.99 });
  await expect(input).toBeInViewport({ ratio: 1 });
});
