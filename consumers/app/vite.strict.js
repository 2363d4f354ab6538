export default {
  worker: { format: 'es' },
  build: { outDir: 'out-strict-vite', rollupOptions: { input: 'strict.html' } },
};
