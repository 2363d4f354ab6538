// What loading costs the page: long tasks, memory left behind, and the wait for its rows.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { root } from '../../scripts/lib/run.js';
import { generatedNames } from '../lib/places.js';
import { releasedPackage } from '../lib/release.js';
import { compareMedians, round } from './stats.js';
import { wordsToType } from './typing.js';

/** Runs in the page. */
function watchLongTasks() {
  window.longTasks = [];
  new PerformanceObserver((list) => {
    window.longTasks.push(...list.getEntries().map((task) => task.duration));
  }).observe({ type: 'longtask' });
}

/** Shows the field with `window.props`, types while it loads and after, then goes to the last row. */
async function workTheField(page, size, words) {
  // A new tab keeps the cores busy for a moment, which would stretch the page's first tasks.
  await page.waitForTimeout(1000);
  await page.evaluate(watchLongTasks);
  const start = performance.now();
  await page.evaluate('showField(window.props)');
  const input = page.getByRole('combobox');
  await input.pressSequentially(words[0], { delay: 80 });
  await input.clear();
  await input.press('ArrowDown');
  await listed(page, size);
  const wholeListMs = performance.now() - start;

  await page.getByRole('option').first().evaluate(scrollToEnd);
  await page.waitForSelector(`[role=option][aria-posinset="${size}"]`);
  const lastRow = await page.locator(`[aria-posinset="${size}"]`).textContent();
  for (const word of words) {
    await input.clear();
    await input.pressSequentially(word, { delay: 80 });
    await page.waitForSelector('[role=option] mark');
  }

  // A task known to be long ends the record, and shows that the observer would have seen others.
  await page.evaluate(() =>
    setTimeout(() => {
      for (const end = performance.now() + 60; performance.now() < end;);
    }),
  );
  await page.waitForTimeout(300);
  const tasks = await page.evaluate('longTasks');
  assert.ok(tasks.pop() >= 59, 'The observer missed a long task.');
  return {
    size,
    wholeListMs: Math.round(wholeListMs),
    lastRow,
    longTasksMs: tasks,
  };
}

/** Looks on every frame, where Playwright's own waits slow down to twice a second. */
async function listed(page, size) {
  await page.waitForFunction((size) => !!document.querySelector(`[aria-setsize="${size}"]`), size);
}

function scrollToEnd(element) {
  while (!/auto|scroll/.test(getComputedStyle(element).overflowY)) element = element.parentElement;
  element.scrollTop = element.scrollHeight;
}

function loadUrl(site, src, size, words) {
  return site.withPage('loading', async (page) => {
    await page.evaluate((src) => void (window.props = { src }), src);
    return workTheField(page, size, words);
  });
}

export async function longTasks(site, names) {
  const words = wordsToType(names, 6);
  const size = 1_000_000;
  return {
    url: await loadUrl(site, '/names.txt', names.length, words),
    items: await site.withPage('loading', async (page) => {
      await page.evaluate(async (size) => {
        const names = (await (await fetch('/names.txt')).text()).split('\n');
        const items = Array.from({ length: size }, (_, id) => {
          return { id, name: names[id % names.length], score: (id * 7919) % 1000 };
        });
        window.props = { items, schema: { label: 'name', id: 'id', weight: 'score' } };
      }, size);
      // The garbage of making the objects is the application's, not the hand-over's.
      await page.requestGC();
      return workTheField(page, size, words);
    }),
  };
}

/**
 * Visits with the page's thread slowed four times, as on a phone: the field mounts, and two names
 * are typed. It uses no locators, whose own scripts would be long tasks here.
 */
export async function slowed(site, names) {
  const visits = [];
  for (let visit = 0; visit < 5; visit++) {
    const tasks = await site.withPage('loading', async (page) => {
      await page.waitForTimeout(1000);
      await page.evaluate(watchLongTasks);
      const session = await page.context().newCDPSession(page);
      await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
      await page.evaluate("showField({ src: '/names.txt', autoFocus: true })");
      for (const word of wordsToType(names, 2)) {
        await page.waitForTimeout(3000);
        await page.keyboard.press('ControlOrMeta+a');
        await page.keyboard.type(word, { delay: 200 });
      }
      assert.ok(await page.evaluate("!!document.querySelector('[role=option] mark')"), 'No rows.');
      return page.evaluate('longTasks');
    });
    visits.push(tasks);
  }
  return { longTasksMs: visits };
}

export function tenTimes(site, names) {
  const size = 9_000_000;
  site.addList('generated.txt', generatedNames(size));
  return loadUrl(site, '/generated.txt', size, wordsToType(names, 6));
}

export function memory(site, names) {
  return site.withPage('loading', async (page) => {
    const session = await site.browser.newBrowserCDPSession();
    const afterCycle = {};
    for (let cycle = 1; cycle <= 50; cycle++) {
      await page.evaluate("showField({ src: '/names.txt' })");
      await page.getByRole('combobox').press('ArrowDown');
      await listed(page, names.length);
      await page.evaluate('showField(null)');
      await page.getByRole('combobox').waitFor({ state: 'hidden' });
      if (cycle === 1 || cycle % 10 === 0) afterCycle[cycle] = await weighPage(page, session);
    }
    return afterCycle;
  });
}

async function weighPage(page, session) {
  await page.waitForTimeout(500);
  await page.requestGC();
  const { bytes } = await page.evaluate('performance.measureUserAgentSpecificMemory()');
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const kilobytes = String(execFileSync('ps', ['-o', 'rss=', '-p', ids.join()])).match(/\d+/g);
  return {
    pageMB: round(bytes / 1e6, 2),
    processMB: round((Math.max(...kilobytes) * 1024) / 1e6),
    workers: page.workers().length,
  };
}

/** Runs in the page. */
async function timeLoad() {
  const client = window.createClient();
  const start = performance.now();
  const loaded = client.load('/names.txt').then(() => performance.now() - start);
  await client.search('s');
  const firstRowsMs = performance.now() - start;
  return { firstRowsMs, wholeMs: await loaded };
}

/** From a local server, which is quicker than the build, in turns with a release. */
export async function partialResults(site) {
  const sides = { own: root, release: releasedPackage('1e8794d') };
  const loads = { own: [], release: [] };
  const visit = async (page) => {
    await page.waitForTimeout(500);
    return page.evaluate(timeLoad);
  };
  for (let run = 0; run < 5; run++) {
    for (const [side, folder] of Object.entries(sides)) {
      loads[side].push(await site.withPage('loading', visit, folder));
    }
  }
  return compareMedians(loads.own, loads.release);
}
