// Checks the tarball: its manifest, its types, its files, and what it adds to an application.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { pack, temporaryFolder } from './lib/pack.js';
import { root, run } from './lib/run.js';

// To catch growth that nobody meant. A feature that needs the room may raise them.
// Fuzzy matching cannot load on demand, since arrays must work without `blob:` in `script-src`.
const ALARMS = {
  page: 52_000,
  pageWithoutAnchors: 58_000,
  withEngine: 112_000,
  inOneFile: 320_000,
};

const folder = temporaryFolder();
const { tarball, files } = pack(folder);

run('npx', ['publint', '--strict', tarball]);
run('npx', ['attw', tarball, '--ignore-rules=cjs-resolves-to-esm', '--format=table-flipped']);

const expected = /^(package\.json|README\.md|LICENSE|dist\/.*\.(js|js\.map|d\.ts|css|md))$/;
const strays = files.filter((file) => !expected.test(file) || file.includes('demo'));
assert.deepEqual(
  strays,
  [],
  'Only code, source maps, types, styles and licences belong in the package.',
);

const installed = join(folder, 'node_modules/incipit');
mkdirSync(installed, { recursive: true });
run('tar', ['-xzf', tarball, '-C', installed, '--strip-components=1']);

const { scripts } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
const installScripts = ['preinstall', 'install', 'postinstall', 'prepare'];
assert.deepEqual(
  installScripts.filter((name) => name in scripts),
  [],
  'npm warns of these scripts to everyone who installs the tarball.',
);

/** Bundles an application without React. */
function bundle(contents, options) {
  return buildSync({
    stdin: { contents, resolveDir: folder },
    absWorkingDir: folder,
    nodePaths: [join(root, 'node_modules')],
    external: ['react', 'react-dom'],
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    outdir: 'out',
    write: false,
    metafile: true,
    ...options,
  });
}

/** Weighs what an application loads at once and what on demand. */
function weigh(contents) {
  const { outputFiles, metafile } = bundle(contents, { splitting: true });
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
    if (name.includes('sheet')) return 'sheet';
    if (name.includes('virtualizer')) return 'virtualizer';
    return name.includes('worker-') ? 'readers' : 'withoutWorker';
  };
  const weights = {
    page: 0,
    engine: 0,
    floatingUi: 0,
    sheet: 0,
    virtualizer: 0,
    readers: 0,
    withoutWorker: 0,
  };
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

function weighInOneFile(contents) {
  return bundle(contents).outputFiles.reduce(
    (sum, file) => sum + gzipSync(file.contents).length,
    0,
  );
}

const FIELD = "export { Autocomplete } from 'incipit'; import 'incipit/styles.css';";
const component = { ...weigh(FIELD), inOneFile: weighInOneFile(FIELD) };
const sizes = {
  '<Autocomplete> with its dependencies and styles': component.page,
  '  with the engine': component.withEngine,
  '  Floating UI, where CSS anchors do not serve': component.floatingUi,
  '  the sheet, on a phone': component.sheet,
  '  TanStack Virtual, once a long list has opened': component.virtualizer,
  '  all readers that load on demand': component.readers,
  '  the copy for pages with no Worker, with its readers': component.withoutWorker,
  '  all of it, without code splitting': component.inOneFile,
  'useAutocomplete with the engine': weigh("export { useAutocomplete } from 'incipit';").withEngine,
  'useSearch with the engine': weigh("export { useSearch } from 'incipit';").withEngine,
  'createClient with the engine': weigh("export { createClient } from 'incipit/client';")
    .withEngine,
  'one translation from incipit/locales': weigh("export { de } from 'incipit/locales';").page,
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

const everyLocale = await import(pathToFileURL(join(installed, 'dist/locales.js')));
for (const code of Object.keys(everyLocale)) {
  const [{ text }] = bundle(`export { ${code} } from 'incipit/locales';`).outputFiles;
  const bundled = Object.keys(everyLocale).filter((other) =>
    text.includes(everyLocale[other].dropZone.privacy),
  );
  assert.deepEqual(bundled, [code], 'A translation must cost nothing unless it is imported.');
}

const { inputs } = bundle(
  "import 'incipit/worker'; export * from 'incipit'; export * as core from 'incipit/core';",
).metafile;
const tables = Object.keys(inputs).filter((file) => file.includes('web-tables'));
assert.deepEqual(tables, [], 'Browsers have the code pages, so their bundles need no tables.');

// The first of these two letters is Windows Korean, which Node's own decoder lacks.
const READ_KOREAN = `
  import { createClient } from 'incipit/client';
  import { readIndex } from 'incipit/core';
  const file = new Blob([Buffer.from('8c63b9e6', 'hex')]);
  const { index } = await readIndex(file, { encoding: 'euc-kr' });
  const client = createClient();
  await client.load(file, { encoding: 'euc-kr' });
  console.log(index.search('').hits[0].label, (await client.search('')).hits[0].label);
  client.dispose();`;
for (const input of [READ_KOREAN, bundle(READ_KOREAN, { platform: 'node' }).outputFiles[0].text]) {
  const output = run('node', ['--input-type=module'], { cwd: folder, input, stdio: 'pipe' });
  assert.equal(output, '똠방 똠방\n', 'Node needs the code page tables, bundled or not.');
}
