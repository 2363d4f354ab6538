import react from '@vitejs/plugin-react';

export default {
  plugins: [react()],
  worker: { format: 'es' },
  build: { outDir: 'out-strict-vite', rollupOptions: { input: 'strict.html' } },
};
