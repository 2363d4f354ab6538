// The first use of an option in a million generated rows, with a real worker, beside a release.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { chromiumPath } from '../../scripts/lib/browsers.js';
import { temporaryFolder } from '../../scripts/lib/pack.js';
import { root } from '../../scripts/lib/run.js';
import { serve } from '../../scripts/lib/serve.js';
import { FIRST_USES, MILLION_SCHEMA, millionPlaces } from '../lib/million.js';
import { releasedPackage } from '../lib/release.js';
import { buildPage } from './site.js';
import { quantile, round } from './stats.js';

const RELEASE = '1e8794d';
const VISITS = 3;
/** For the worker's upkeep after a load, and for a person to reach the field. */
const IDLE_MS = 2000;
const HEAP_MB = 64;

/** Serves the page with today's package and with the release's, and gives `visit` their URLs. */
async function withBothSites(fileName, content, visit) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, fileName), content);
  buildPage('first-use', join(folder, 'today'), root);
  buildPage('first-use', join(folder, 'release'), releasedPackage(RELEASE));
  const server = await serve(folder);
  const urls = ['today', 'release'].map((side) => `${server.url}${side}/first-use.html`);
  return visit(urls).finally(server.close);
}

async function timeInPage({ uses, schema, idleMs }) {
  const idle = () => new Promise((resume) => setTimeout(resume, idleMs));
  const client = window.createClient();
  await client.load(await (await fetch('/items.json')).json(), schema);
  await idle();
  const times = {};
  const time = async (name, options) => {
    const start = performance.now();
    await client.search('s', options);
    times[name] = performance.now() - start;
  };
  for (const [name, options] of Object.entries(uses)) await time(name, options);

  const props = { filter: { lat: { gt: 0 } }, near: { lat: 48, lon: 2 } };
  window.showField({ source: client, ...props });
  await idle();
  await time('A range and `near`, as props of a field that has been idle', props);
  return times;
}

export function firstUse({ browser }) {
  return withBothSites('items.json', JSON.stringify(millionPlaces()), async (urls) => {
    const [today, release] = [[], []];
    for (let i = 0; i < VISITS * 2; i++) {
      const page = await browser.newPage();
      await page.goto(urls[i % 2]);
      const input = { uses: FIRST_USES, schema: MILLION_SCHEMA, idleMs: IDLE_MS };
      [today, release][i % 2].push(await page.evaluate(timeInPage, input));
      await page.close();
    }
    const compare = (name) => {
      const typical = (visits) =>
        quantile(
          visits.map((times) => times[name]),
          0.5,
        );
      const [ownMs, peerMs] = [today, release].map((visits) => round(typical(visits), 0));
      return [name, { ownMs, peerMs, ratio: round(ownMs / peerMs, 2) }];
    };
    return Object.fromEntries(Object.keys(today[0]).map(compare));
  });
}

async function groupInPage() {
  const client = window.createClient();
  await client.load('/rows.csv', { label: 'name' });
  for (const groupBy of ['name', 'code']) await client.search('', { groupBy, offset: 500_000 });
  return 'answered';
}

/** `groupBy` on two mostly distinct columns of a file, where the heap is capped. */
export function smallHeap() {
  const lines = millionPlaces().map(({ name, id }) => `"${name.replaceAll('"', '""')}",item-${id}`);
  return withBothSites('rows.csv', `name,code\n${lines.join('\n')}`, async (urls) => {
    const outcomes = [];
    for (const url of urls) {
      const args = [`--js-flags=--max-old-space-size=${HEAP_MB}`];
      const browser = await chromium.launch({ executablePath: chromiumPath(), args });
      const page = await browser.newPage();
      await page.goto(url);
      outcomes.push(
        await page.evaluate(groupInPage).catch(({ message }) => message.split('\n')[0]),
      );
      await browser.close();
    }
    return { today: outcomes[0], release: outcomes[1] };
  });
}
