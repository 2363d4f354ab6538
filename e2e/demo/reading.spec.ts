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

const choose = (page, name, text) =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: '', buffer: Buffer.from(text) });

test('corrections come back after a reload, and a new file clears the text', async ({ page }) => {
  await page.goto('/#file');
  await choose(page, 'towns.csv', FILE);
  await page.getByLabel('Use of name_en').selectOption('label');
  await expect(page.getByText('named by “name_en”')).toBeVisible();
  const remembered = async () => (await import('/src/demo/file/remembered-files.ts')).recall();
  await expect.poll(() => page.evaluate(remembered)).toMatchObject({ options: { label: [1] } });
  await page.reload();
  await expect(page.getByLabel('Use of name_en')).toHaveValue('label');

  const search = page.getByRole('combobox', { name: 'Search your file' });
  await search.fill('gen');
  await page.getByLabel('Use of name_de').selectOption('label');
  await expect(page.getByText('named by “name_de”')).toBeVisible();
  await expect(search).toHaveValue('gen');
  await choose(page, 'more.txt', 'Oslo\nBern');
  await expect(search).toHaveValue('');
});

test('a restore shows its progress, and outlasts a file that is refused', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 400 });
  await page.goto('/#file');
  await choose(page, 'towns.csv', FILE);
  await expect(page.getByText('remembers towns.csv')).toBeVisible();

  // The restore lasts until its reader is let through.
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.context().route('**/read-table.ts*', (route) => held.then(() => route.continue()));
  await page.reload();
  await expect(page.getByRole('progressbar', { name: 'Reading towns.csv' })).toBeInViewport();
  await expect(page.getByRole('button', { name: 'Cancel' })).toBeInViewport({ ratio: 1 });
  await choose(page, 'paper.pdf', '%PDF-1.7');
  release();
  await expect(page.getByText('2 names from towns.csv')).toBeVisible();
  await expect(page.getByRole('alert')).toContainText('paper.pdf');
});
