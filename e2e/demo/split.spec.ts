import { expect, test } from '@playwright/test';
import { statSync } from 'node:fs';
import {
  BUILD,
  expectAccessible,
  expectExamplesToFindTheirRows,
  field,
  figure,
  firstRow,
} from './helpers.js';

const mode = (page, name) => page.getByRole('radio', { name });

test('the split list fetches only parts, and counts their bytes', async ({ page, context }) => {
  const paths = [];
  context.on('request', (request) => paths.push(new URL(request.url()).pathname));
  await page.goto('/?split');
  await expect(firstRow(page)).toHaveText(/^Shanghai/);
  await field(page).fill('london');
  await expect(firstRow(page)).toHaveText(/^London +United Kingdom/);

  const parts = paths.filter((path) => path.endsWith('.incipit'));
  const bytes = parts.reduce((sum, path) => sum + statSync(`public${path}`).size, 0);
  await expect(mode(page, `Fetched as you type ${(bytes / 1000).toFixed(1)} kB`)).toBeChecked();
  await expect(figure(page, 'Names')).toHaveText('900,302');

  await expectExamplesToFindTheirRows(page, 5);
  await expectAccessible(page);
  expect(paths.filter((path) => /\.tsv$|form-panel/.test(path))).toEqual([]);
});

test('switching keeps the text, and drops an unfinished download', async ({ page, context }) => {
  await context.route('**/places.tsv', () => {}, { times: 1 });
  const started = context.waitForEvent('request', (request) => request.url().endsWith('.tsv'));
  await page.goto('/');
  const download = await started;
  await field(page).fill('lond');
  await expect(figure(page, 'Loading')).toBeVisible();
  await expect(figure(page, 'Ready in')).toHaveCount(0);

  await mode(page, 'Fetched as you type').check();
  await expect(page).toHaveURL('/?split');
  await expect(firstRow(page)).toHaveText(/^London/);
  await expect.poll(() => download.failure()).not.toBeNull();

  await mode(page, 'Built here').check();
  await expect(page).toHaveURL('/');
  await expect(page.getByRole('button', { name: /^londo…/ })).toBeVisible(BUILD);
  await expect(figure(page, 'Ready in')).toHaveText(/\d m?s$/, BUILD);
});
