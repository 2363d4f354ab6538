import { expect, test } from '@playwright/test';
import { show } from '../component/helpers.js';

/** As a browser's translator does, swaps each text node for `<font>` elements. Ours only shouts. */
function translate() {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  for (const node of nodes) {
    if (!node.parentElement.translate || node.parentElement.closest('font, script')) continue;
    const font = document.createElement('font');
    font.appendChild(document.createElement('font')).textContent = node.data.toUpperCase();
    node.replaceWith(font);
  }
}

test.beforeEach(async ({ page }) => {
  await page.addInitScript(`setInterval(() => document.body && (${translate})(), 10)`);
  page.on('pageerror', (error) => expect.soft(error).toBeUndefined());
});

const PLACES = {
  items: [
    { name: 'Paris', country: 'France', aliases: ['Lutetia'] },
    { name: 'Parma', country: 'Italy', aliases: [] },
    { name: 'Lugano', country: '', aliases: [] },
  ],
  schema: { label: 'name', detail: 'country', aliases: 'aliases' },
};

test('names stay as they are typed, and messages are translated', async ({ page }) => {
  const { input, options, status } = await show(page, PLACES);
  for (const [text, rows, message] of [
    ['p', ['Paris France', 'Parma Italy'], '2 RESULTS'],
    ['lu', ['Lugano', 'Paris Lutetia France'], '2 RESULTS'],
    ['lugnao', ['Lugano SIMILAR SPELLING'], '1 RESULT'],
    ['qqq', [], 'NO MATCHES'],
    ['lugano', ['Lugano'], '1 RESULT'],
  ]) {
    await input.fill(text);
    await expect(status).toHaveText(message);
    await expect(options).toHaveText(rows);
  }
});

test('headings, the row that creates and new messages keep up', async ({ page }) => {
  const { input, options } = await show(page, { ...PLACES, groupBy: 'country' });
  await page.evaluate(() => window.update({ onCreate() {} }));
  await input.fill('par');
  await expect(page.locator('.incipit-heading')).toHaveText(['FRANCE', 'ITALY']);
  await expect(options.last()).toHaveText('CREATE “PAR”');
  await input.fill('lugnao');
  await expect(page.locator('.incipit-heading')).toHaveText(['OTHER']);
  await expect(options).toHaveText(['Lugano SIMILAR SPELLING', 'CREATE “LUGNAO”']);
  await page.evaluate(() => window.update({ messages: { typo: 'close' } }));
  await expect(options.first()).toHaveText('Lugano CLOSE');
});

test('custom rows and chips of bare text keep up', async ({ page }) => {
  const { input, options } = await show(page, { ...PLACES, multiple: true });
  await page.evaluate(() =>
    window.update({
      renderOption: ({ label }, { active }) => [active && '→ ', label],
      renderChip: ({ label }) => [label, '!'],
    }),
  );
  await input.fill('par');
  await expect(page.locator('.incipit-status')).toHaveText('2 RESULTS');
  await input.press('ArrowDown');
  await expect(options).toHaveText(['→ Paris', 'Parma']);
  await input.fill('lug');
  await options.getByText('Lugano').click();
  await expect(page.getByRole('status')).toHaveText('LUGANO ADDED');
  await page.evaluate(() => window.update({ renderChip: ({ label }) => [label] }));
  await expect(page.locator('.incipit-chip')).toHaveText('Lugano');
});

test('a Highlight by itself keeps up', async ({ page }) => {
  await page.goto('/e2e/pages/highlight.html');
  for (const [text, ranges, marks] of [
    ['New York', [[4, 6]], ['Yo']],
    ['Newark', [[0, 3]], ['New']],
    ['Boston', [], []],
  ]) {
    await page.evaluate((props) => window.show(props), { text, ranges });
    await expect(page.locator('#root')).toHaveText(text);
    await expect(page.locator('mark')).toHaveText(marks);
    await page.evaluate(translate);
  }
});

test('the drop zone keeps up, and shows the file as it is', async ({ page }) => {
  await page.goto('/e2e/pages/drop-zone.html');
  const zone = page.locator('.incipit-drop');
  const pick = (name, text) =>
    zone
      .locator('[type=file]')
      .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });

  await pick('a.csv', 'name,size\nKöln,2\nBonn,1\n');
  await expect(zone.getByRole('status')).toHaveText('2 NAMES FROM A.CSV');
  await zone.getByLabel('Encoding').selectOption('windows-1252');
  await expect(zone.getByRole('cell').first()).toHaveText('KÃ¶ln');
  await pick('b.csv', '');
  await expect(zone.getByRole('alert')).toContainText('B.CSV COULD NOT BE READ');
  await pick('c.txt', 'Ulm\n');
  await expect(zone.getByRole('status')).toHaveText('1 NAME FROM C.TXT');
  await expect(zone.getByRole('alert')).toBeEmpty();

  const words = { formats: 'w1', privacy: 'w2', encoding: 'w3', separator: 'w4', header: 'w5' };
  await page.evaluate((words) => window.setMessages(words), words);
  for (const word of Object.values(words)) await expect(zone).toContainText(word.toUpperCase());
});
