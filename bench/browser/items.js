// Long arrays as `items`, in turns with a release: the first rows, and items that keep changing.
import { root } from '../../scripts/lib/run.js';
import { releasedPackage } from '../lib/release.js';
import { compareMedians } from './stats.js';

const RELEASE = '1e8794d';
const VISITS = 3;
const CHANGE_MS = 100;
const CHANGES = 50;

/** Runs in the page. */
async function makeItems(length) {
  const names = (await (await fetch('/names.txt')).text()).split('\n');
  const items = Array.from({ length }, (_, id) => {
    return { id, name: names[id % names.length], score: (id * 7919) % 1000 };
  });
  window.props = { items, schema: { label: 'name', id: 'id', weight: 'score' }, alwaysOpen: true };
}

function withItems(site, packageFolder, length, measure) {
  const visit = async (page) => {
    await page.evaluate(makeItems, length);
    await page.requestGC();
    // A new tab keeps the cores busy for a moment.
    await page.waitForTimeout(500);
    return measure(page);
  };
  return site.withPage('loading', visit, packageFolder);
}

/** Runs in the page. From the call to render to the frames with any rows, and with all. */
async function timeRows() {
  const start = performance.now();
  const timeUntil = async (selector) => {
    while (!document.querySelector(selector)?.textContent) await new Promise(requestAnimationFrame);
    await new Promise((resume) => setTimeout(resume));
    return performance.now() - start;
  };
  window.showField(window.props);
  return {
    firstRowsMs: await timeUntil('[role=option]'),
    wholeMs: await timeUntil(`[aria-setsize="${window.props.items.length}"]`),
  };
}

export async function firstRows(site) {
  const sides = [root, releasedPackage(RELEASE)].map((folder) => ({ folder, visits: [] }));
  for (let i = 0; i < VISITS; i++) {
    for (const { folder, visits } of sides) {
      visits.push(await withItems(site, folder, 1_000_000, (page) => page.evaluate(timeRows)));
    }
  }
  return compareMedians(sides[0].visits, sides[1].visits);
}

/** Runs in the page. The first row has the number of the change. */
async function keepChanging({ fields, changes, changeMs }) {
  const { props } = window;
  const shown = new Set();
  const ages = [];
  for (let change = 0; change < changes; change++) {
    const items = props.items.with(0, { id: 0, name: `Change ${change}`, score: 1000 });
    window.showFields(fields, { ...props, items });
    await new Promise((resume) => setTimeout(resume, changeMs));
    const list = [...document.querySelectorAll('[role=listbox]')].at(-1);
    const number = /\d+/.exec(list?.querySelector('[role=option]')?.textContent)?.[0];
    if (number) shown.add(number);
    ages.push((change + 1 - (number ?? 0)) * changeMs);
  }
  return { updates: shown.size, oldestRowsMs: Math.max(...ages) };
}

export async function changingItems(site) {
  const results = {};
  for (const [side, folder] of Object.entries({ own: root, release: releasedPackage(RELEASE) })) {
    for (const fields of [1, 2]) {
      const result = await withItems(site, folder, 100_000, async (page) => {
        let workers = 0;
        page.on('worker', () => workers++);
        const options = { fields, changes: CHANGES, changeMs: CHANGE_MS };
        return { ...(await page.evaluate(keepChanging, options)), workers };
      });
      (results[fields === 1 ? 'oneField' : 'twoFields'] ??= {})[side] = result;
    }
  }
  return results;
}
