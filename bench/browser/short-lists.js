// What an ordinary form pays for its short arrays. Each measure takes turns with its peer.
import { temporaryFolder } from '../../scripts/lib/pack.js';
import { root } from '../../scripts/lib/run.js';
import { countryNames } from '../lib/countries.js';
import { releasedPackage } from '../lib/release.js';
import { serveSlowly } from '../network/slow-server.js';
import { HUMAN_WAIT_MS, PAGES, visit, withSlowPage } from './first-result.js';
import { buildPage } from './site.js';
import { quantile, round } from './stats.js';

const VISITS = 7;
const FIELDS = 200;
/** The last release that started a worker for each array. */
const RELEASE = '1e8794d';

/** From the key that opens the list to the frame with its rows. */
function firstOpening(browser, url) {
  return withSlowPage(browser, async (page) => {
    await page.addInitScript((countries) => (window.countries = countries), countryNames());
    await page.goto(url);
    await page.focus('input[role=combobox]');
    await page.waitForTimeout(HUMAN_WAIT_MS);
    return page.evaluate(async () => {
      const start = performance.now();
      const key = { key: 'ArrowDown', bubbles: true, cancelable: true };
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', key));
      do await new Promise(requestAnimationFrame);
      while (!document.querySelector('[role=option]')?.textContent);
      // The frame is painted before the next task.
      await new Promise((resume) => setTimeout(resume));
      return performance.now() - start;
    });
  });
}

const firstTypedResult = async (browser, url) => (await visit(browser, url, 0)).resultMs;

/** From the call to render to the frame in which every field has its label. */
async function labelsShown(browser, url) {
  const page = await browser.newPage();
  await page.goto(url);
  const measure = async (count) => {
    const isLabelled = (input) => input.value.startsWith('Choice');
    const start = performance.now();
    window.showFields(count);
    do await new Promise(requestAnimationFrame);
    while ([...document.querySelectorAll('[role=combobox]')].filter(isLabelled).length < count);
    await new Promise((resume) => setTimeout(resume));
    return performance.now() - start;
  };
  return page.evaluate(measure, FIELDS).finally(() => page.close());
}

/** Each of the two pages is its name in pages/, and the folder of the package that it uses. */
async function compare(browser, measure, pages) {
  const sides = [];
  for (const [name, packageFolder] of pages) {
    const folder = temporaryFolder();
    buildPage(name, folder, packageFolder);
    const server = await serveSlowly(folder);
    sides.push({ server, url: `${server.url}${name}.html`, times: [] });
  }
  try {
    for (let i = 0; i < VISITS; i++) {
      for (const { url, times } of sides) times.push(await measure(browser, url));
    }
  } finally {
    for (const { server } of sides) server.close();
  }
  const [ownMs, peerMs] = sides.map(({ times }) => round(quantile(times, 0.5), 0));
  return { ownMs, peerMs, ratio: round(ownMs / peerMs, 2) };
}

export async function shortLists({ browser }) {
  const withReactSelect = Object.values(PAGES).map((name) => [name, root]);
  const withRelease = [root, releasedPackage(RELEASE)].map((folder) => ['many-fields', folder]);
  return {
    firstOpening: await compare(browser, firstOpening, withReactSelect),
    firstTypedResult: await compare(browser, firstTypedResult, withReactSelect),
    labelsShown: await compare(browser, labelsShown, withRelease),
  };
}
