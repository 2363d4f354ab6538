import { expect } from '@playwright/test';

/** Renders one field; see ../pages/component.tsx. Any error on the page fails the test. */
export async function show(page, props = {}) {
  page.on('pageerror', (error) => expect.soft(error).toBeUndefined());
  page.on('console', (message) => {
    const text = message.text();
    if (!text.startsWith('Failed to load resource'))
      expect.soft(message.type(), text).not.toBe('error');
  });
  await page.goto('/e2e/pages/component.html');
  await page.evaluate((props) => window.show(props), props);
  const input = page.getByRole('combobox');
  await input.waitFor();
  return {
    input,
    listbox: page.getByRole('listbox'),
    options: page.getByRole('option'),
    popup: page.locator('.incipit-popup'),
    status: page.locator('.incipit-status'),
    active: page.locator('[role=option][data-active]'),
    changes: () => page.evaluate(() => window.changes.map((hit) => hit?.label ?? null)),
  };
}

/** The positions of the rows that can be seen at the top and at the bottom of the list. */
export const rowsInView = (listbox) =>
  listbox.evaluate((element) => {
    const { left, top, bottom } = element.getBoundingClientRect();
    const positionAt = (y) =>
      Number(document.elementFromPoint(left + 20, y)?.closest('[role=option]')?.ariaPosInSet);
    return { first: positionAt(top + 2), last: positionAt(bottom - 2) };
  });
