import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

export const figure = (page, name) => page.locator('.figures div', { hasText: name }).locator('dd');
export const firstRow = (page) => page.getByRole('listbox').getByRole('option').first();
export const field = (page) => page.getByRole('combobox', { name: /^Search/ });
export const BUILD = { timeout: 40_000 };

export async function expectAccessible(page) {
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  }
}

const FORGIVEN = {
  'A typo': /^Barcelona +guess Spain/,
  'An abbreviation': /^Fort Wayne +guess/,
  'Joined words': /^Salt Lake City +guess/,
  'A detail': /^Paris +TX/,
  'A word too many': /^Lisbon +guess Portugal/,
  'Inside a word': /^Antananarivo +guess/,
};

export async function expectExamplesToFindTheirRows(page, count) {
  const examples = page.getByRole('group', { name: 'What it forgives' }).getByRole('button');
  await expect(examples).toHaveCount(count);
  for (const example of await examples.all()) {
    await example.click();
    await expect(firstRow(page)).toHaveText(FORGIVEN[await example.locator('small').innerText()]);
  }
}
