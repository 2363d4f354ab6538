// The code that is mutated, and the tests that should notice. A mutant's run ends at the first
// failure, so the quickest tests come first.
const AREAS = {
  ranking: {
    mutate: ['src/core/search/{rank,page}/*.ts'],
    tests: ['rules', 'order', 'finding', 'context', 'matching', 'long-lists', 'properties'].map(
      (file) => `test/core/${file}`,
    ),
  },
  conditions: {
    mutate: ['src/core/conditions.ts'],
    tests: ['test/server/handler', 'test/core/input', 'test/core/context'],
  },
  handler: {
    mutate: ['src/server/http/*.ts'],
    tests: ['test/server/h', 'test/client/http-source'],
  },
  field: {
    mutate: ['src/react/state/{field,form,value}/*.ts', 'src/react/state/search/latest-search.ts'],
    tests: ['test/react/'],
  },
};

export const name = process.env.AREA;
if (!Object.hasOwn(AREAS, name)) {
  throw new Error(`Set AREA to one of these: ${Object.keys(AREAS).join(', ')}.`);
}
export const { mutate, tests } = AREAS[name];
