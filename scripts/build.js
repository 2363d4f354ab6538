// Builds the package into dist/.
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { buildSync } from 'esbuild';
import { build } from 'rolldown';
import { bundleWorker } from './lib/bundle-worker.js';
import { inlineWorker } from './lib/inline-worker-plugin.js';
import { licencesOf } from './lib/licences.js';
import { root, run } from './lib/run.js';

process.chdir(root);
const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const installedWithUs = Object.keys({ ...dependencies, ...peerDependencies });

/** One build for the three entries, so that they share one copy of the core and of IncipitError. */
async function buildEntries() {
  const { output } = await build({
    input: { index: 'src/index.ts', core: 'src/core.ts', cli: 'src/cli/main.ts' },
    platform: 'browser',
    external: (id) => isBuiltin(id) || installedWithUs.some((name) => isWithin(id, name)),
    plugins: [inlineWorker()],
    // Left for the application's bundler to decide.
    transform: { target: 'es2022', define: { 'process.env.NODE_ENV': 'process.env.NODE_ENV' } },
    output: {
      dir: 'dist',
      chunkFileNames: 'chunks/[name]-[hash].js',
      banner: ({ fileName }) => (fileName === 'index.js' ? "'use client';" : ''),
    },
  });
  chmodSync('dist/cli.js', 0o755);
  return output.flatMap((chunk) => chunk.moduleIds);
}

function isWithin(id, name) {
  return id === name || id.startsWith(`${name}/`);
}

/** `incipit/worker` imports no package, so its files can also be served as they are. */
async function buildWorker() {
  const { source, chunks, modules } = await bundleWorker('src/worker.ts', { minify: true });
  writeFileSync('dist/worker.js', source);
  for (const { name, code } of chunks) writeFileSync(`dist/${name}`, code);
  return modules;
}

rmSync('dist', { recursive: true, force: true });
const modules = [...(await buildEntries()), ...(await buildWorker())];
writeFileSync('dist/LICENSES.md', licencesOf(modules));
buildSync({ entryPoints: ['src/react/styles.css'], bundle: true, outdir: 'dist' });
run('npx', ['tsc', '--project', 'tsconfig.build.json']);
// TypeScript 6 and later want types even for an import that is only for its effect.
writeFileSync('dist/types/styles.d.ts', 'export {};\n');
