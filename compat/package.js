import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from '../scripts/lib/run.js';

/** A built package of any release, as one object: what its entries export, and its command. */
export async function loadPackage(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entries = ['.', './core', './server'].flatMap((name) => manifest.exports[name] ?? []);
  const modules = await Promise.all(
    entries.map((entry) => import(pathToFileURL(join(folder, entry.default)))),
  );
  const cli = (...args) =>
    run(process.execPath, [join(folder, manifest.bin.incipit), ...args], { stdio: 'pipe' });
  return Object.assign({ folder, manifest, cli }, ...modules);
}
