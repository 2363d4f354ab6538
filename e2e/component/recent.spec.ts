import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { show } from './helpers.js';

const props = { schema: { id: 'name', label: 'name' }, recent: 'cities', openOnFocus: true };

test('a choice reaches another tab, where the cross and the keyboard remove it', async ({
  page,
  context,
}) => {
  const first = await show(page, props);
  const second = await show(await context.newPage(), { ...props, alwaysOpen: true });
  for (const name of ['Monza', 'Parma']) {
    await first.input.fill(name);
    await first.options.filter({ hasText: name }).click();
  }
  await expect(second.options.nth(0)).toHaveText('Parma recent');
  await expect(second.options.nth(1)).toHaveText('Monza recent');
  const { violations } = await new AxeBuilder({ page: second.input.page() }).analyze();
  expect(violations).toEqual([]);

  await second.input.focus();
  await second.options.first().getByTitle('Remove from recent choices').click();
  await expect(second.options.first()).toHaveText('Monza recent');
  await expect(second.input).toBeFocused();
  await second.input.press('ArrowDown');
  await second.input.press('Shift+Delete');
  await expect(second.options.filter({ hasText: 'recent' })).toHaveCount(0);
  expect(await second.changes()).toEqual([]);
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(0);
});
