import { rolldown } from 'rolldown';

const ENTRY = 'worker.js';
const SHARED = 'worker-shared.js';

/**
 * Bundles a worker as an entry that imports nothing until it is needed, and on-demand chunks.
 *
 * What the chunks share with the entry reaches them through a global. They cannot import the entry
 * itself: as a blob it has no name, and as a file started with a query string it would run twice.
 * `include` names on-demand modules to put in the entry after all.
 */
export async function bundleWorker(input, { minify, include }) {
  const bundle = await rolldown({
    input,
    platform: 'browser',
    preserveEntrySignatures: false,
    plugins: [include && alsoImport(input, include)],
    checks: { ineffectiveDynamicImport: !include },
  });
  const { output } = await bundle.generate({
    entryFileNames: ENTRY,
    chunkFileNames: 'worker-[name].js',
    comments: false,
    minify,
  });
  await bundle.close();

  const [entry, ...rest] = output;
  if (entry.imports.length > 0) {
    throw new Error(`The worker must start from one file, but imports ${entry.imports}.`);
  }
  const chunks = rest.map(({ fileName, code, imports }) => ({
    name: fileName,
    code: code.replaceAll(`"./${ENTRY}"`, `"./${SHARED}"`),
    imports: imports.map((name) => (name === ENTRY ? SHARED : name)),
  }));
  if (entry.exports.length > 0) {
    const code = `export const [${entry.exports.join(', ')}] = self.incipitShared;`;
    chunks.push({ name: SHARED, code, imports: [] });
  }
  const modules = output.flatMap((chunk) => chunk.moduleIds).filter((id) => !id.startsWith('\0'));
  return { source: exportsToGlobal(entry), chunks, modules };
}

function alsoImport(importer, files) {
  // An import that nothing uses would be dropped, and the module left on demand.
  const use = files
    .map((file, i) => `import * as m${i} from ${JSON.stringify(file)}; self.incipit${i} = m${i};`)
    .join('');
  return { name: 'also-import', transform: (code, id) => (id === importer ? code + use : null) };
}

/** As an array in the order of `exports`, which spares the entry their names. */
function exportsToGlobal({ code, exports }) {
  return code.replace(/export\s*\{([^{}]*)\};?\s*$/, (_, list) => {
    const pairs = list.split(',').map((item) => item.trim().split(' as '));
    const locals = exports.map((name) => pairs.find((pair) => pair.at(-1) === name)[0]);
    return `self.incipitShared=[${locals}];`;
  });
}
