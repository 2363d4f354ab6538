import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { expectAccessible, firstRow } from './helpers.js';

const input = (page, name) => page.getByRole('combobox', { name, exact: true });

async function choose(page, name, text, row) {
  await input(page, name).fill(text);
  await expect(firstRow(page)).toHaveText(row);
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
  await expect(page.getByRole('status', { name: 'Submitted' })).toHaveText(
    'born=4951788 office= country=CA city=6058560 trip=2155472 visited=3143244 visited=1857910',
  );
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
  await expect(firstRow(page)).toHaveText('Canada');
  await page.keyboard.press('Tab');
  await expect(input(page, 'Country')).toHaveValue('Canada');
  await page.keyboard.type('lond');
  await expect(firstRow(page)).toHaveText(/^London\s*Canada/);
});

test('a choice leads the list after a reload', async ({ page }) => {
  await page.goto('/#form');
  await choose(page, 'Working today in', 'tromso', /^Tromsø/);
  await page.reload();
  await input(page, 'Working today in').focus();
  await expect(firstRow(page)).toHaveText(/^Tromsø\s*Norway\s*recent$/);
});

test('a field is shown with its own code', async ({ page }) => {
  await page.goto('/#form');
  const source = readFileSync('src/demo/form/fields/address.tsx', 'utf8');
  const code = page.locator('form section', { has: input(page, 'Country') }).locator('code');
  await expect(code).toHaveText(source.slice(source.indexOf('export')));
});
