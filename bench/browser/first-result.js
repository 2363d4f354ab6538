// A first visit to a country picker, on a slow line and with the page's thread slowed four times.
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { temporaryFolder } from '../../scripts/lib/pack.js';
import { countryNames } from '../lib/countries.js';
import { serveSlowly } from '../network/slow-server.js';
import { quantile, round } from './stats.js';

const VISITS = 9;
const PAGES = { Incipit: 'countries-incipit', 'react-select': 'countries-react-select' };

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** With Vite, as most applications are: how a bundler cuts the chunks decides the rounds of requests. */
export async function buildPages() {
  const outDir = temporaryFolder();
  const alias = {
    'incipit/styles.css': here('../../dist/styles.css'),
    incipit: here('../../dist/index.js'),
  };
  for (const name of Object.values(PAGES)) {
    await build({
      configFile: false,
      logLevel: 'error',
      root: here('pages'),
      resolve: { alias, dedupe: ['react', 'react-dom'] },
      build: { outDir, emptyOutDir: false, rolldownOptions: { input: here(`pages/${name}.html`) } },
    });
  }
  return outDir;
}

/** Runs in the page, before its scripts. It types the moment that there is an input. */
function typeAtOnce(countries) {
  window.countries = countries;
  const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
  const type = (input) => {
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
        setTimeout(type, 0, input);
      }
      if (document.querySelector('[role=option]')?.textContent !== 'Germany') return;
      requestAnimationFrame(() => resolve({ fieldMs, firstResultMs: performance.now() }));
    }).observe(document, { childList: true, subtree: true });
  });
}

async function visit(browser, url) {
  const page = await browser.newPage();
  await page.addInitScript(typeAtOnce, countryNames());
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  // A new tab keeps the cores busy for a moment.
  await page.waitForTimeout(500);
  await page.goto(url, { waitUntil: 'commit' });
  return page.evaluate('window.times').finally(() => page.close());
}

export async function firstResult(site) {
  const server = await serveSlowly(await buildPages());
  const visits = Object.fromEntries(Object.keys(PAGES).map((contender) => [contender, []]));
  for (let i = 0; i < VISITS; i++) {
    for (const [contender, name] of Object.entries(PAGES)) {
      visits[contender].push(await visit(site.browser, `${server.url}${name}.html`));
    }
  }
  server.close();
  const median = (all, figure) =>
    round(
      quantile(
        all.map((times) => times[figure]),
        0.5,
      ),
      0,
    );
  return Object.fromEntries(
    Object.entries(visits).map(([contender, all]) => [
      contender,
      { fieldMs: median(all, 'fieldMs'), firstResultMs: median(all, 'firstResultMs') },
    ]),
  );
}
