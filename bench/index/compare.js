// npm run bench:compare -- FOLDER
// The measures of the first row beside the last release's, and each query that is won or lost.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { RELEASES } from '../../compat/releases.js';
import { releasedPackage } from '../lib/release.js';
import { incipit, incipitOf } from './engines.js';
import { firstRowOutcomes, summarize } from './first-row.js';
import { TABLES } from './tables.js';

const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? '.');
if (!existsSync(join(folder, 'typed'))) {
  console.error(`${folder} has no folder typed/. See bench/index/typed.js.`);
  process.exit(1);
}

const release = RELEASES.at(-1);
const { buildIndex } = await import(pathToFileURL(join(releasedPackage(release), 'dist/core.js')));
const before = await firstRowOutcomes(incipitOf(buildIndex), folder);
const now = await firstRowOutcomes(incipit, folder);

const pointsOf = ({ shares }) =>
  'fault' in shares ? -shares.fault : shares.first + shares.topFive;

function describe({ typed, meant, got }, old) {
  if (meant === undefined) return typed;
  return `${typed} (meant: ${meant}; first was: ${old.got ?? 'none'}; now: ${got ?? 'none'})`;
}

for (const [measure, cases] of Object.entries(now)) {
  for (const [heading, sign] of [
    ['Won', 1],
    ['Lost', -1],
  ]) {
    const lines = cases.flatMap((outcome, i) => {
      const old = before[measure][i];
      const hasChangedSo = Math.sign(pointsOf(outcome) - pointsOf(old)) === sign;
      return hasChangedSo ? `- ${describe(outcome, old)}` : [];
    });
    if (lines.length > 0)
      console.log(`## ${heading}: ${measure}, ${lines.length}\n\n${lines.join('\n')}\n`);
  }
}

const summaryOf = (outcomes) =>
  Object.fromEntries(Object.entries(outcomes).map(([name, cases]) => [name, summarize(cases)]));
console.log(TABLES.first({ Incipit: summaryOf(now), [release]: summaryOf(before) }).join('\n'));
