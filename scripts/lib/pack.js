import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from './run.js';

/** A folder outside the checkout, removed when the process ends. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'incipit-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Builds and packs the package into a folder, as `npm publish` would. */
export function pack(folder) {
  const output = run('npm', ['pack', '--json', '--pack-destination', folder], { stdio: 'pipe' });
  const [{ filename, files, size }] = JSON.parse(output);
  return { tarball: join(folder, filename), files: files.map(({ path }) => path), size };
}
