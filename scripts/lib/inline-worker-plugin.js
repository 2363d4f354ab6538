import { join } from 'node:path';
import { bundleWorker } from './bundle-worker.js';
import { replaceIn } from './mapped-code.js';
import { root } from './run.js';

const ID = 'virtual:inline-worker';
const ENTRY = join(root, 'src/worker/inline-entry.ts');
const CHUNK_IMPORT = /\bimport\((["`])\.\/(worker-[\w.-]+)\1\)/g;
const STATIC_IMPORT = /"\.\/worker-[\w.-]+";/g;

/** What a stack trace calls a file, in place of the random URL of its blob. */
const nameInStack = (name) => `incipit-inline-${name}`;

/** A file of the worker, made to run from a blob. */
function forBlob(file) {
  const askingThePage = replaceIn(file, CHUNK_IMPORT, 'self.importChunk("$2")');
  // The page writes a URL into each import, which would move the code after it off its source map.
  const { code, ...rest } = replaceIn(askingThePage, STATIC_IMPORT, '$&\n');
  return { ...rest, code: `${code}\n//# sourceURL=${nameInStack(file.name)}` };
}

async function bundleForBlobs(options) {
  const { entry, chunks, modules } = await bundleWorker(ENTRY, options);
  return { entry: forBlob(entry), chunks: chunks.map(forBlob), modules };
}

/** Provides the worker's code as strings, to Vite and to Rolldown: see src/client/connection/inline-worker.ts. */
export function inlineWorker({ sourcemap = false } = {}) {
  let minify = true;
  let worker;

  return {
    name: 'inline-worker',
    configResolved(config) {
      minify = Boolean(config.isProduction && config.build.minify);
    },
    resolveId(id) {
      if (id.startsWith(ID)) return `\0${id}`;
    },
    async load(id) {
      if (!id.startsWith(`\0${ID}`)) return;
      const chunkName = id.slice(ID.length + 2);
      if (!chunkName || !worker) worker = await bundleForBlobs({ minify, sourcemap });
      for (const file of worker.modules) this.addWatchFile(file);

      if (chunkName) {
        const { code } = worker.chunks.find(({ name }) => name === chunkName);
        return `export default ${JSON.stringify(code)};`;
      }
      const chunks = worker.chunks.map(({ name, imports }) => {
        return `"${name}": { imports: ${JSON.stringify(imports)}, load: () => import("${ID}/${name}") }`;
      });
      return `export const source = ${JSON.stringify(worker.entry.code)};
        export const chunks = { ${chunks.join(', ')} };`;
    },
    // The maps lie beside the bundle, so that they add nothing to a page.
    generateBundle() {
      for (const { name, map } of worker ? [worker.entry, ...worker.chunks] : []) {
        if (!map) continue;
        this.emitFile({ type: 'asset', fileName: `${nameInStack(name)}.map`, source: String(map) });
      }
    },
  };
}
