// Each list as a file, and as `incipit build` saves or splits it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../scripts/lib/run.js';
import { generatedNames, placeNames, places } from '../lib/places.js';

const AS_NAMES = ['--separator', '', '--no-header'];
const asText = (names) => ({ names, text: names.join('\n'), flags: AS_NAMES });

/** Rows of `name` and `weight`, and perhaps more. */
export function asJsonLines(rows, ...flags) {
  return {
    names: rows.map(({ name }) => name),
    text: rows.map((row) => JSON.stringify(row)).join('\n'),
    flags: ['--label', 'name', '--weight', 'weight', '--detail', '', '--search', '', ...flags],
  };
}

export const LISTS = {
  '900,302 names': () => asText(placeNames()),
  '199,568 places with aliases': () =>
    asJsonLines(
      places().map(({ name, aliases, country, population }) => ({
        name,
        aliases,
        country,
        weight: population,
      })),
      '--aliases',
      'aliases',
    ),
  '9 million generated names': () => asText(generatedNames(9_003_020)),
};

/** Writes list.txt and builds it into `output`. */
export function buildList(folder, { text, flags }, output, ...more) {
  writeFileSync(join(folder, 'list.txt'), text);
  const command = [
    'build',
    join(folder, 'list.txt'),
    '-o',
    join(folder, output),
    ...flags,
    ...more,
  ];
  run(process.execPath, ['dist/cli.js', ...command], { stdio: 'pipe' });
}
