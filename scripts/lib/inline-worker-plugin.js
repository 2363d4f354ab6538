import { join } from 'node:path';
import { bundleWorker } from './bundle-worker.js';
import { root } from './run.js';

const ID = 'virtual:inline-worker';
const ENTRY = join(root, 'src/worker/inline-entry.ts');
const CHUNK_IMPORT = /\bimport\((["`])\.\/(worker-[\w.-]+)\1\)/g;

/** Provides the worker's code as strings, to Vite and to Rolldown: see src/client/inline-worker.ts. */
export function inlineWorker() {
  let minify = true;
  let worker;
  const toLiteral = (code) => JSON.stringify(code.replace(CHUNK_IMPORT, 'self.importChunk("$2")'));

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
      if (!chunkName || !worker) worker = await bundleWorker(ENTRY, { minify });
      for (const file of worker.modules) this.addWatchFile(file);

      if (chunkName) {
        const { code } = worker.chunks.find(({ name }) => name === chunkName);
        return `export default ${toLiteral(code)};`;
      }
      const chunks = worker.chunks.map(({ name, imports }) => {
        return `"${name}": { imports: ${JSON.stringify(imports)}, load: () => import("${ID}/${name}") }`;
      });
      return `export const source = ${toLiteral(worker.source)};
        export const chunks = { ${chunks.join(', ')} };`;
    },
  };
}
