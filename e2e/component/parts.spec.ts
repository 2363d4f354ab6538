import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { show } from './helpers.js';

test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

test('a full field with all its parts fits a phone, and passes axe @quick', async ({ page }) => {
  const { input, status } = await show(page, {
    multiple: true,
    maxSelected: 2,
    defaultValue: [0, 1],
    description: 'Where have you lived?',
    errorMessage: 'Choose one in Spain.',
    startAdornment: '⌂',
    footer: 'Data from GeoNames',
  });
  await expect(input).toHaveAccessibleDescription(/^Choose one in Spain. Selected: .* at most 2/);
  const iconOf = (name) => page.getByRole('button', { name }).locator('path').getAttribute('d');
  expect(await iconOf('Clear')).not.toBe(await iconOf('Remove Paris'));

  await input.fill('town');
  await expect(status).toHaveText(/at most 2/);
  await expect(page.getByText('Data from GeoNames')).toBeInViewport({ ratio: 1 });
  // Otherwise axe takes the page for white, also in the dark scheme.
  await page.addStyleTag({ content: 'body { background: Canvas }' });
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  }
});
