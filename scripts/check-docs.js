// Type-checks each ts and tsx block of the README and docs/, as a module of its own, and examples/.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './lib/run.js';

const OUT = 'node_modules/.docs-examples';
const BLOCK = /^([ \t]*)```(ts|tsx)[ \t]*\n(.*?)^\1```/gms;

process.chdir(root);
rmSync(OUT, { recursive: true, force: true });
mkdirSync(join(OUT, 'docs'), { recursive: true });

const pages = [...readdirSync('.'), ...readdirSync('docs').map((name) => `docs/${name}`)];
const files = pages
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) => {
    const text = readFileSync(page, 'utf8');
    return [...text.matchAll(BLOCK)].map(({ 2: extension, 3: code, index }, count) => {
      // Blank lines keep the page's line numbers.
      const padding = '\n'.repeat(text.slice(0, index).split('\n').length);
      const file = `${page}.${count}.${extension}`;
      writeFileSync(join(OUT, file), padding + code);
      return file;
    });
  });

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
