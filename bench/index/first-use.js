// The first query with an option, in a million generated rows.
import { FIRST_USES, MILLION_SCHEMA } from '../lib/million.js';
import { readJson, timeMs } from './measure.js';

/** `core` is the URL of a built `incipit/core`. */
export async function measureFirstUse({ core, rowsFile }) {
  const { buildIndex } = await import(core);
  const index = buildIndex(readJson(rowsFile), MILLION_SCHEMA);
  index.search('s');
  const time = (options) => timeMs(() => index.search('s', options));
  return Object.fromEntries(Object.entries(FIRST_USES).map(([name, one]) => [name, time(one)]));
}
