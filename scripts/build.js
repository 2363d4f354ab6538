// Builds the package into dist/.
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { build } from 'rolldown';
import { bundleWorker } from './lib/bundle-worker.js';
import { inlineWorker } from './lib/inline-worker-plugin.js';
import { licencesOf } from './lib/licences.js';
import { root, run } from './lib/run.js';

process.chdir(root);
const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const installedWithUs = Object.keys({ ...dependencies, ...peerDependencies });

/** What the page's entries take from the core's build: the one IncipitError, and the no-Worker path. */
const SHARED = {
  'chunks/errors': 'src/core/errors.ts',
  'chunks/service': 'src/worker/services.ts',
};

/** Where `#code-pages` leads: see "imports" in package.json. */
const CODE_PAGES = {
  'chunks/web-tables': 'src/read/text/web-tables.ts',
  'chunks/platform-tables': 'src/read/text/platform-tables.ts',
};

/** Leaves the choice of code pages to the application's bundler, which knows the platform. */
const codePagesByPlatform = {
  name: 'code-pages-by-platform',
  resolveId: (id) => (id === './web-tables.js' ? { id: '#code-pages', external: true } : null),
};

const ON_DEMAND = {
  'page-engine': 'src/client/engine.ts',
  'page-floating-ui': 'src/react/state/placement/by-floating-ui.ts',
  'page-sheet': 'src/react/state/placement/sheet.ts',
  'page-virtualizer': 'src/react/hooks/list/virtual-range.ts',
};

async function bundle(input, { plugins, ...outputOptions }) {
  const { output } = await build({
    input,
    plugins,
    platform: 'browser',
    external: (id) =>
      isBuiltin(id) || installedWithUs.some((name) => `${id}/`.startsWith(`${name}/`)),
    // Left for the application's bundler to decide.
    transform: { target: 'es2022', define: { 'process.env.NODE_ENV': 'process.env.NODE_ENV' } },
    checks: { bundlerTimings: false },
    output: { dir: 'dist', sourcemap: true, chunkFileNames: 'chunks/[name].js', ...outputOptions },
  });
  return output.flatMap((chunk) => chunk.moduleIds ?? []);
}

function buildCore() {
  // In files of their own, the index can be had without the readers, and the error without either.
  const groups = [
    { name: 'incipit-error', test: /src[\\/]core[\\/]errors/ },
    { name: 'index', test: /src[\\/]core[\\/]/ },
  ];
  const entries = { core: 'src/core.ts', server: 'src/server.ts', cli: 'src/cli/main.ts' };
  const input = { ...entries, ...SHARED, ...CODE_PAGES };
  return bundle(input, { plugins: [codePagesByPlatform], codeSplitting: { groups } });
}

/** Leaves the imports of `files` to be met by those of another build. */
function builtApart(files) {
  return {
    name: 'built-apart',
    resolveId(id, importer) {
      if (!importer) return;
      const file = resolve(dirname(importer), id.replace(/\.js$/, '.ts'));
      const name = Object.keys(files).find((name) => resolve(files[name]) === file);
      if (name) return { id: `./${name}.js`, external: 'absolute' };
    },
  };
}

/** Built apart from the core and each other, or the few helpers in common would be a request each. */
function buildPage() {
  const inputs = [
    { index: 'src/index.ts', client: 'src/client.ts' },
    { locales: 'src/locales.ts' },
    ...Object.entries(ON_DEMAND).map(([name, file]) => ({ [name]: file })),
  ];
  return inputs.map((input) =>
    bundle(input, {
      plugins: [inlineWorker({ sourcemap: true }), builtApart({ ...SHARED, ...ON_DEMAND })],
      banner: ({ name }) => (name === 'index' ? "'use client';" : ''),
      // Beside the entries, so that one relative path leads from all of them to the shared files.
      chunkFileNames: 'page-[name].js',
    }),
  );
}

/**
 * `incipit/worker` imports no package and has all that a plain text URL needs in it, so the file can also be
 * served just as it is.
 */
async function buildWorker() {
  const include = ['read-list', 'network/load-cached', 'split/split-list'].map((name) =>
    resolve(`src/worker/${name}.ts`),
  );
  const options = { minify: true, sourcemap: true, include };
  const { entry, chunks, modules } = await bundleWorker(resolve('src/worker.ts'), options);
  for (const { name, code, map } of [entry, ...chunks]) {
    writeFileSync(`dist/${name}`, map ? `${code}\n//# sourceMappingURL=${name}.map\n` : code);
    if (map) writeFileSync(`dist/${name}.map`, String(map));
  }
  return modules;
}

rmSync('dist', { recursive: true, force: true });
const modules = await Promise.all([buildCore(), ...buildPage()]);
modules.push(await buildWorker());
chmodSync('dist/cli.js', 0o755);
writeFileSync('dist/LICENSES.md', licencesOf(modules.flat()));
buildSync({ entryPoints: ['src/react/styles.css'], bundle: true, outdir: 'dist' });
run('npx', ['tsc', '--project', 'tsconfig.build.json']);
// TypeScript 6 and later want types even for an import that is only for its effect.
writeFileSync('dist/types/styles.d.ts', 'export {};\n');
