// Checks the tarball: its manifest, its types, its files, and what it adds to an application.
import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { pack, temporaryFolder } from './lib/pack.js';
import { root, run } from './lib/run.js';

const BUDGET = 50_000;

const folder = temporaryFolder();
const { tarball, files } = pack(folder);

run('npx', ['publint', '--strict', tarball]);
run('npx', ['attw', tarball, '--ignore-rules=cjs-resolves-to-esm', '--format=table-flipped']);

const expected = /^(package\.json|README\.md|LICENSE|dist\/.*\.(js|d\.ts|css|md))$/;
const strays = files.filter((file) => !expected.test(file) || file.includes('demo'));
assert.deepEqual(strays, [], 'Only code, types, styles and licences belong in the package.');

const installed = join(folder, 'node_modules/incipit');
mkdirSync(installed, { recursive: true });
run('tar', ['-xzf', tarball, '-C', installed, '--strip-components=1']);

/** Bundles an application without React, and weighs what it loads at once and what on demand. */
function weigh(contents) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: folder },
    absWorkingDir: folder,
    nodePaths: [join(root, 'node_modules')],
    external: ['react', 'react-dom'],
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    outdir: 'out',
    write: false,
    metafile: true,
  });
  const atOnce = new Set(['out/stdin.js', 'out/stdin.css']);
  for (const name of atOnce) {
    for (const { path, kind, external } of metafile.outputs[name]?.imports ?? []) {
      if (kind === 'import-statement' && !external) atOnce.add(path);
    }
  }
  const weights = { first: 0, readers: 0, withoutWorker: 0 };
  for (const name of Object.keys(metafile.outputs)) {
    const part = atOnce.has(name)
      ? 'first'
      : name.includes('worker-')
        ? 'readers'
        : 'withoutWorker';
    weights[part] += gzipSync(
      outputFiles.find((f) => f.path === join(folder, name)).contents,
    ).length;
  }
  return weights;
}

const component = weigh("export { Autocomplete } from 'incipit';");
const sizes = {
  '<Autocomplete> with its worker and dependencies': component.first,
  '  all readers that load on demand': component.readers,
  '  the copy for pages with no Worker, with its readers': component.withoutWorker,
  'incipit/styles.css': weigh("import 'incipit/styles.css';").first,
  'useAutocomplete with its worker': weigh("export { useAutocomplete } from 'incipit';").first,
  'createClient with its worker': weigh("export { createClient } from 'incipit';").first,
  'buildIndex from incipit/core': weigh("export { buildIndex } from 'incipit/core';").first,
};
console.log('Minified and gzipped, without React:');
for (const [name, bytes] of Object.entries(sizes)) {
  console.log(`${(bytes / 1000).toFixed(1).padStart(7)} KB  ${name}`);
}

assert.ok(component.first <= BUDGET, `<Autocomplete> is over its budget of ${BUDGET} bytes.`);
const { first: leastImport } = weigh("export { IncipitError } from 'incipit';");
assert.ok(
  leastImport < 1000,
  `Unused code is not shaken out: one class costs ${leastImport} bytes.`,
);
