// The main flows in WebKitGTK, on production builds of the demo and the test pages.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { build } from 'vite';
import { temporaryFolder } from '../../scripts/lib/pack.js';
import { root } from '../../scripts/lib/run.js';
import { serve } from '../../scripts/lib/serve.js';
import { KEYS, startWebKit } from './driver.js';

const INPUT = '[role=combobox]';
const PAGES = {
  demo: 'index.html',
  component: 'e2e/pages/component.html',
  apps: 'e2e/pages/hosts/apps.html',
  hurried: 'e2e/pages/hurried.html',
};

const outDir = temporaryFolder();
const rolldownOptions = { input: Object.values(PAGES).map((page) => join(root, page)) };
await build({ root, logLevel: 'error', build: { outDir, emptyOutDir: true, rolldownOptions } });
cpSync(join(root, 'test/fixtures'), join(outDir, 'fixtures'), { recursive: true });
const server = await serve(outDir);
const page = await startWebKit();
after(() => page.close().finally(server.close));

async function show(props = {}) {
  await page.visit(server.url + PAGES.component);
  await page.run((props) => window.show(props), props);
}

const firstRow = () =>
  page.poll(() => document.querySelector('[role=option] .incipit-name')?.textContent);
const inputValue = () => page.poll((input) => document.querySelector(input).value, INPUT);

/** Whether the row is what a click on its middle would hit. */
const isInView = (selector) =>
  page.poll((selector) => {
    const row = document.querySelector(selector);
    const { x, y, width, height } = row?.getBoundingClientRect() ?? new DOMRect();
    return !!row?.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  }, selector);

test('finds London among the places, and chooses it by keyboard', async () => {
  await page.visit(`${server.url}#places`);
  await page.find('[role=option][aria-setsize="199568"]');
  await page.type(INPUT, 'lond');
  await page.poll(() => document.querySelector('mark')?.textContent).toBe('Lond');
  await page.find('[aria-posinset="1"][data-active]');
  await page.type(INPUT, KEYS.enter);
  await inputValue().toBe('London');
});

test('reaches the last of a million rows by scrollbar and by key', async () => {
  const lastRow = '[aria-posinset="1000000"]';
  await show({ list: ['madeOnDemand', 1e6], alwaysOpen: true });
  await page.find('[role=option]');
  await page.run(() => document.querySelector('[role=listbox]').scrollTo(0, 1e9));
  await isInView(lastRow).toBe(true);
  await page.type(INPUT, KEYS.down);
  await isInView('[aria-posinset="1"][data-active]').toBe(true);
  await page.type(INPUT, KEYS.up);
  await isInView(`${lastRow}[data-active]`).toBe(true);
});

for (const [file, query, name] of [
  ['files/with-readme.zip', 'malmo', 'Malmö'],
  ['files/windows-1251.txt', 'каз', 'Казань'],
]) {
  test(`searches ${file}, whose reader loads on demand`, async () => {
    await show({ list: ['file', `/fixtures/${file}`], alwaysOpen: true, inputValue: query });
    await firstRow().toBe(name);
  });
}

test('searches a split list', async () => {
  await show({ list: ['file', '/fixtures/split-version-1/index.incipit'] });
  await page.type(INPUT, KEYS.down);
  await page.find('[role=option][aria-setsize="39"]');
});

for (const frame of ['clipped', 'dialog']) {
  test(`a click chooses, where the field is in a frame: ${frame}`, async () => {
    await show({ frame });
    await page.type(INPUT, 'londr');
    await firstRow().toBe('Londrina');
    await isInView('[role=option]').toBe(true);
    await page.click('[role=option]');
    await inputValue().toBe('Londrina');
  });
}

test('the list stays below the field under CSS zoom, and as the field moves', async () => {
  await show();
  await page.run(() => void (document.getElementById('root').style.zoom = 1.5));
  await page.type(INPUT, 'par');
  for (const marginTop of ['0', '50px']) {
    await page.run(
      (top) => void (document.querySelector('.incipit').style.marginTop = top),
      marginTop,
    );
    const gap = () => {
      const boxOf = (part) => document.querySelector(part).getBoundingClientRect();
      return Math.round(boxOf('.incipit-popup').top - boxOf('.incipit-control').bottom);
    };
    await page.poll(gap).toBe(6);
  }
});

test('a highlight leaves Arabic letters joined', async () => {
  await show({ inputValue: 'الق', alwaysOpen: true });
  await firstRow().toBe('القاهرة');
  const [marked, whole] = await page.run(() => {
    const name = document.querySelector('.incipit-name');
    name.querySelector('mark').style.fontWeight = 'inherit';
    const { width } = name.getBoundingClientRect();
    name.replaceChildren(name.textContent);
    return [width, name.getBoundingClientRect().width];
  });
  // Letters that stand alone are wider.
  assert.ok(Math.abs(marked - whole) < 1, `${marked} px with the mark, ${whole} px without`);
});

test('a form action keeps a controlled value', async () => {
  await page.visit(`${server.url}${PAGES.apps}?app=controlled`);
  await page.type(INPUT, 'lond');
  await firstRow().toBe('London');
  await page.type(INPUT, KEYS.down + KEYS.enter);
  await page.click('form > button');
  await page.poll(() => document.querySelector('output').textContent).toBe('1');
  await inputValue().toBe('London');
});

test('a sheet fills the view, keeps the focus, and leaves the page where it was', async () => {
  await page.visit(server.url + PAGES.component);
  await page.run(() => {
    // WebKitGTK has no touch screen.
    const ask = window.matchMedia;
    window.matchMedia = (query) => ask(query.includes('coarse') ? 'all' : query);
    return window.show({ sheet: true, frame: 'low' });
  });
  await page.find(INPUT);
  await page
    .poll(() => performance.getEntries().some(({ name }) => name.includes('/sheet-')))
    .toBe(true);
  await page.run(() => scrollTo(0, 120));
  await page.click(INPUT);
  await isInView('[role=option]').toBe(true);
  const misfit = () => {
    const { x, y, width, height } = document
      .querySelector('.incipit-popup')
      .getBoundingClientRect();
    const sizes = [x, y, width - visualViewport.width, height - visualViewport.height];
    return Math.round(Math.max(...sizes.map(Math.abs)));
  };
  await page.poll(misfit).toBe(0);
  await isInView(INPUT).toBe(true);
  await page.poll(() => document.activeElement.role).toBe('combobox');
  await page.click('[role=option]');
  await page.poll(() => [scrollY, document.querySelector('[popover]')]).toEqual([120, null]);
});

test('one click on a button below sends the chip that moves it', async () => {
  await page.visit(server.url + PAGES.hurried);
  const defaultValue = [
    { id: 3, label: 'Lisbon' },
    { id: 1, label: 'Kyoto' },
  ];
  await page.run((props) => window.show(['stops'], props), { defaultValue });
  await page.type(INPUT, `Longyearbyen${KEYS.escape}`);
  await page.click('#submit');
  await page.poll(() => window.sent).toEqual(['stops=3&stops=1&stops=5']);
});
