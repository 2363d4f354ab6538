// What a filter of long values costs Node itself, for a list of two rows. The database is embedded,
// and its time is left out.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PGlite } from '@electric-sql/pglite';
import { root } from '../../scripts/lib/run.js';
import { quantile, round } from '../browser/stats.js';
import { releasedPackage } from '../lib/release.js';
import { timeMs } from './measure.js';

const RELEASE = '1e8794d';
const RUNS = 3;
const values = (make) => Array.from({ length: 500 }, (_, i) => make(i));
const FILTERS = {
  '500 values with a long common start': values((i) => `${'x'.repeat(480)}${i}`),
  '500 values, each the start of the next': values((i) => 'x'.repeat(i + 1)),
};

async function ownMs(packageFolder, database, table) {
  const { createPostgresList } = await import(pathToFileURL(join(packageFolder, 'dist/server.js')));
  let databaseMs = 0;
  const query = async (...statement) => {
    let result;
    databaseMs += await timeMs(async () => (result = await database.query(...statement)));
    return result;
  };
  const list = createPostgresList({ connect: async () => ({ query, release() {} }) }, { table });
  await list.load(
    ['a', 'b'].map((id) => ({ id, name: id })),
    { label: 'name', id: 'id' },
  );
  const results = {};
  for (const [name, id] of Object.entries(FILTERS)) {
    const times = [];
    for (let run = 0; run < RUNS; run++) {
      databaseMs = 0;
      times.push((await timeMs(() => list.search('', { filter: { id } }))) - databaseMs);
    }
    results[name] = round(quantile(times, 0.5));
  }
  return results;
}

export async function measureLongValues() {
  const database = new PGlite();
  const today = await ownMs(root, database, 'today');
  const release = await ownMs(releasedPackage(RELEASE), database, 'released');
  await database.close();
  return { today, release };
}

export function longValuesTable({ today, release }) {
  const row = ([name, ms]) => [name, ms, release[name], `${round(ms / release[name], 3)}×`];
  return [
    ["Node's own time", 'Today, ms', `${RELEASE}, ms`, 'Ratio'],
    Array(4).fill('---'),
    ...Object.entries(today).map(row),
  ];
}
