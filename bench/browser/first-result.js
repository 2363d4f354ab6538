// A first visit to a country picker, on a slow line and with the page's thread slowed four times.
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { temporaryFolder } from '../../scripts/lib/pack.js';
import { countryNames } from '../lib/countries.js';
import { serveSlowly } from '../network/slow-server.js';
import { buildPage } from './site.js';
import { quantile } from './stats.js';

const VISITS = 11;
/** About the least that a person needs, to see the field and press a key. */
export const HUMAN_WAIT_MS = 1000;
export const PAGES = {
  Incipit: 'countries-incipit',
  'react-select': 'countries-react-select',
};

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The bundler decides when a chunk is asked for: Vite puts `import()` off until the task has ended. */
const BUNDLERS = { Vite: buildWithVite, esbuild: buildPage };

function buildWithVite(name, outDir) {
  const alias = {
    'incipit/styles.css': here('../../dist/styles.css'),
    incipit: here('../../dist/index.js'),
  };
  return build({
    configFile: false,
    logLevel: 'error',
    root: here('pages'),
    resolve: { alias, dedupe: ['react', 'react-dom'] },
    build: { outDir, emptyOutDir: false, rolldownOptions: { input: here(`pages/${name}.html`) } },
  });
}

/** Runs in the page, before its scripts. It types `waitMs` after there is an input. */
function typeWhenThere({ countries, waitMs }) {
  window.countries = countries;
  const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
  let typedAt;
  const type = (input) => {
    typedAt = performance.now();
    input.focus();
    set.call(input, 'germ');
    input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
  };
  window.times = new Promise((resolve) => {
    let fieldMs;
    new MutationObserver(() => {
      const input = document.querySelector('input[role=combobox]');
      if (input && fieldMs === undefined) {
        fieldMs = performance.now();
        setTimeout(type, waitMs, input);
      }
      if (document.querySelector('[role=option]')?.textContent !== 'Germany') return;
      requestAnimationFrame(() => {
        const resultMs = performance.now();
        resolve({ fieldMs, resultMs, keyMs: resultMs - typedAt });
      });
    }).observe(document, { childList: true, subtree: true });
  });
}

export async function withSlowPage(browser, measure) {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  // A new tab keeps the cores busy for a moment.
  await page.waitForTimeout(500);
  return measure(page).finally(() => page.close());
}

export function visit(browser, url, waitMs) {
  return withSlowPage(browser, async (page) => {
    await page.addInitScript(typeWhenThere, { countries: countryNames(), waitMs });
    await page.goto(url, { waitUntil: 'commit' });
    return page.evaluate('window.times');
  });
}

async function visitAll(browser, bundle) {
  const folder = temporaryFolder();
  for (const name of Object.values(PAGES)) await bundle(name, folder);
  const server = await serveSlowly(folder);
  const visits = Object.keys(PAGES).map(() => []);
  for (let i = 0; i < VISITS; i++) {
    for (const [page, name] of Object.values(PAGES).entries()) {
      const url = `${server.url}${name}.html`;
      const { fieldMs, resultMs } = await visit(browser, url, 0);
      const { keyMs } = await visit(browser, url, HUMAN_WAIT_MS);
      visits[page].push({ fieldMs, firstResultMs: resultMs, laterKeyMs: keyMs });
    }
  }
  server.close();
  return Object.fromEntries(Object.keys(PAGES).map((page, i) => [page, mediansOf(visits[i])]));
}

function mediansOf(visits) {
  const median = (figure) =>
    Math.round(
      quantile(
        visits.map((times) => times[figure]),
        0.5,
      ),
    );
  return Object.fromEntries(Object.keys(visits[0]).map((figure) => [figure, median(figure)]));
}

export async function firstResult({ browser }) {
  const results = {};
  for (const [name, bundle] of Object.entries(BUNDLERS))
    results[name] = await visitAll(browser, bundle);
  return results;
}
