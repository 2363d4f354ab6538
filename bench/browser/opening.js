// The layouts that the first opening of a list costs, beside a release.
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from '../../scripts/lib/run.js';
import { countryNames } from '../lib/countries.js';
import { releasedPackage } from '../lib/release.js';
import { round } from './stats.js';

const RELEASE = '1e8794d';
/** For the list to load, and later for all that follows its opening. */
const REST_MS = 600;

/** It uses no locators, which would cause layouts of their own. */
async function countLayouts(page, props) {
  await page.evaluate((props) => window.showField({ ...props, autoFocus: true }), props);
  await page.waitForFunction("!!document.querySelector('.incipit[data-status=ready]')");
  await sleep(REST_MS);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const layouts = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'LayoutCount').value;
  };
  const before = await layouts();
  await page.keyboard.press('ArrowDown');
  await page.waitForFunction("!!document.querySelector('[role=option]')?.textContent");
  await sleep(REST_MS);
  return (await layouts()) - before;
}

export async function opening(site, names) {
  site.addList('some-names.txt', names.slice(0, 50_000));
  const lists = { countries: { items: countryNames() }, url: { src: '/some-names.txt' } };
  const results = {};
  for (const [list, props] of Object.entries(lists)) {
    const count = (folder) => site.withPage('loading', (page) => countLayouts(page, props), folder);
    const [own, release] = [await count(root), await count(releasedPackage(RELEASE))];
    results[list] = { own, release, ratio: round(own / release, 2) };
  }
  return results;
}
