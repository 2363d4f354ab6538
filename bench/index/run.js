// npm run bench -- [WORD_LIST] [--typed FOLDER] [--only SECTION,…]
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { placeNames } from '../lib/places.js';
import { drawChart } from './chart.js';
import { readJson } from './measure.js';
import { isLongWord } from './queries.js';
import { PLACES_ONLY, SECTIONS } from './sections.js';
import { megabytes, TABLES } from './tables.js';

function fail(message) {
  console.error(message);
  process.exit(1);
}

function readWordList(path) {
  const file = resolve(process.env.INIT_CWD ?? '.', path);
  if (!existsSync(file)) fail(`There is no file ${file}. Give a UTF-8 list with one name a line.`);
  const lines = readFileSync(file, 'utf8')
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  return lines.length > 0 ? lines : fail(`${file} has no names.`);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, typed: { type: 'string' } },
});
const [wordList] = positionals;
const names = wordList ? readWordList(wordList) : placeNames();
const typedFolder = values.typed && resolve(process.env.INIT_CWD ?? '.', values.typed);
if (typedFolder && !existsSync(join(typedFolder, 'typed')))
  fail(`${typedFolder} has no folder typed/. See bench/index/typed.js.`);
const available = Object.keys(SECTIONS)
  .filter((section) => !wordList || !PLACES_ONLY.includes(section))
  .filter((section) => !['recall', 'first'].includes(section) || typedFolder)
  .filter((section) => section !== 'typos' || names.some(isLongWord));
const chosen = values.only?.split(',') ?? available;
if (!chosen.every((section) => available.includes(section))) fail(`--only takes ${available}.`);

const textBytes = names.reduce((sum, name) => sum + Buffer.byteLength(name) + 1, 0);
const machine = `Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`;
console.log(
  `${names.length.toLocaleString('en')} names, ${megabytes(textBytes)} of text; ${machine}`,
);

const results = { machine, names: names.length, textBytes };
const folder = mkdtempSync(join(tmpdir(), 'incipit-bench-'));
try {
  for (const section of chosen) {
    console.log(`\n## ${section}\n`);
    results[section] = SECTIONS[section]({ names, folder, typedFolder });
    console.log(TABLES[section](results[section], results).join('\n\n'));
  }
} finally {
  rmSync(folder, { recursive: true });
}

// The docs are about the places, so another list leaves their figures alone.
if (!wordList) {
  const saved = new URL('../results/index.json', import.meta.url);
  const short = (_, value) =>
    typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(4)) : value;
  writeFileSync(
    saved,
    `${JSON.stringify({ ...(existsSync(saved) && readJson(saved)), ...results }, short, 2)}\n`,
  );
  if (results.peers)
    writeFileSync(
      new URL('../../docs/benchmark.svg', import.meta.url),
      drawChart(results.peers, names.length),
    );
}
