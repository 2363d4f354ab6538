import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  base: './',
  plugins: [react()],
  build: { outDir: 'dist-demo' },
  test: { include: ['test/**/*.test.{ts,tsx}'], testTimeout: 60_000 },
});
