// npm run bench:server -- [COUNT…] [places] [values] [--typed FOLDER]. With none, it runs the usual ones.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { longValuesTable, measureLongValues } from './long-values.js';
import { measureNames, namesTable } from './names.js';
import { measurePlaces, measureRecall, placesTables, recallTable } from './places.js';

/** Other counts of names leave the saved figures alone. */
const USUAL = ['900302', '9003020', 'places', 'values'];
const SAVED = new URL('../results/server.json', import.meta.url);

const { values, positionals } = parseArgs({
  options: { typed: { type: 'string' } },
  allowPositionals: true,
});
if (!positionals.every((part) => /^(places|values|[1-9]\d*)$/.test(part))) {
  console.error('Give counts of names, such as 50000, "places", "values", or nothing.');
  process.exit(1);
}
const parts = positionals.length > 0 || values.typed ? positionals : USUAL;

const results = {};
for (const part of parts) {
  const measure = { places: measurePlaces, values: measureLongValues }[part] ?? measureNames;
  results[part] = await measure(Number(part));
}
if (values.typed) results.recall = await measureRecall(values.typed);

const { places, recall, values: longValues, ...sizes } = results;
const tables = [
  ...(Object.keys(sizes).length > 0 ? [namesTable(Object.values(sizes))] : []),
  ...(places ? placesTables(places) : []),
  ...(longValues ? [longValuesTable(longValues)] : []),
  ...(recall ? [recallTable(recall)] : []),
];
const machine = `Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`;
const { postgres } = Object.values(results)[0];
console.log(postgres ? `Two shards of PostgreSQL ${postgres}; ${machine}` : machine);
for (const rows of tables) {
  console.log(`\n${rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}

const saved = JSON.parse(readFileSync(SAVED, 'utf8'));
for (const part of [...USUAL, 'recall'].filter((name) => name in results)) {
  saved[part] = { machine, ...results[part] };
}
writeFileSync(SAVED, `${JSON.stringify(saved, null, 2)}\n`);
