// The field in Chromium, as a form and a stylesheet see it.
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import { chromiumPath } from '../../scripts/lib/browsers.js';
import { temporaryFolder } from '../../scripts/lib/pack.js';
import { root } from '../../scripts/lib/run.js';
import { serve } from '../../scripts/lib/serve.js';
import { noFewer, noMore } from '../compare.js';

const HTML = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="pages.css">
  <main></main><script src="pages.js"></script>`;

let browser;
const sites = new Map();

/** Serves pages.jsx, with this package and the React of its app. */
async function publish({ folder }) {
  const outdir = temporaryFolder();
  await build({
    entryPoints: [join(root, 'compat/programs/pages.jsx')],
    absWorkingDir: join(folder, '../..'),
    alias: { incipit: basename(folder), react: 'react', 'react-dom': 'react-dom' },
    bundle: true,
    jsx: 'automatic',
    outdir,
  });
  writeFileSync(join(outdir, 'index.html'), HTML);
  writeFileSync(join(outdir, 'next.html'), '');
  return serve(outdir);
}

/** A program that opens the page with these props, and looks at it. */
const onPage = (props, look) => async (incipit) => {
  browser ??= await chromium.launch({ executablePath: chromiumPath() });
  if (!sites.has(incipit.folder)) sites.set(incipit.folder, await publish(incipit));
  const page = await browser.newPage();
  try {
    const query = new URLSearchParams({ props: JSON.stringify(props) });
    await page.goto(`${sites.get(incipit.folder).url}?${query}`);
    return await look(page);
  } finally {
    await page.close();
  }
};

const submitted = (page, name) =>
  page.evaluate((name) => new FormData(document.forms[0]).getAll(name), name);

/** Waits until the three rows that start with "ос" are all there is. */
async function openList(page) {
  await page.getByRole('combobox').fill('ос');
  await page.locator('[data-status=ready] .incipit-status', { hasText: /^Найдено: 3/ }).waitFor();
  await page.keyboard.press('ArrowDown');
  await page.locator('.incipit-option[data-active]').waitFor();
}

/** Runs in the page. The selectors of our classes that match, of the kinds that people write. */
function matchingSelectors() {
  const classesOf = (element) =>
    [...(element?.classList ?? [])]
      .filter((name) => name.startsWith('incipit'))
      .map((name) => `.${name}`);
  const parts = [...document.querySelectorAll('*')].flatMap((element) =>
    classesOf(element).map((part) => ({ element, part })),
  );
  const selectors = parts.flatMap(({ element, part }) => [
    element.localName + part,
    ...element
      .getAttributeNames()
      .filter((name) => /^(data-|role$)/.test(name))
      .map((name) => `${part}[${name}]`),
    ...classesOf(element.parentElement).map((parent) => `${parent} > ${part}`),
    ...parts.map((outer) => `${outer.part} ${part}`),
  ]);
  for (const part of ['.incipit-option', '.incipit-chip']) {
    selectors.push(`${part} + ${part}`, `${part}:nth-child(2)`);
    selectors.push(`${part}:first-child:not(:last-child)`, `${part}:last-child:not(:first-child)`);
  }
  for (const state of [':disabled', ':invalid', ':required', ':placeholder-shown']) {
    selectors.push(`form:has(${state})`, `form:not(:has(${state}))`);
  }
  return [...new Set(selectors)].filter((selector) => document.querySelector(selector));
}

/** Runs in the page. The words in Latin letters that it shows or has spoken. */
function latinWords() {
  const spoken = [...document.querySelectorAll('form *')].flatMap((element) =>
    ['aria-label', 'aria-description', 'title'].map((name) => element.getAttribute(name)),
  );
  return `${document.forms[0].textContent} ${spoken.join(' ')}`.match(/[a-z]+/gi) ?? [];
}

const CHIPS = {
  multiple: true,
  defaultValue: [
    { id: 0, label: 'Осло' },
    { id: 3, label: 'Берген' },
  ],
};

const inOpenList = (props, look) =>
  onPage({ page: 'Field', ...props }, (page) => openList(page).then(() => page.evaluate(look)));

const selectors = (props, since) => ({
  since,
  expect: noFewer,
  run: inOpenList(props, matchingSelectors),
});

const saveDraft = (source) => ({
  run: onPage({ page: 'Draft', source }, async (page) => {
    await page.getByRole('combobox').fill('Oslo');
    if (source === 'is down') await page.locator('[data-status=error]').waitFor();
    // The open list covers the button.
    await page.keyboard.press('Tab');
    await page.getByRole('button', { name: 'Save draft' }).click();
    return { submits: await page.evaluate(() => window.submitter) };
  }),
});

const changeWhileHidden = (multiple) => ({
  run: onPage({ page: 'Hidden', multiple }, async (page) => {
    // The first step hides the field, and the second changes its value.
    for (let step = 0; step < 2; step++) await page.getByRole('button', { name: 'Next' }).click();
    await page.waitForFunction(() => document.querySelector('output').value === '1');
    return { submits: await submitted(page, 'city') };
  }),
});

/** Chooses a city in each field, writes a note, leaves the page and comes back. */
async function goAndComeBack(page, cities) {
  for (const [name, city] of Object.entries(cities)) {
    await page.getByRole('combobox', { name }).fill(city);
    await page.getByRole('option', { name: city }).click();
  }
  await page.getByLabel('Notes').fill('By train');
  await page.goto(new URL('next.html', page.url()).href);
  await page.goBack();
}

async function backToTheSameFields(page) {
  await goAndComeBack(page, { To: 'Берген' });
  await page.waitForFunction(() => new FormData(document.forms[0]).get('to'));
  return { submits: await submitted(page, 'to') };
}

async function backToFewerFields(page) {
  await page.getByRole('button', { name: 'Add a stop' }).click();
  await goAndComeBack(page, { Via: 'Осло', To: 'Берген' });
  // The browser restores all the controls in one task.
  await page.waitForFunction(() => document.querySelector('[aria-label=Notes]').value);
  // A restored choice is looked up first. Nothing tells that none will come.
  await page.waitForTimeout(2000);
  return {
    "restores the page's own text area":
      (await page.getByLabel('Notes').inputValue()) === 'By train',
    "gives one field another's choice": (await submitted(page, 'to')).includes('0'),
  };
}

export const field = {
  'the selectors of a list': selectors({}),
  'the selectors of chips': selectors(CHIPS),
  'the selectors of an always-open list': selectors({ alwaysOpen: true, required: true }),
  'the selectors of sections and details': selectors(
    { groupBy: 'country', schema: { label: 'name', detail: 'country' } },
    'c1ec555',
  ),
  'the English beside complete messages': { expect: noMore, run: inOpenList(CHIPS, latinWords) },
  'formnovalidate while the source hangs': saveDraft('hangs'),
  'formnovalidate while the source is down': saveDraft('is down'),
  'a value that changes in a hidden Activity': changeWhileHidden(false),
  'chips that change in a hidden Activity': changeWhileHidden(true),
  'Back, to the same fields': {
    since: '1e8794d',
    run: onPage({ page: 'Journey' }, backToTheSameFields),
  },
  'Back, after a field was added': { run: onPage({ page: 'Journey' }, backToFewerFields) },
};
