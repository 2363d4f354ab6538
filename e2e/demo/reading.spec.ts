import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';

const FILE = 'name_de,name_en,population\nGenf,Geneva,200\nWien,Vienna,1900\nTotal,,2100\n';

for (const [width, colorScheme] of [
  [1100, 'light'],
  [1100, 'dark'],
  [360, 'light'],
]) {
  test(`what was read is in view at once, ${width} wide and ${colorScheme}`, async ({ page }) => {
    await page.setViewportSize({ width, height: 680 });
    await page.emulateMedia({ colorScheme });
    await page.goto('/#file');
    const file = { name: 'towns.csv', mimeType: 'text/csv', buffer: Buffer.from(FILE) };
    await page.locator('input[type=file]').setInputFiles(file);

    const summary = page.getByRole('region', { name: 'What was read' });
    const said = /2 names in towns.csv.*“name_de”.*“population”.*1 row left out.*"name_en"/;
    await expect(summary).toHaveText(said);
    await expect(summary).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole('combobox', { name: 'Search your file' })).toBeInViewport();
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

    await expect(page.getByText('remembers towns.csv')).toBeVisible();
    await page.reload();
    await expect(summary).toHaveText(said);
  });
}
