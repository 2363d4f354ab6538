import { join } from 'node:path';
import { buildSync } from 'esbuild';

/** Writes the command as one file in `folder`, for a process of its own. */
export function bundleCli(folder) {
  const outfile = join(folder, 'cli.mjs');
  buildSync({
    entryPoints: ['src/cli/main.ts'],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
  });
  return outfile;
}
