// Every browser test, on Vite's development server. `npm test` uses playwright.quick.config.ts.
import { defineConfig } from '@playwright/test';
import { chromiumPath } from './scripts/lib/browsers.js';

export const port = Number(process.env.E2E_PORT ?? 4180);
export const baseURL = `http://127.0.0.1:${port}`;

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  outputDir: `test-results/${port}`,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Tests that index a million rows need the cores, and would starve a second browser.
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: {
    baseURL,
    launchOptions: { executablePath: chromiumPath() },
    screenshot: 'only-on-failure',
  },
  webServer: {
    command: `node scripts/write-places.js && node scripts/serve-e2e.js ${port}`,
    url: `${baseURL}/@vite/client`,
    // The first run splits the places, which a slow machine takes minutes over.
    timeout: 300_000,
  },
});
