// How long a first visit waits on a slow line, for a saved index and for a split list.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { buildSync } from 'esbuild';
import { chromiumPath } from '../../scripts/lib/browsers.js';
import { temporaryFolder } from '../../scripts/lib/pack.js';
import { quantile, round } from '../browser/stats.js';
import { pick, seededRandom } from '../lib/random.js';
import { buildList } from './lists.js';
import { serveSlowly } from './slow-server.js';

const VISITS = 7;
const WAYS = { saved: '/saved.incipit', split: '/split/index.incipit' };

/** In the page. The time starts before the engine is fetched. */
async function search([src, name]) {
  const { createClient } = await import('/client.js');
  const client = createClient();
  const start = performance.now();
  const times = {};
  void client.load(src);
  for (let seen = -1; !times.whole;) {
    while (client.getStatus().version === seen)
      await new Promise((resume) => client.subscribe(resume));
    seen = client.getStatus().version;
    const { hits, partial } = await client.search(name, { limit: 32 });
    if (hits.some(({ label }) => label === name)) times.row ??= performance.now() - start;
    if (!partial) times.whole = performance.now() - start;
  }
  return { ...times, fetched: client.getStatus().bytesFetched };
}

export async function waiting(list) {
  const folder = temporaryFolder();
  buildList(folder, list, 'saved.incipit');
  buildList(folder, list, 'split', '--split');
  const bundling = { bundle: true, splitting: true, minify: true, format: 'esm' };
  buildSync({ entryPoints: ['dist/client.js'], outdir: folder, ...bundling });
  writeFileSync(join(folder, 'page.html'), '<!doctype html><link rel="icon" href="data:,">');
  const server = await serveSlowly(folder);
  const browser = await chromium.launch({ executablePath: chromiumPath() });

  const results = {};
  for (const [way, src] of Object.entries(WAYS)) {
    const size = server.sizeOf(src);
    const random = seededRandom(12);
    const visits = [];
    for (let i = 0; i < VISITS; i++) {
      const page = await browser.newPage();
      await page.goto(`${server.url}page.html`);
      visits.push(await page.evaluate(search, [src, pick(list.names, random)]));
      await page.close();
    }
    const median = (read) => round(quantile(visits.map(read), 0.5), 0);
    results[way] = {
      KB: median(({ fetched = size }) => fetched / 1000),
      rightRowMs: median(({ row }) => row),
      wholeAnswerMs: median(({ whole }) => whole),
    };
  }
  await browser.close().finally(server.close);
  return results;
}
