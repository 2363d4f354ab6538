import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { BUILD, expectAccessible, firstRow } from './helpers.js';

const input = (page, name) => page.getByRole('combobox', { name, exact: true });

async function choose(page, name, text, row) {
  await input(page, name).fill(text);
  await expect(firstRow(page)).toHaveText(row, BUILD);
  await firstRow(page).click();
}

test('the form submits the ids of what was chosen, from one download', async ({
  page,
  context,
}) => {
  const lists = [];
  context.on('request', (request) => lists.push(...(request.url().match(/\w+\.tsv$/) ?? [])));
  await page.goto('/#form');
  await choose(page, 'Born in', 'springfield ma', /^Springfield\s*MA/);
  await choose(page, 'Country', 'canad', 'Canada');
  await choose(page, 'City', 'lond', /^London\s*Canada/);

  await input(page, 'Next trip').fill('newc');
  await page.getByRole('group', { name: 'Australia' }).getByRole('option').first().click();
  await choose(page, 'Cities visited', 'oslo', /^Oslo/);
  await choose(page, 'Cities visited', 'kyoto', /^Kyoto/);
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Submit' }).click();
  const result = page.getByRole('status', { name: 'Submitted' });
  await expect(result.locator('span')).toHaveText([
    /^Born in: Springfield.* born=4951788/,
    'Country: Canada country=CA',
    /^City: London.* city=6058560/,
    /^Next trip: Newcastle.* trip=2155472/,
    /^Cities visited: Oslo.*; Kyoto.* visited=3143244 visited=1857910/,
  ]);
  await expect(result).toBeInViewport({ ratio: 1 });
  expect(lists.sort()).toEqual(['cities.tsv', 'countries.tsv']);
  await expectAccessible(page);
});

test('another country empties the city, and a reset lifts the filter', async ({ page }) => {
  await page.goto('/#form');
  await choose(page, 'Country', 'canad', 'Canada');
  await choose(page, 'City', 'lond', /^London\s*Canada/);
  await choose(page, 'Country', 'brazi', 'Brazil');
  await expect(input(page, 'City')).toHaveValue('');
  await choose(page, 'City', 'lond', /^Londrina/);

  await page.getByRole('button', { name: 'Reset' }).click();
  await choose(page, 'City', 'lond', /^London\s*United Kingdom/);
});

test('Tab takes a typed country, and goes on to the city', async ({ page }) => {
  await page.goto('/#form');
  await input(page, 'Country').fill('canada');
  await expect(firstRow(page)).toHaveText('Canada', BUILD);
  await page.keyboard.press('Tab');
  await expect(input(page, 'Country')).toHaveValue('Canada');
  await page.keyboard.type('lond');
  await expect(firstRow(page)).toHaveText(/^London\s*Canada/, BUILD);
});

test('two letters are the start of a city, and not the code of a country', async ({ page }) => {
  await page.goto('/#form');
  await input(page, 'Born in').fill('fr');
  await expect(firstRow(page)).toHaveText(/^Fr/, BUILD);
});

test('a choice leads the list after a reload', async ({ page }) => {
  await page.goto('/#form');
  await choose(page, 'Working today in', 'tromso', /^Tromsø/);
  await page.reload();
  await input(page, 'Working today in').focus();
  await expect(firstRow(page)).toHaveText(/^Tromsø\s*Norway\s*recent$/, BUILD);
});

test('a field is shown with its own code', async ({ page }) => {
  await page.goto('/#form');
  const source = readFileSync('src/demo/form/fields/address.tsx', 'utf8');
  const code = page.locator('form section', { has: input(page, 'Country') }).locator('code');
  await expect(code).toHaveText(source.slice(source.indexOf('export')));
  await expect(page.locator('form pre', { hasText: 'import ' })).toHaveCount(0);
});

test('a missing city is an error, and one field speaks German', async ({ page }) => {
  await page.goto('/#form');
  await input(page, 'Wohnort').fill('berlin');
  await expect(page.getByText(/\d Ergebnis/).first()).toBeVisible(BUILD);
  await input(page, 'Wohnort').fill('');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Submit' }).click();
  await expect(input(page, 'Born in')).toHaveAccessibleDescription(/Choose your city/);
  await expect(input(page, 'Born in')).toBeInViewport();
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect(page.locator('.incipit-error', { hasText: 'Choose your city' })).toHaveCount(0);
});

test('a paste on a chip or a button of the form loads no list', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/#form');
  await choose(page, 'Cities visited', 'oslo', /^Oslo/);
  await page.evaluate(() => navigator.clipboard.writeText('Bern\nRome'));
  for (const name of [/^Remove Oslo/, 'Reset']) {
    await page.getByRole('button', { name }).press('ControlOrMeta+V');
    await expect(page.getByRole('tab', { selected: true })).toHaveText('In a form');
  }
});
