// The layouts that the first opening of a list costs, beside a release.
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from '../../scripts/lib/run.js';
import { countryNames } from '../lib/countries.js';
import { releasedPackage } from '../lib/release.js';
import { compareMedians } from './stats.js';

const RELEASE = '1e8794d';
const VISITS = 3;
/** For the list to load, and later for all that follows its opening. */
const REST_MS = 600;

/** It uses no locators, which would cause layouts of their own. */
async function countLayouts(page, props, key) {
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
  await page.keyboard.press(key);
  await page.waitForFunction("!!document.querySelector('[role=option]')?.textContent");
  await sleep(REST_MS);
  return (await layouts()) - before;
}

export async function opening(site, names) {
  site.addList('some-names.txt', names.slice(0, 50_000));
  const lists = { countries: { items: countryNames() }, url: { src: '/some-names.txt' } };
  const sides = [];
  for (const folder of [root, releasedPackage(RELEASE)]) {
    const visits = Array.from({ length: VISITS }, () => ({}));
    for (const visit of visits) {
      for (const [list, props] of Object.entries(lists)) {
        for (const key of ['ArrowDown', 's']) {
          const count = (page) => countLayouts(page, props, key);
          visit[`${list}, ${key}`] = await site.withPage('loading', count, folder);
        }
      }
    }
    sides.push(visits);
  }
  return compareMedians(...sides);
}
