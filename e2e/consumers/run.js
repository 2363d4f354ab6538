// Uses the packed package from applications outside the checkout, with each of the usual tools.
import { expect } from '@playwright/test';
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pack, temporaryFolder } from '../../scripts/lib/pack.js';
import { run } from '../../scripts/lib/run.js';
import { serve } from '../../scripts/lib/serve.js';
import { expectFieldsToWork, expectToFind, visit } from './browser.js';
import { addWithYarn, createPnpmProject, createProject, gitUrlOfCheckout } from './project.js';

const STRICT = {
  'content-security-policy': "default-src 'self'; worker-src 'self'; img-src data:",
};
const ESBUILD = ['esbuild', '--bundle', '--jsx=automatic'];

const temporary = temporaryFolder();
const { tarball } = pack(temporary);
const projects = new Map();

/** Installed when a test first needs it, so that running one test is quick. */
function project(toolchain) {
  if (!projects.has(toolchain)) {
    projects.set(toolchain, createProject(join(temporary, toolchain), toolchain, tarball));
  }
  return projects.get(toolchain);
}

async function testWithEsbuild(t, app) {
  const out = app.outputFolder('out-esbuild');
  app.npx(...ESBUILD, 'main.jsx', `--outdir=${out}`);
  await expectFieldsToWork(await visit(t, await serve(out), 'bundled.html'));
}

async function expectStrictPageToWork(t, out, path) {
  const { page, complaints } = await visit(t, await serve(out, STRICT), path);
  await expectToFind(page, 'City', 'lond', 'London');
  await expectToFind(page, 'Zipped', 'malmo', 'Malmö');
  expect(page.workers().map((worker) => new URL(worker.url()).protocol)).toEqual([
    'http:',
    'http:',
  ]);
  expect(complaints).toEqual([]);
}

function typeCheck(app, file, compilerOptions) {
  const shared = { strict: true, noEmit: true, target: 'es2022', jsx: 'react-jsx', types: [] };
  const config = { files: [file], compilerOptions: { ...shared, ...compilerOptions } };
  writeFileSync(join(app.folder, 'tsconfig.check.json'), JSON.stringify(config));
  app.npx('tsc', '--project', 'tsconfig.check.json');
}

for (const toolchain of ['react-18', 'react-19']) {
  test(`${toolchain}: esbuild`, (t) => testWithEsbuild(t, project(toolchain)));

  test(`${toolchain}: Vite dev`, async (t) => {
    const server = await project(toolchain).start('vite', '--host', '127.0.0.1', '--port', '4190');
    await expectFieldsToWork(await visit(t, server));
  });

  test(`${toolchain}: Vite build`, async (t) => {
    const app = project(toolchain);
    app.npx('vite', 'build');
    await expectFieldsToWork(await visit(t, await serve(join(app.folder, 'dist'))));
  });

  test(`${toolchain}: jsdom with no mocks`, () => {
    project(toolchain).npx('vitest', 'run', '--environment=jsdom', '--globals');
  });

  test(`${toolchain}: types`, () => {
    const app = project(toolchain);
    typeCheck(app, 'types.tsx', { module: 'esnext', moduleResolution: 'bundler' });
    typeCheck(app, 'types.tsx', { module: 'nodenext' });
    typeCheck(app, 'column-types.tsx', { module: 'nodenext' });
    typeCheck(app, 'cursor-types.tsx', { module: 'nodenext' });
    typeCheck(app, 'core-types.ts', { module: 'nodenext', lib: ['es2022'], types: ['node'] });
  });
}

test('webpack 5', async (t) => {
  const app = project('react-19');
  const out = app.outputFolder('out-webpack');
  app.exec('node', 'webpack.js', 'main.jsx', out);
  await expectFieldsToWork(await visit(t, await serve(out), 'bundled.html'));
});

test('Next.js App Router', async (t) => {
  const app = project('react-19');
  app.npx('next', 'build');
  const visited = await visit(t, await app.start('next', 'start', '-H', '127.0.0.1', '-p', '0'));
  expect(visited.html).toContain('<h1>Porto</h1>');
  expect(visited.html.match(/role="combobox"/g)).toHaveLength(7);
  await expectFieldsToWork(visited);
  await expectToFind(visited.page, 'River', 'dou', 'Douro');
  await expectToFind(visited.page, 'Lake', 'lad', 'Ladoga');
});

test("worker-src 'self': Vite", async (t) => {
  const app = project('react-19');
  app.npx('vite', 'build', '--config', 'vite.strict.js');
  await expectStrictPageToWork(t, join(app.folder, 'out-strict-vite'), 'strict.html');
});

test("worker-src 'self': webpack 5", async (t) => {
  const app = project('react-19');
  const out = app.outputFolder('out-strict-webpack');
  app.exec('node', 'webpack.js', 'strict.jsx', out);
  await expectStrictPageToWork(t, out, 'bundled.html');
});

test("worker-src 'self': the worker's files copied as they are", async (t) => {
  const app = project('react-19');
  const out = app.outputFolder('out-strict-copied');
  app.npx(...ESBUILD, '--format=esm', 'main=strict.jsx', `--outdir=${out}`);
  const dist = join(app.folder, 'node_modules/incipit/dist');
  for (const name of readdirSync(dist).filter((name) => name.startsWith('worker'))) {
    cpSync(join(dist, name), join(out, name));
  }
  await expectStrictPageToWork(t, out, 'bundled.html');
});

test('incipit/core in Node, on an index from npx incipit build', () => {
  expect(project('react-19').exec('node', 'core.js')).toBe('London Malmö\n');
});

// pnpm's paths pass through two node_modules folders, the second of which is like npm's.
test('Jest with jsdom, installed by pnpm', () => {
  const pnpm = createPnpmProject(join(temporary, 'jest'), 'jest', tarball);
  pnpm('exec', 'jest');
});

test('installed from a git URL', async (t) => {
  const url = gitUrlOfCheckout(join(temporary, 'incipit.git'));
  await testWithEsbuild(t, createProject(join(temporary, 'from-git'), 'react-18', url));
});

test('Yarn 1 refuses a git URL, and names the remedy', () => {
  const url = gitUrlOfCheckout(join(temporary, 'for-yarn.git'));
  expect(() => addWithYarn(join(temporary, 'yarn-git'), url)).toThrow(/npm pack.*tarball/);
});

test('Yarn 1 installs the tarball', () => {
  const cwd = join(temporary, 'yarn-tarball');
  addWithYarn(cwd, tarball);
  const input = "import { buildIndex } from 'incipit/core'; console.log(buildIndex(['a']).size);";
  expect(run('node', ['--input-type=module'], { cwd, input, stdio: 'pipe' })).toBe('1\n');
});
