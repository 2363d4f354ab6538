// webpack with its defaults. esbuild only turns the application's own JSX into JavaScript first.
// It is pinned below 5.114, whose new minifier leaves even a bare React 19 page blank.
import { buildSync } from 'esbuild';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import webpack from 'webpack';

const [entry, output] = process.argv.slice(2);
buildSync({
  entryPoints: [entry],
  outfile: 'compiled.js',
  bundle: true,
  packages: 'external',
  format: 'esm',
  jsx: 'automatic',
});
const stats = await promisify(webpack)({
  mode: 'production',
  entry: './compiled.js',
  output: { path: resolve(output), publicPath: '/' },
  experiments: { css: true },
  performance: false,
});
if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
