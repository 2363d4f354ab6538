import { rolldown } from 'rolldown';
import { replaceIn } from './mapped-code.js';

const ENTRY = 'worker.js';
const SHARED = 'worker-shared.js';

/**
 * Bundles a worker as an entry that imports nothing until it is needed, and on-demand chunks.
 *
 * What the chunks share with the entry reaches them through a global. They cannot import the entry
 * itself: as a blob it has no name, and as a file started with a query string it would run twice.
 * `include` names on-demand modules to put in the entry after all.
 */
export async function bundleWorker(input, { minify, sourcemap, include }) {
  const bundle = await rolldown({
    input,
    platform: 'browser',
    preserveEntrySignatures: false,
    // A worker runs in a browser, which has the code pages.
    resolve: { alias: { './web-tables.js': './platform-tables.js' } },
    plugins: [include && alsoImport(input, include)],
    checks: { ineffectiveDynamicImport: !include, bundlerTimings: false },
  });
  const { output } = await bundle.generate({
    dir: 'dist',
    entryFileNames: ENTRY,
    chunkFileNames: 'worker-[name].js',
    comments: false,
    minify,
    sourcemap: sourcemap && 'hidden',
  });
  await bundle.close();

  const [entry, ...rest] = output.filter(({ type }) => type === 'chunk');
  if (entry.imports.length > 0) {
    throw new Error(`The worker must start from one file, but imports ${entry.imports}.`);
  }
  const chunks = rest.map(fileOf).map(importFromShared);
  if (entry.exports.length > 0) {
    const code = `export const [${entry.exports.join(', ')}] = self.incipitShared;`;
    chunks.push({ name: SHARED, code, imports: [] });
  }
  const modules = [entry, ...rest].flatMap((chunk) => chunk.moduleIds);
  return {
    entry: exportsToGlobal(fileOf(entry), entry.exports),
    chunks,
    modules: modules.filter((id) => !id.startsWith('\0')),
  };
}

function fileOf({ fileName, code, map, imports }) {
  return { name: fileName, code, map: map?.toString(), imports };
}

function alsoImport(importer, files) {
  // An import that nothing uses would be dropped, and the module left on demand.
  const use = files
    .map((file, i) => `import * as m${i} from ${JSON.stringify(file)}; self.incipit${i} = m${i};`)
    .join('');
  return {
    name: 'also-import',
    // Nothing moves, so the source map stays as it is.
    transform: (code, id) => (id === importer ? { code: code + use, map: null } : null),
  };
}

function importFromShared(chunk) {
  const imports = chunk.imports.map((name) => (name === ENTRY ? SHARED : name));
  return replaceIn({ ...chunk, imports }, `"./${ENTRY}"`, `"./${SHARED}"`);
}

/** As an array in the order of `exports`, which spares the entry their names. */
function exportsToGlobal(entry, exports) {
  return replaceIn(entry, /export\s*\{([^{}]*)\};?\s*$/g, (_, list) => {
    const pairs = list.split(',').map((item) => item.trim().split(' as '));
    const locals = exports.map((name) => pairs.find((pair) => pair.at(-1) === name)[0]);
    return `self.incipitShared=[${locals}];`;
  });
}
