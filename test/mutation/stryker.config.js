// See "Mutation tests" in CONTRIBUTING.md.
import { mutate, name } from './areas.js';
import { seed, share } from './sample.js';

const output = `test-results/mutation/${name}-${share}-${seed}`;

export default {
  mutate,
  plugins: ['@stryker-mutator/vitest-runner', './test/mutation/sample.js'],
  testRunner: 'vitest',
  vitest: { configFile: 'test/mutation/vitest.config.js', related: false },
  checkers: ['sample'],
  // Stryker would rewrite a tsconfig.json through a JavaScript API that TypeScript 7 lacks.
  tsconfigFile: 'none',
  // It would add a comment to each file, and one test compares a file with the docs.
  disableTypeChecks: false,
  ignorePatterns: ['/dist*', '/public', '/test-results'],
  concurrency: 1,
  // A timeout counts as a kill, so a busy machine must not cause one.
  timeoutMS: 120_000,
  dryRunTimeoutMinutes: 30,
  incremental: true,
  incrementalFile: `${output}.json`,
  tempDirName: `${output}-sandbox`,
  reporters: ['progress', 'clear-text', 'html'],
  clearTextReporter: { reportTests: false, logTests: false },
  htmlReporter: { fileName: `${output}.html` },
};
