// Checks that programs written against each release still work. CONTRIBUTING.md has the usage.
import { parseArgs } from 'node:util';
import { pack, temporaryFolder } from '../scripts/lib/pack.js';
import { checkOut, upgrade } from './checkout.js';
import { comparing } from './compare.js';
import { listedDifferences } from './differences.js';
import { examples } from './programs/examples.js';
import { exposure } from './programs/exposure.js';
import { field } from './programs/field.js';
import { files } from './programs/files.js';
import { http } from './programs/http.js';
import { names } from './programs/names.js';
import { postgres } from './programs/postgres.js';
import { RELEASES } from './releases.js';
import { runTests } from './tests.js';
import { checkTypes } from './types.js';

/** Each gives the number of cases that it checked, and the failures as `{ name, detail }`. */
const PARTS = {
  names: comparing(names),
  types: checkTypes,
  examples: comparing(examples),
  exposure: comparing(exposure),
  files: comparing(files),
  http: comparing(http),
  postgres: comparing(postgres),
  field: comparing(field),
  tests: runTests,
};

function chosen(given, all) {
  const unknown = given.find((one) => !all.includes(one));
  if (unknown) throw new Error(`"${unknown}" is not one of ${all.join(', ')}.`);
  return given.length > 0 ? given : all;
}

/** Prints what is wrong, and returns how many things that is. */
function report(release, part, { checked, failures }, listed) {
  const unlisted = failures.filter(({ name }) => !listed.includes(name));
  const stale = listed.filter((name) => !failures.some((failure) => failure.name === name));
  const counts = `${checked} checked, ${failures.length - unlisted.length} listed`;
  console.log(`${release} ${part}: ${counts}, ${unlisted.length} broken.`);
  for (const { name, detail } of unlisted) {
    console.log(`\nBROKEN\n${release} ${part}: ${name}\n${detail.replace(/^/gm, '    ')}\n`);
  }
  for (const name of stale) {
    console.log(`\nLISTED, BUT NO LONGER OCCURS\n${release} ${part}: ${name}\n`);
  }
  return unlisted.length + stale.length;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    candidate: { type: 'string' },
    release: { type: 'string', multiple: true, default: [] },
    only: { type: 'string', default: '' },
  },
});
const parts = chosen(positionals, Object.keys(PARTS));
const releases = chosen(values.release, RELEASES);
const differences = listedDifferences(Object.keys(PARTS));
const { tarball } = values.candidate ? checkOut(values.candidate) : pack(temporaryFolder());

// The packages log what they refuse or withhold, and many programs ask for just that.
console.warn = console.error = () => {};

let [problems, total] = [0, 0];
for (const release of releases) {
  const app = upgrade(release, tarball);
  for (const part of parts) {
    const result = await PARTS[part]({ release, app, only: values.only });
    problems += report(release, part, result, differences(release, part, values.only));
    total += result.checked;
  }
}
if (total === 0) throw new Error('Nothing was checked. Give --only the start of a name.');
console.log(
  `${total} cases checked: ${problems} to mend, or to bring up to date in compat/differences.txt.`,
);
process.exit(problems > 0 ? 1 : 0);
