// Each prop that teams expect, in a browser with the real worker. Their edge cases are in test/react.
import { expect, test } from '@playwright/test';
import { show } from './helpers.js';

const withIds = {
  items: [
    { id: 'par', name: 'Paris', tags: ['capital', 'river'] },
    { id: 'prm', name: 'Parma', tags: ['food'] },
    { id: 'lon', name: 'London', tags: ['capital'] },
  ],
  schema: { id: 'id', label: 'name' },
  name: 'city',
};

const submitted = (page) => page.locator('input[name=city]');
const heard = (page) => page.evaluate(() => window.heard);
const listenTo = (page, prop) =>
  page.evaluate((prop) => {
    window.heard = [];
    window.update({ [prop]: (value) => window.heard.push(value?.label ?? value) });
  }, prop);

test('an id is submitted before the list is there, and shows its label after @quick', async ({
  page,
}) => {
  const { input } = await show(page, { ...withIds, items: undefined, value: 'par' });
  await expect(submitted(page)).toHaveValue('par');
  await expect(input).toHaveValue('');
  await page.evaluate((items) => window.update({ items }), withIds.items);
  await expect(input).toHaveValue('Paris');
  await page.evaluate(() => window.update({ value: 'gone' }));
  await expect(input).toHaveValue('gone');
  await expect(submitted(page)).toHaveValue('gone');
});

test('a filter matches a member of an array', async ({ page }) => {
  const { options } = await show(page, { ...withIds, filter: { tags: 'capital' }, open: true });
  await expect(options).toHaveText(['London', 'Paris']);
});

test('a read-only field is submitted, and neither opens nor changes', async ({ page }) => {
  const props = { ...withIds, defaultValue: 'par', readOnly: true };
  const { input, popup, changes } = await show(page, props);
  await expect(input).toHaveValue('Paris');
  await input.click();
  for (const key of ['ArrowDown', 'Backspace', 'x', 'Escape']) await input.press(key);
  await expect(popup).toBeHidden();
  await expect(input).toHaveValue('Paris');
  await expect(submitted(page)).toHaveValue('par');
  expect(await changes()).toEqual([]);
});

test('openOnFocus opens on Tab, and stays closed after a choice', async ({ page }) => {
  const { input, options, popup } = await show(page, { ...withIds, openOnFocus: true });
  await page.keyboard.press('Tab');
  await expect(options).toHaveCount(3);
  await options.first().click();
  await expect(input).toHaveValue('London');
  await expect(popup).toBeHidden();
});

test('onHighlightChange follows the keys and the pointer', async ({ page }) => {
  const { input, options, active } = await show(page, withIds);
  await listenTo(page, 'onHighlightChange');
  await input.fill('par');
  await expect(options).toHaveCount(2);
  await input.press('ArrowDown');
  await options.last().hover();
  await expect(active).toHaveText('Parma');
  await input.press('Escape');
  await expect.poll(() => heard(page)).toEqual(['Paris', 'Parma', null]);
});

test('renderChip fills a chip, which its button still removes', async ({ page }) => {
  const defaultValue = ['par', { id: 'lon', label: 'London' }];
  await show(page, { ...withIds, multiple: true, defaultValue });
  await page.evaluate(() => window.update({ renderChip: ({ id, label }) => `${label} (${id})` }));
  await expect(page.locator('.incipit-chip')).toHaveText(['Paris (par)', 'London (lon)']);
  await page.getByRole('button', { name: 'Remove Paris' }).click();
  await expect(submitted(page)).toHaveValue('lon');
});
