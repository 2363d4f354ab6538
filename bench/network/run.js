// Runs the measures named on the command line, or all, and writes bench/results/network.json.
// With --only TEXT, it runs just the cases that have the text in their names.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { TYPED_SETS } from '../index/typed.js';
import { arriving } from './arriving.js';
import { bytesByCountry, bytesOfTyping, recall } from './bytes.js';
import { asJsonLines, LISTS } from './lists.js';
import { costOfRequests } from './requests.js';
import { waiting } from './waiting.js';

const RESULTS = 'bench/results/network.json';
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { typed: { type: 'string' }, only: { type: 'string', default: '' } },
});

const PLACES = '199,568 places with aliases';
const TOWN_SETS = ['Connecticut towns', 'Florida cities'];
/** Each list that was typed in, and its sets. */
const TYPED_IN = {
  words: ["Wikipedia's misspellings"],
  places: TOWN_SETS,
  players: ["Players' nicknames"],
  [PLACES]: TOWN_SETS,
};

function recallIn(name) {
  const sets = TYPED_IN[name];
  const list = LISTS[name]?.() ?? asJsonLines(TYPED_SETS[sets[0]].list(values.typed));
  return recall(list, values.typed, sets);
}

/** Each measure's cases, and how one is measured. */
const MEASURES = {
  bytes: [Object.keys(LISTS), (name) => bytesOfTyping(LISTS[name]())],
  filters: [['--split', '--filter=country'], (flag) => bytesByCountry(LISTS[PLACES](), flag)],
  waiting: [['900,302 names'], (name) => waiting(LISTS[name]())],
  arriving: [['900,302 names'], (name) => arriving(LISTS[name]())],
  requests: [[PLACES], costOfRequests],
  ...(values.typed && { recall: [Object.keys(TYPED_IN), recallIn] }),
};
const unknown = positionals.find((name) => !Object.hasOwn(MEASURES, name));
if (unknown) {
  const known = 'bytes, filters, waiting, arriving, requests, or recall with --typed';
  throw new Error(`No measure is called ${unknown}. Use ${known}.`);
}

for (const name of positionals.length > 0 ? positionals : Object.keys(MEASURES)) {
  const [cases, measure] = MEASURES[name];
  for (const one of cases.filter((text) => text.includes(values.only))) {
    const result = await measure(one);
    console.log(one, result);
    const results = existsSync(RESULTS) ? JSON.parse(readFileSync(RESULTS, 'utf8')) : {};
    const machine = `${cpus().length} × ${cpus()[0].model}`;
    results[name] = { ...results[name], machine, [one]: result };
    writeFileSync(RESULTS, `${JSON.stringify(results, null, 2)}\n`);
  }
}
