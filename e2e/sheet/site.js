import { join } from 'node:path';
import { build } from 'vite';
import { temporaryFolder } from '../../scripts/lib/pack.js';
import { root } from '../../scripts/lib/run.js';
import { serve } from '../../scripts/lib/serve.js';

/** Builds and serves examples/settings. */
export async function serveSettings() {
  const outDir = temporaryFolder();
  await build({
    root: join(root, 'examples/settings'),
    logLevel: 'error',
    build: { outDir, emptyOutDir: true },
  });
  return serve(outDir);
}
