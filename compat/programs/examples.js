// The examples in a release's docs that can run as they stand. The part `types` compiles them all.
import { readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { transformSync } from 'esbuild';
import { chromiumPath } from '../../scripts/lib/browsers.js';
import { examplesOf } from '../../scripts/lib/doc-examples.js';
import { run } from '../../scripts/lib/run.js';

const needsOnlyTheCore = ([, code]) =>
  String(code.match(/(?<=from ').*(?=')/g)) === 'incipit/core' && !/^declare /m.test(code);

function printedBy(code, incipit, app) {
  const ours = code.replace("'incipit/", `'${basename(incipit.folder)}/`);
  const input = transformSync(ours, { loader: 'ts' }).code;
  return run(process.execPath, ['--input-type=module'], { cwd: app, input, stdio: 'pipe' });
}

export const examples = {
  'the output of': {
    async run(incipit, _, app) {
      const all = readdirSync(join(app, 'docs'))
        .filter((page) => page.endsWith('.md'))
        .flatMap((page) => examplesOf(page, readFileSync(join(app, 'docs', page), 'utf8')));
      return Object.fromEntries(
        all.filter(needsOnlyTheCore).map(([name, code]) => [name, printedBy(code, incipit, app)]),
      );
    },
  },
  // The release's own test pastes them into a project, whose Incipit is the checkout's dist/.
  'in a browser': {
    since: '1e8794d',
    async run(incipit, _, app) {
      rmSync(join(app, 'dist'), { recursive: true, force: true });
      symlinkSync(join(incipit.folder, 'dist'), join(app, 'dist'));
      const config = {
        testMatch: 'e2e/manual/examples.spec.ts',
        testDir: 'e2e',
        retries: 2,
        use: { launchOptions: { executablePath: chromiumPath() } },
      };
      writeFileSync(join(app, 'manual.config.js'), `export default ${JSON.stringify(config)}`);
      const args = ['node_modules/playwright/cli.js', 'test', '--config=manual.config.js'];
      // It throws if a test fails.
      run(process.execPath, args, { cwd: app, stdio: 'pipe' });
      return {};
    },
  },
};
