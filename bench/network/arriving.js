// How soon the rows of a plain list can be found on a slow line, beside its bare download and a release.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { buildSync } from 'esbuild';
import { chromiumPath } from '../../scripts/lib/browsers.js';
import { temporaryFolder } from '../../scripts/lib/pack.js';
import { root } from '../../scripts/lib/run.js';
import { compareMedians } from '../browser/stats.js';
import { wordsToType } from '../browser/typing.js';
import { releasedPackage } from '../lib/release.js';
import { serveSlowly } from './slow-server.js';

const VISITS = 3;
const RELEASE = '1e8794d';
/** Long enough for all that a worker does after a load. */
const REST_MS = 3000;

/** In the page. Gives its time, and the number of rows that had arrived at each moment. */
async function download() {
  const start = performance.now();
  const chunks = [];
  for await (const bytes of (await fetch('/list.txt')).body) {
    chunks.push({ ms: performance.now() - start, bytes });
  }
  const downloadMs = performance.now() - start;
  let rows = 0;
  const arrivals = chunks.map(({ ms, bytes }) => {
    for (const byte of bytes) rows += Number(byte === 0x0a);
    return { ms, rows };
  });
  return { downloadMs, arrivals };
}

/** In the page. Gives the number of rows that a search found. The time starts before the engine is fetched. */
async function load(side) {
  const { createClient } = await import(`/${side}/client.js`);
  const client = (window.client = createClient());
  const start = performance.now();
  window.loadCalledAt = performance.timeOrigin + start;
  const answers = [];
  void client.load('/list.txt');
  for (let seen = -1, isWhole = false; !isWhole;) {
    while (client.getStatus().version === seen)
      await new Promise((resume) => client.subscribe(resume));
    seen = client.getStatus().version;
    const { total, partial } = await client.search('');
    answers.push({ ms: performance.now() - start, rows: total });
    isWhole = !partial;
  }
  return answers;
}

/** In the worker. */
function downloadAskedAt() {
  const [{ startTime }] = performance.getEntriesByName(`${origin}/list.txt`);
  return performance.timeOrigin + startTime;
}

/** In the page. */
async function useAtRest(words) {
  const prefixes = words.flatMap((word) => Array.from(word, (_, i) => word.slice(0, i + 1)));
  const start = performance.now();
  for (const prefix of prefixes) await client.search(prefix);
  const queryMs = (performance.now() - start) / prefixes.length;
  return { queryMs, MB: client.getStatus().byteLength / 1e6 };
}

async function withPage(browser, url, measure) {
  const page = await browser.newPage();
  await page.goto(`${url}page.html`);
  // A new tab keeps the cores busy for a moment.
  await page.waitForTimeout(500);
  return measure(page).finally(() => page.close());
}

export async function arriving({ names, text }) {
  const folder = temporaryFolder();
  const sides = { incipit: root, release: releasedPackage(RELEASE) };
  for (const [side, packageFolder] of Object.entries(sides)) {
    const bundling = { bundle: true, splitting: true, minify: true, format: 'esm' };
    const entryPoints = [join(packageFolder, 'dist/client.js')];
    buildSync({ entryPoints, outdir: join(folder, side), ...bundling });
  }
  writeFileSync(join(folder, 'list.txt'), text);
  writeFileSync(join(folder, 'page.html'), '<!doctype html><link rel="icon" href="data:,">');
  const server = await serveSlowly(folder);
  server.sizeOf('/list.txt');
  const browser = await chromium.launch({ executablePath: chromiumPath() });

  const words = wordsToType(names, 100);
  const visits = { incipit: [], release: [] };
  for (let i = 0; i < VISITS; i++) {
    const { downloadMs, arrivals } = await withPage(browser, server.url, (page) =>
      page.evaluate(download),
    );
    const visit = async (page, side) => {
      const answers = await page.evaluate(load, side);
      assert.equal(answers.at(-1).rows, names.length);
      const askedAt = await page.workers()[0].evaluate(downloadAskedAt);
      const startMs = askedAt - (await page.evaluate('loadCalledAt'));
      // The rows arrive as in the bare download, but counted from this one's request.
      const foundAt = (count) => answers.find(({ rows }) => rows >= count).ms - startMs;
      await page.waitForTimeout(REST_MS);
      return {
        downloadMs,
        startMs,
        firstRowsMs: answers[0].ms,
        longestWaitMs: Math.max(...arrivals.map(({ ms, rows }) => foundAt(rows) - ms)),
        wholeMs: answers.at(-1).ms,
        wholeOfDownload: answers.at(-1).ms / downloadMs,
        ...(await page.evaluate(useAtRest, words)),
      };
    };
    for (const side of Object.keys(sides)) {
      visits[side].push(await withPage(browser, server.url, (page) => visit(page, side)));
    }
  }
  await browser.close().finally(server.close);
  return compareMedians(visits.incipit, visits.release);
}
