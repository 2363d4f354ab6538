// An application outside the checkout that depends on Incipit.
import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { root, run } from '../../scripts/lib/run.js';

const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
const PNPM = 'pnpm@10.34.10';
const YARN = 'yarn@1.22.22';
const QUIET = ['--no-audit', '--no-fund', '--prefer-offline'];

/** Copies e2e/consumers/app and the pinned `toolchain` to `folder`, and installs Incipit from `spec`. */
export function createProject(folder, toolchain, spec) {
  const exec = (command, ...args) => run(command, args, { cwd: folder, env, stdio: 'pipe' });

  cpSync(join(root, 'e2e/consumers/app'), folder, { recursive: true });
  cpSync(join(root, 'e2e/consumers', toolchain), folder, { recursive: true });
  for (const name of ['with-readme.zip', 'windows-1251.txt']) {
    cpSync(join(root, 'test/fixtures/files', name), join(folder, 'public', name));
  }
  exec('npm', 'install', ...QUIET, spec);
  const npx = (...args) => exec('npx', '--no', '--', ...args);
  npx('incipit', 'build', 'public/cities.csv', '-o', 'public/cities.incipit');

  /** Starts a tool's own server, and resolves once it has printed its address. */
  function start(tool, ...args) {
    const child = spawn(join(folder, 'node_modules/.bin', tool), args, { cwd: folder, env });
    let output = '';
    return new Promise((resolve, reject) => {
      const read = (data) => {
        output += data;
        const url = stripVTControlCharacters(output).match(/http:\/\/127\.0\.0\.1:\d+(?=\D)/)?.[0];
        if (url) resolve({ url, close: () => child.kill() });
      };
      child.stdout.on('data', read);
      child.stderr.on('data', read);
      child.on('error', reject).on('exit', () => reject(new Error(`${tool} stopped.\n${output}`)));
    });
  }

  /** A new output folder that starts as a copy of public/. */
  function outputFolder(name) {
    cpSync(join(folder, 'public'), join(folder, name), { recursive: true });
    return join(folder, name);
  }

  return { folder, exec, npx, start, outputFolder };
}

/** Copies the pinned `toolchain` to `folder`, installs Incipit from `spec`, and returns pnpm. */
export function createPnpmProject(folder, toolchain, spec) {
  const pnpm = (...args) => run('npx', ['--yes', PNPM, ...args], { cwd: folder, stdio: 'pipe' });
  cpSync(join(root, 'e2e/consumers', toolchain), folder, { recursive: true });
  // Takes the versions from npm's lock file.
  pnpm('import');
  pnpm('add', '--prefer-offline', spec);
  return pnpm;
}

/** Installs Incipit from `spec` with Yarn 1, in a new project in `folder`. */
export function addWithYarn(folder, spec) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  const registry = run('npm', ['config', 'get', 'registry'], { stdio: 'pipe' }).trim();
  // Yarn's shared cache would give the last tarball of this version.
  const flags = ['--registry', registry, '--cache-folder', join(folder, 'cache')];
  run('npx', ['--yes', YARN, 'add', ...flags, spec], { cwd: folder, stdio: 'pipe' });
}

/** A git URL for the files of the checkout as they are now, committed or not. */
export function gitUrlOfCheckout(repository) {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  const git = (...args) =>
    run('git', [`--git-dir=${repository}`, `--work-tree=${root}`, ...identity, ...args], {
      stdio: 'pipe',
    });
  run('git', ['init', '--bare', repository], { stdio: 'pipe' });
  git('add', '--all');
  git('commit', '--no-gpg-sign', '--message=Snapshot');
  return `git+file://${repository}`;
}
