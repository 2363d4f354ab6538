// Checks the tarball: its manifest, its types, its files, and what it adds to an application.
import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { pack, temporaryFolder } from './lib/pack.js';
import { root, run } from './lib/run.js';

// To catch growth that nobody meant. A feature that needs the room may raise them.
const ALARMS = { page: 48_000, pageWithoutAnchors: 48_000, withEngine: 100_000 };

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
  const { outputs } = metafile;
  const withImports = (...names) => {
    const all = new Set(names);
    for (const name of all) {
      for (const { path, kind, external } of outputs[name]?.imports ?? []) {
        if (kind === 'import-statement' && !external) all.add(path);
      }
    }
    return all;
  };
  const page = withImports('out/stdin.js', 'out/stdin.css');
  const engine = withImports(...Object.keys(outputs).filter((name) => name.includes('engine')));
  const partOf = (name) => {
    if (page.has(name)) return 'page';
    if (engine.has(name)) return 'engine';
    if (name.includes('floating-ui')) return 'floatingUi';
    if (name.includes('paste')) return 'paste';
    return name.includes('worker-') ? 'readers' : 'withoutWorker';
  };
  const weights = { page: 0, engine: 0, floatingUi: 0, paste: 0, readers: 0, withoutWorker: 0 };
  for (const name of Object.keys(outputs)) {
    const { contents } = outputFiles.find(({ path }) => path === join(folder, name));
    weights[partOf(name)] += gzipSync(contents).length;
  }
  return {
    ...weights,
    withEngine: weights.page + weights.engine,
    pageWithoutAnchors: weights.page + weights.floatingUi,
  };
}

const component = weigh("export { Autocomplete } from 'incipit'; import 'incipit/styles.css';");
const sizes = {
  '<Autocomplete> with its dependencies and styles': component.page,
  '  with the engine': component.withEngine,
  '  Floating UI, where CSS anchors do not serve': component.floatingUi,
  '  the look-up of a pasted list': component.paste,
  '  all readers that load on demand': component.readers,
  '  the copy for pages with no Worker, with its readers': component.withoutWorker,
  'useAutocomplete with the engine': weigh("export { useAutocomplete } from 'incipit';").withEngine,
  'useSearch with the engine': weigh("export { useSearch } from 'incipit';").withEngine,
  'createClient with the engine': weigh("export { createClient } from 'incipit/client';")
    .withEngine,
  'buildIndex from incipit/core': weigh("export { buildIndex } from 'incipit/core';").page,
};
console.log('Minified and gzipped, without React:');
for (const [name, bytes] of Object.entries(sizes)) {
  console.log(`${(bytes / 1000).toFixed(1).padStart(7)} KB  ${name}`);
}

for (const [part, limit] of Object.entries(ALARMS)) {
  const miss = `${part} is ${component[part]} bytes, over its limit of ${limit}.`;
  assert.ok(component[part] <= limit, `${miss} Load the new code on demand, or raise the limit.`);
}
const { page: leastImport } = weigh("export { IncipitError } from 'incipit';");
assert.ok(
  leastImport < 1000,
  `Unused code is not shaken out: one class costs ${leastImport} bytes.`,
);
