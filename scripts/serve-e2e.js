// Serves the demo and e2e/pages on the port given, and never reloads a page under a test.
import { createServer } from 'vite';

const port = Number(process.argv[2]);
const server = await createServer({
  cacheDir: `node_modules/.vite/e2e-${port}`,
  server: { host: '127.0.0.1', port, strictPort: true, hmr: false, watch: null },
  // A dependency found late makes Vite bundle them all again, so every entry is scanned first.
  optimizeDeps: {
    entries: ['index.html', '{e2e/pages,examples}/**/*.html', 'src/{index,core,worker}.ts'],
    force: true,
  },
});
await server.listen();
