import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['e2e/postgres/*.test.ts'],
    fileParallelism: false,
    testTimeout: 120_000,
    tags: [{ name: 'slow' }],
    // Long enough to install PostgreSQL.
    hookTimeout: 600_000,
  },
});
