// Installs the dependencies of the project, or of the folder given, unless they are there already.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root, run } from './lib/run.js';

const folder = resolve(root, process.argv[2] ?? '.');
const readJson = (...path) => JSON.parse(readFileSync(join(folder, ...path), 'utf8'));
const { dependencies, devDependencies } = readJson('package.json');
const locked = readJson('package-lock.json').packages;

function isInstalled(name) {
  const path = `node_modules/${name}`;
  if (!existsSync(join(folder, path, 'package.json'))) return false;
  return readJson(path, 'package.json').version === locked[path]?.version;
}

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  run('npm', ['install', ...flags], { cwd: folder });
}
