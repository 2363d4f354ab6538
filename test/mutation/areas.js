// A mutant's run ends at the first failure, so the tests that catch most in the least time come first.
const inFolder = (folder, ...files) => files.map((file) => `test/${folder}/${file}`);

/** The code that is mutated, and the starts of the paths of the tests that should notice. */
const AREAS = {
  ranking: {
    mutate: ['src/core/search/{rank,page}/**/*.ts'],
    tests: inFolder(
      'core',
      'rules',
      'order',
      'tie-breaks',
      'finding',
      'meaning',
      'columns',
      'context',
      'matching',
      'long-lists',
      'properties',
    ),
  },
  conditions: {
    mutate: ['src/core/{conditions,search-options}.ts'],
    tests: [
      ...inFolder('server', 'handler', 'guards', 'search-options'),
      ...inFolder('core', 'input', 'context', 'conditions', 'columns'),
    ],
  },
  handler: {
    mutate: ['src/server/http/*.ts'],
    tests: [
      ...inFolder(
        'server',
        'handler',
        'guards',
        'search-options',
        'guesses',
        'frameworks',
        'edges',
      ),
      ...inFolder('core', 'columns'),
      ...inFolder('react', 'components/paged-api'),
    ],
  },
  field: {
    mutate: ['src/react/state/{field,form,value}/*.ts', 'src/react/state/search/latest-search.ts'],
    tests: inFolder('react', 'components/', 'hooks/'),
  },
};

export const name = process.env.AREA;
if (!Object.hasOwn(AREAS, name)) {
  throw new Error(`Set AREA to one of these: ${Object.keys(AREAS).join(', ')}.`);
}
export const { mutate, tests } = AREAS[name];
