// Runs the measures named on the command line, or all, and writes bench/results/browser.json.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { dirname, join } from 'node:path';
import { root } from '../../scripts/lib/run.js';
import { placeNames } from '../lib/places.js';
import { firstResult } from './first-result.js';
import { firstUse, smallHeap } from './first-use.js';
import { changingItems, firstRows } from './items.js';
import { longTasks, memory, partialResults, slowed, tenTimes } from './loading.js';
import { opening } from './opening.js';
import { shortLists } from './short-lists.js';
import { startSite } from './site.js';
import { firstLetter, typing } from './typing.js';

const MEASURES = {
  typing,
  firstLetter,
  opening,
  longTasks,
  slowed,
  tenTimes,
  memory,
  partialResults,
  firstRows,
  changingItems,
  firstResult,
  shortLists,
  firstUse,
  smallHeap,
};
const RESULTS = join(root, 'bench/results/browser.json');

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASURES);
const unknown = chosen.find((name) => !Object.hasOwn(MEASURES, name));
if (unknown) throw new Error(`No measure is called ${unknown}. Use: ${Object.keys(MEASURES)}.`);

const names = placeNames();
const site = await startSite();
site.addList('names.txt', names);
const machine = `Chromium ${site.browser.version()}, ${cpus().length} × ${cpus()[0].model}`;
const results = existsSync(RESULTS) ? JSON.parse(readFileSync(RESULTS, 'utf8')) : {};
mkdirSync(dirname(RESULTS), { recursive: true });
try {
  for (const name of chosen) {
    results[name] = { machine, ...(await MEASURES[name](site, names)) };
    console.log(name, results[name]);
    writeFileSync(RESULTS, `${JSON.stringify(results, null, 2)}\n`);
  }
} finally {
  await site.close();
}
