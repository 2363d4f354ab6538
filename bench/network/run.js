// Runs the measures named on the command line, or all, and writes bench/results/network.json.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { TYPED_SETS } from '../index/typed.js';
import { bytesOfTyping, recall } from './bytes.js';
import { LISTS } from './lists.js';
import { waiting } from './waiting.js';

const RESULTS = 'bench/results/network.json';
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { typed: { type: 'string' } },
});

async function forEach(names, measure) {
  const results = {};
  for (const name of names) console.log(name, (results[name] = await measure(name)));
  return results;
}

const MEASURES = {
  bytes: () => forEach(Object.keys(LISTS), (name) => bytesOfTyping(LISTS[name]())),
  waiting: () => forEach(['900,302 names'], (name) => waiting(LISTS[name]())),
  ...(values.typed && {
    recall: () => forEach(Object.keys(TYPED_SETS), (set) => recall(values.typed, set)),
  }),
};
const unknown = positionals.find((name) => !Object.hasOwn(MEASURES, name));
if (unknown)
  throw new Error(`No measure is called ${unknown}. Use bytes, waiting, or recall with --typed.`);

const results = existsSync(RESULTS) ? JSON.parse(readFileSync(RESULTS, 'utf8')) : {};
for (const name of positionals.length > 0 ? positionals : Object.keys(MEASURES)) {
  results[name] = { machine: `${cpus().length} × ${cpus()[0].model}`, ...(await MEASURES[name]()) };
  writeFileSync(RESULTS, `${JSON.stringify(results, null, 2)}\n`);
}
