import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { inlineWorker } from './scripts/lib/inline-worker-plugin.js';

export default defineConfig({
  base: './',
  plugins: [react(), inlineWorker()],
  // The split list is thousands of files, which would each take a watcher.
  server: { watch: { ignored: ['**/{public,dist-demo}/data/**'] } },
  // The other pages in the repository import libraries that are not installed here.
  optimizeDeps: { entries: ['index.html'] },
  build: { outDir: 'dist-demo', rolldownOptions: { checks: { bundlerTimings: false } } },
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    testTimeout: 60_000,
    // The default leaves one core idle, which on a small machine is half of them.
    maxWorkers: '100%',
    tags: [{ name: 'slow', description: 'Left to `npm run test:slow`.', timeout: 300_000 }],
  },
});
