import { chromium, expect } from '@playwright/test';
import { after } from 'node:test';
import { chromiumPath } from '../../scripts/lib/browsers.js';

const browser = await chromium.launch({ executablePath: chromiumPath() });
after(() => browser.close());

/** Opens a server's page. The page and the server are closed when the test `t` ends. */
export async function visit(t, server, path = '') {
  const page = await browser.newPage();
  t.after(() => page.close().finally(server.close));
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
  });
  const response = await page.goto(new URL(path, server.url).href);
  return { page, complaints, html: await response.text() };
}

export async function expectToFind(page, label, query, name) {
  await page.getByRole('combobox', { name: label }).pressSequentially(query);
  await expect(page.getByRole('option').first()).toContainText(name, { timeout: 15_000 });
  await page.getByRole('option').first().click();
}

/** Every field of app/fields.jsx answers from a blob worker, styled, with a silent console. */
export async function expectFieldsToWork({ page, complaints }) {
  // A worker also shows that a page from a server has been hydrated, and can be typed into.
  await expect.poll(() => page.workers().length, { timeout: 15_000 }).toBeGreaterThan(0);
  await expectToFind(page, 'City', 'lond', 'London');
  await expect(page.getByTestId('country')).toHaveText('GB');
  await expectToFind(page, 'Player', '042', 'Bruno Reyes');
  await expectToFind(page, 'Zipped', 'malmo', 'Malmö');
  await expectToFind(page, 'Cyrillic', 'каз', 'Казань');
  await expectToFind(page, 'Saved', 'par', 'Paris');
  expect(page.workers().filter((worker) => worker.url().startsWith('blob:'))).not.toEqual([]);
  const rules = await page.evaluate(() =>
    [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText)),
  );
  expect(rules.join()).toContain('.incipit');
  expect(complaints).toEqual([]);
}
