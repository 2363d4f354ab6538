// Runs a release's own Vitest files, whose imports of the public API now lead to the candidate.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { temporaryFolder } from '../scripts/lib/pack.js';

const FILES_LEFT_OUT = [
  // These call modules that are not public. The parts `files` and `exposure` cover their ground.
  'test/{read,scripts}/**',
  'test/cli/{split,publishing,terminal}.test.ts',
  'test/**/{docs,engine}.test.*',
  // These compare with a model of all that the release did, so that any correction fails them all.
  'test/**/*{properties,sequences}.test.*',
];

const TESTS_LEFT_OUT = [
  // These have such a model too.
  'agrees with the naive model',
  'as the index does, through changes',
  'a saved index (opens at any offset|is folded again)',
  'opens a version . file',
  // These spy on modules that are not public, stand in for them or compare with them.
  'items (are searched in StrictMode|with the same content|written inline|that were kept)',
  'slices sent ahead',
  'looking ahead|prefetching',
  'has every message',
];

export function runTests({ app, only }) {
  const results = join(temporaryFolder(), 'results.json');
  const hasSlowTests = readFileSync(join(app, 'vite.config.ts'), 'utf8').includes("name: 'slow'");
  const args = [
    'node_modules/vitest/vitest.mjs',
    'run',
    only,
    ...FILES_LEFT_OUT.map((glob) => `--exclude=${glob}`),
    `--testNamePattern=^(?!.*(${TESTS_LEFT_OUT.join('|')}))`,
    ...(hasSlowTests ? ['--tags-filter=!slow'] : []),
    // A released test cannot be mended if a busy machine makes it miss a deadline.
    '--retry=2',
    '--maxWorkers=100%',
    '--reporter=json',
    `--outputFile=${results}`,
  ];
  const CANDIDATE_CLI = pathToFileURL(join(app, 'node_modules/candidate/dist/cli.js'));
  const env = { ...process.env, CANDIDATE_CLI };
  const { stderr } = spawnSync(process.execPath, args, {
    cwd: app,
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (!existsSync(results)) throw new Error(`Vitest did not finish.\n${stderr}`);

  const { numPassedTests, numFailedTests, testResults } = JSON.parse(readFileSync(results, 'utf8'));
  const failures = testResults.flatMap(({ name, message, assertionResults }) => {
    const path = relative(app, name);
    const failed = assertionResults
      .filter(({ status }) => status === 'failed')
      .map(({ fullName, failureMessages }) => ({
        name: `${path} > ${fullName}`,
        detail: failureMessages[0]
          .replace(/\n +at .*(node_modules|node:|<anonymous>).*/g, '')
          .replaceAll(`${app}/`, '')
          .slice(0, 1500),
      }));
    return message ? [...failed, { name: path, detail: message }] : failed;
  });
  return { checked: numPassedTests + numFailedTests, failures };
}
