// The browser tests of `npm test`: those tagged @quick, on prebuilt pages.
import { defineConfig } from '@playwright/test';
import base, { baseURL, port } from './playwright.config.js';

export default defineConfig({
  ...base,
  grep: /@quick/,
  webServer: {
    command: `node scripts/serve-prebuilt-pages.js ${port}`,
    url: `${baseURL}/e2e/pages/component.html`,
  },
});
