import { expect, test } from '@playwright/test';
import {
  BUILD,
  expectAccessible,
  expectExamplesToFindTheirRows,
  field,
  figure,
  firstRow,
} from './helpers.js';

test('places are found by name, alias and typo, with nothing from third parties', async ({
  page,
  baseURL,
}) => {
  const origins = new Set();
  page.context().on('request', (request) => origins.add(new URL(request.url()).origin));
  await page.goto('/');
  await expect(field(page)).toBeFocused();
  await page.keyboard.type('lond');
  await expect(firstRow(page)).toHaveText(/^London +United Kingdom 8,961,989$/, BUILD);
  await expect(figure(page, 'Names')).toHaveText('900,302', BUILD);

  for (const [query, row] of [
    ['münchen', /^Munich M.nchen/],
    ['москва', /^Moscow Москва +Russia/],
    ['chicago', /^Chicago +IL, United States/],
    ['paris tx', /^Paris +TX, United States/],
    ['paris france', /^Paris +France/],
    ['paris texas', /^Paris +(guess )?TX, United States/],
    ['new york usa', /^New York City /],
    ['perth uk', /^Perth .*United Kingdom/],
    ['delaware', /^Delaware /],
    ['newyork', /^New York City /],
    ['koeln', /^Köln/],
    ['barcleona', /^Barcelona +guess Spain/],
  ]) {
    await field(page).fill(query);
    await expect(firstRow(page)).toHaveText(row);
  }

  await expectExamplesToFindTheirRows(page, 6);
  await expect(page.getByRole('radio', { checked: true })).toHaveAccessibleName(
    'Built here From a file of 17.0 MB',
  );

  await field(page).fill('san');
  const chip = page.getByRole('button', { name: /^sant…/ });
  const count = await chip.locator('small').innerText();
  await chip.press('Enter');
  await expect(field(page)).toHaveValue('sant');
  await expect(field(page)).toBeFocused();
  await expect(page.getByText(`${count} results`).first()).toBeVisible();
  await expect(firstRow(page)).toHaveText(/^Santiago/);
  await expectAccessible(page);
  expect([...origins]).toEqual([baseURL]);

  await page.reload();
  await expect(figure(page, 'Opened from cache')).toHaveText(/\d m?s$/, BUILD);
  await expect(page.getByRole('radio', { checked: true })).toHaveAccessibleName(/From the cache/);
});

for (const path of ['/', '/?split']) {
  test(`a city to be near changes the order, at ${path}`, async ({ page }) => {
    await page.goto(path);
    await field(page).fill('halif');
    await expect(firstRow(page)).toHaveText(/^Halifax +Canada/, BUILD);
    const leeds = page.getByRole('button', { name: 'Leeds' });
    await leeds.click();
    await expect(firstRow(page)).toHaveText(/^Halifax +United Kingdom/, BUILD);
    await leeds.click();
    await expect(firstRow(page)).toHaveText(/^Halifax +Canada/);
  });
}

test('a million players are filtered and changed', async ({ page }) => {
  await page.goto('/#players');
  await expect(figure(page, 'Names')).toHaveText('1,000,000', BUILD);
  await field(page).fill('0000042');
  await expect(page.getByRole('option')).toHaveText([/^0000042 /]);

  await field(page).fill('maria');
  await page.getByRole('button', { name: 'Retired' }).click();
  await expect(page.getByRole('option').filter({ hasNotText: 'Retired' })).toHaveCount(0);
  await expect(firstRow(page)).toHaveText(/María .* Retired$/);
  await expectAccessible(page);

  await field(page).fill('Zzyzx Qwerty');
  await page.getByRole('button', { name: 'Add a player' }).click();
  await expect(page.getByRole('option')).toHaveText([/^1000001 Zzyzx Qwerty/]);
  await firstRow(page).click();
  await page.getByRole('button', { name: 'Remove Zzyzx Qwerty' }).click();
  await expect(page.getByRole('option')).toHaveCount(0);
  await expect(figure(page, 'Names')).toHaveText('1,000,000');
  await expect(page.getByRole('button', { name: 'Remove', exact: true })).toBeFocused();
  await page.getByRole('button', { name: 'Undo removing Zzyzx Qwerty' }).click();
  await expect(page.getByRole('option')).toHaveText([/^1000001 Zzyzx Qwerty/]);
  await expect(page.getByRole('button', { name: 'Remove Zzyzx Qwerty' })).toBeFocused();

  await field(page).fill('Xqpele');
  await page.getByRole('button', { name: 'Add a player' }).dblclick();
  await expect(page.getByRole('option')).toHaveText([/^1000002 Xqpele\s+Retired$/]);
  await field(page).fill('xqp');
  await expect(firstRow(page)).toHaveAttribute('data-active');
  await field(page).press('Enter');
  await expect(page.getByText('Chosen: Xqpele, number 1000002.')).toBeVisible();
  await expect(figure(page, 'Names')).toHaveText('1,000,002');
});

test('Enter chooses a place, which outlasts a change of tabs, as the form does', async ({
  page,
}) => {
  await page.goto('/?split');
  await page.getByRole('button', { name: 'paris tx' }).click();
  await expect(firstRow(page)).toHaveText(/^Paris +TX/, BUILD);
  await page.keyboard.press('Enter');
  const chosen = page.getByText('Chosen: Paris, TX, United States');
  await expect(chosen).toBeVisible();

  await page.evaluate(() => (location.hash = 'form'));
  const born = page.getByRole('combobox', { name: 'Born in' });
  await born.fill('tromso');
  await firstRow(page).click();
  await page.getByRole('tab', { name: 'Places' }).click();
  await expect(chosen).toBeVisible();
  await expect(field(page)).toHaveValue('Paris');
  await expect(field(page)).toBeFocused();
  await page.getByRole('tab', { name: 'In a form' }).click();
  await expect(born).toHaveValue('Tromsø');
});

test('a phone tells namesakes apart', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await page.goto('/?split');
  await field(page).fill('neustadt germany');
  await expect(firstRow(page)).toHaveText(/^Neustadt/, BUILD);
  const rows = await page.getByRole('option').allInnerTexts();
  expect(new Set(rows).size).toBe(rows.length);
  await expect(page.getByRole('option', { name: /near \S+.*Germany/ }).first()).toBeVisible();
});

test('a dropped file is searched, remembered and forgotten', async ({ page }) => {
  await page.goto('/');
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['Zürich\nMalmö\n<b>São Paulo</b>\n'], 'towns.txt'));
    return transfer;
  });
  await page.getByRole('heading').dispatchEvent('drop', { dataTransfer });
  await page.getByRole('combobox', { name: 'Search your file' }).fill('sao');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText(['<b>São Paulo</b>']);
  await expect(page.getByText('remembers towns.txt')).toBeVisible();
  await expectAccessible(page);

  await page.reload();
  await expect(figure(page, 'Names')).toHaveText('3');
  await page.getByRole('button', { name: 'Forget this file' }).click();
  await expect(field(page)).toHaveCount(0);
  const stored = await page.evaluate(async () =>
    (await import('/src/demo/file/remembered-files.ts')).recall(),
  );
  expect(stored).toBeUndefined();
});

test('nothing overflows a phone', async ({ page }) => {
  await page.setViewportSize({ width: 340, height: 700 });
  await page.goto('/');
  for (const tab of await page.getByRole('tab').all()) {
    await tab.click();
    await expect(page.getByRole('tabpanel').locator('input:visible').first()).toBeVisible();
    expect(
      await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
    ).toBeLessThanOrEqual(0);
  }
});

test('Retry repeats a first download that was cut', async ({ page, context }) => {
  await context.route('**/places.tsv', (route) => route.abort());
  await page.goto('/');
  await page.getByRole('button', { name: 'Retry' }).waitFor();
  await context.route('**/places.tsv', (route) =>
    route.fulfill({
      body: 'name\tstate\tcountry\taliases\tpopulation\tlat\tlon\nOslo\t\tNorway\t\t9\t60\t11\n',
    }),
  );
  await page.getByRole('button', { name: 'Retry' }).click();
  await expect(firstRow(page)).toHaveText(/^Oslo/);
});
