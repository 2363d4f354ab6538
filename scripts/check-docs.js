// Type-checks each ts and tsx block of the README and docs/, as a module of its own, and examples/.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { examplesOf } from './lib/doc-examples.js';
import { root } from './lib/run.js';

const OUT = 'node_modules/.docs-examples';

process.chdir(root);
rmSync(OUT, { recursive: true, force: true });
mkdirSync(join(OUT, 'docs'), { recursive: true });

const pages = [...readdirSync('.'), ...readdirSync('docs').map((name) => `docs/${name}`)];
const examples = pages
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) => examplesOf(page, readFileSync(page, 'utf8')));
for (const [file, code] of examples) writeFileSync(join(OUT, file), code);
const files = examples.map(([file]) => file);

const compilerOptions = {
  moduleDetection: 'force',
  noUnusedLocals: false,
  noUnusedParameters: false,
  paths: {
    incipit: ['../../src/index.ts'],
    'incipit/client': ['../../src/client.ts'],
    'incipit/core': ['../../src/core.ts'],
    'incipit/locales': ['../../src/locales.ts'],
    'incipit/server': ['../../src/server.ts'],
    'incipit/worker': ['../../src/worker.ts'],
  },
};
const include = ['../../src/**/*.d.ts', '../../examples'];
const config = { extends: '../../tsconfig.json', compilerOptions, files, include };
writeFileSync(join(OUT, 'tsconfig.json'), JSON.stringify(config));

const tsc = 'node_modules/typescript/bin/tsc';
const { status, stdout } = spawnSync(process.execPath, [tsc, '--project', OUT], {
  encoding: 'utf8',
});
console.log(
  stdout
    .replaceAll(`${OUT}/`, '')
    .replace(/\.md\.\d+\.tsx?/g, '.md')
    .trim(),
);
console.log(`${files.length} examples checked: ${status === 0 ? 'all compile' : 'see above'}.`);
process.exitCode = status ?? 1;
