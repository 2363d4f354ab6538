import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, run } from './run.js';

const folders = [];
process.on('exit', () => folders.forEach((one) => rmSync(one, { recursive: true, force: true })));

/** A folder outside the checkout, removed when the process ends. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'incipit-')));
  folders.push(folder);
  return folder;
}

/** Builds and packs the package in `cwd` into a folder, as `npm publish` would. */
export function pack(folder, cwd = root) {
  const args = ['pack', '--json', '--pack-destination', folder];
  const output = run('npm', args, { cwd, stdio: 'pipe' });
  const [{ filename, files, size }] = JSON.parse(output);
  return { tarball: join(folder, filename), files: files.map(({ path }) => path), size };
}
