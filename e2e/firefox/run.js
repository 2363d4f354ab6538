// The demo's production build in a stock Firefox, over WebDriver BiDi. Playwright needs its own
// patched Firefox, so Puppeteer drives this one.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { build } from 'vite';
import { firefoxPath } from '../../scripts/lib/browsers.js';
import { temporaryFolder } from '../../scripts/lib/pack.js';
import { root } from '../../scripts/lib/run.js';
import { serve } from '../../scripts/lib/serve.js';

const INPUT = '[role=combobox]';
const LAST_ROW = '[aria-posinset="1000000"]';

const outDir = temporaryFolder();
await build({ root, logLevel: 'warn', build: { outDir, emptyOutDir: true } });
const server = await serve(outDir);
const browser = await puppeteer.launch({ browser: 'firefox', executablePath: firefoxPath() });
after(() => browser.close().finally(server.close));

function testTab(tab, name, steps) {
  test(name, async (t) => {
    const page = await browser.newPage();
    t.after(() => page.close());
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.setDefaultTimeout(60_000);
    await page.setViewport({ width: 1000, height: 800 });
    await page.goto(`${server.url}#${tab}`);
    await steps(page);
    assert.deepEqual(errors, []);
  });
}

const firstRowIs = (page, name) =>
  page.waitForFunction(
    (name) => document.querySelector('[role=option] .incipit-name')?.textContent === name,
    {},
    name,
  );

/** Waits until the row is what a click on its middle would hit. */
const inView = (page, selector) =>
  page.waitForFunction(
    (selector) => {
      const row = document.querySelector(selector);
      if (!row) return false;
      const { x, y, width, height } = row.getBoundingClientRect();
      return row.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    },
    {},
    selector,
  );

testTab('places', 'finds London in a worker, and chooses it by keyboard', async (page) => {
  await page.waitForSelector('[role=option][aria-setsize="199568"]');
  await page.type(INPUT, 'lond');
  await firstRowIs(page, 'London');
  await page.waitForFunction(() => document.querySelector('mark')?.textContent === 'Lond');
  await page.waitForSelector('[aria-posinset="1"][data-active]');
  await page.keyboard.press('Enter');
  await page.waitForFunction((input) => input.value === 'London', {}, await page.$(INPUT));
});

testTab('players', 'reaches the last of a million rows by scrollbar and by key', async (page) => {
  await page.waitForSelector('[role=option][aria-setsize="1000000"]');
  await page.$eval('[role=listbox]', (list) => (list.scrollTop = list.scrollHeight));
  await inView(page, LAST_ROW);
  assert.ok((await page.$$('[role=option]')).length <= 60);

  await page.focus(INPUT);
  await page.keyboard.press('ArrowDown');
  await inView(page, '[aria-posinset="1"][data-active]');
  await page.keyboard.press('ArrowUp');
  await inView(page, `${LAST_ROW}[data-active]`);
});

for (const [file, query, name] of [
  ['with-readme.zip', 'malmo', 'Malmö'],
  ['windows-1251.txt', 'каз', 'Казань'],
]) {
  testTab('file', `searches ${file}, whose reader loads on demand`, async (page) => {
    const chooser = await page.waitForSelector('input[type=file]');
    await chooser.uploadFile(join(root, 'test/fixtures/files', file));
    await page.waitForFunction((name) => document.body.innerText.includes(name), {}, name);
    await page.locator(INPUT).fill(query);
    await firstRowIs(page, name);
  });
}

for (const style of [{ zoom: 1 }, { zoom: 1.5 }, { zoom: 1, translate: '20px 10px' }]) {
  testTab('form', `keeps the list by a field with ${JSON.stringify(style)}`, async (page) => {
    const field = await page.waitForSelector(`.incipit:has(${INPUT})`);
    await field.evaluate((root, style) => Object.assign(root.style, style), style);
    await page.evaluate(() => scrollTo(0, 20));
    await page.type(INPUT, 'a');
    await inView(page, '[role=option]');
    const isPlaced = (root, gap) => {
      const boxOf = (part) => root.querySelector(part).getBoundingClientRect();
      const [control, popup] = ['.incipit-control', '.incipit-popup'].map(boxOf);
      const misfits = [popup.top - control.bottom - gap, popup.x - control.x];
      return Math.hypot(...misfits, popup.width - control.width) < 1;
    };
    for (const top of [20, 60, 0]) {
      await page.evaluate((top) => scrollTo(0, top), top);
      await page.waitForFunction(isPlaced, {}, field, 6 * style.zoom);
    }
  });
}
