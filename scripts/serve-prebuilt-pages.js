// Bundles the pages at the top of e2e/pages, and serves them and the fixtures on the port given.
// A page then loads in a few requests, where the development server needs one for each module.
import { cpSync, readdirSync } from 'node:fs';
import { build, preview } from 'vite';

// React warns, and StrictMode runs effects twice, only in development.
process.env.NODE_ENV = 'development';

const port = Number(process.argv[2]);
const outDir = `node_modules/.vite/pages-${port}`;
const input = readdirSync('e2e/pages')
  .filter((name) => name.endsWith('.html'))
  .map((name) => `e2e/pages/${name}`);
const config = {
  base: '/',
  appType: 'mpa',
  logLevel: 'error',
  publicDir: false,
  build: { outDir, minify: false, rolldownOptions: { input } },
  preview: { host: '127.0.0.1', port, strictPort: true },
};

await build(config);
cpSync('test/fixtures', `${outDir}/test/fixtures`, { recursive: true });
await preview(config);
