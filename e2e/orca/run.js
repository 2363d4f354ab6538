// What Orca says in the main flows, in Chromium. Each step waits for speech, never for a time.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { chromium } from '@playwright/test';
import { build } from 'vite';
import { chromiumPath } from '../../scripts/lib/browsers.js';
import { temporaryFolder } from '../../scripts/lib/pack.js';
import { root } from '../../scripts/lib/run.js';
import { serve } from '../../scripts/lib/serve.js';
import { startDesktop } from './desktop.js';

const PAGE = 'e2e/pages/component.html';
const PLACES = {
  items: [
    { name: 'Springfield', state: 'Illinois' },
    { name: 'Springfield', state: 'Ohio' },
    { name: 'Spokane', state: 'Washington' },
    { name: 'Salem', state: 'Oregon' },
  ],
  schema: { label: 'name', detail: 'state' },
};

const outDir = temporaryFolder();
await build({
  root,
  logLevel: 'error',
  publicDir: false,
  build: { outDir, emptyOutDir: true, rolldownOptions: { input: join(root, PAGE) } },
});
const server = await serve(outDir);
const { env, press, hear } = await startDesktop();
const browser = await chromium.launchPersistentContext('', {
  executablePath: chromiumPath(),
  headless: false,
  viewport: null,
  env: { ...env, ACCESSIBILITY_ENABLED: '1' },
  args: [
    '--force-renderer-accessibility',
    // The keys are real. With no address bar and no other host, a stray one can reach nothing.
    `--app=${server.url}${PAGE}`,
    '--no-proxy-server',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    // Or a bar would warn of that rule, and Orca would read it.
    '--test-type',
  ],
});
after(() => browser.close().finally(server.close));
const [page] = browser.pages();
const hearPageLoad = () => hear(/Autocomplete heading level 1/);
await hearPageLoad();

async function show(props) {
  await page.reload();
  await hearPageLoad();
  await page.evaluate((props) => window.show(props), props);
  await page.getByRole('combobox').waitFor();
}

function hearAfter(keys, phrase) {
  press(...keys.split(' '));
  return hear(phrase);
}

const tabToInput = () => hearAfter('Tab', /City editable combo box.*Focus mode/);

test('speaks the count, each row with its detail, and the choice', async () => {
  await show(PLACES);
  await tabToInput();
  await hearAfter('s', /4 results/);
  await hearAfter('Down', /Salem.*Oregon/);
  await hearAfter('Down', /Spokane.*Washington/);
  await hearAfter('Return', /combo box.*Spokane.*Washington/);
  await hearAfter('ctrl+a q q q', /No matches/);
});

test('speaks each new top row that Enter would take', async () => {
  await show({ ...PLACES, autoHighlight: true });
  await tabToInput();
  await hearAfter('s', /Salem.*Oregon/);
  await hearAfter('p', /Spokane.*Washington/);
  await hearAfter('r', /Springfield.*Illinois/);
});

test('speaks only the row while the list scrolls, down and up', async () => {
  await show({ list: ['client', 100] });
  await tabToInput();
  await hearAfter('Down', /(?=.*Row 0+1\b).*100 results/);
  const down = Array.from({ length: 19 }, (_, i) => ['Down', i + 2]);
  const up = Array.from({ length: 15 }, (_, i) => ['Up', 19 - i]);
  for (const [key, row] of [...down, ...up]) {
    const said = await hearAfter(key, new RegExp(`Row 0+${row}\\b`));
    assert.match(said, /^Row \d+\.$/);
  }
});

test('speaks the chips on focus, and as they come and go', async () => {
  await show({ ...PLACES, multiple: true, defaultValue: [1, 3] });
  await page.getByRole('button', { name: 'Remove Salem' }).waitFor();
  await hearAfter('Tab', /Remove Springfield, Ohio push button/);
  await hearAfter('Tab', /Remove Salem, Oregon push button/);
  assert.match(await tabToInput(), /Selected: Springfield, Ohio; Salem, Oregon/);
  await hearAfter('BackSpace', /Salem.* removed/);
  await hearAfter('s', /4 results/);
  await hearAfter('Down', /Salem/);
  await hearAfter('Return', /Salem.* added/);
});

test('speaks of a list that failed on focus, and not as the page loads', async () => {
  await page.clock.install();
  await show({ list: ['file', '/gone.txt'] });
  await page.getByRole('button', { name: 'Retry' }).waitFor();
  // Any announcement is made now, and Orca would speak it before one that the page makes later.
  await page.clock.runFor(5000);
  await page.evaluate(() => {
    document.querySelector('[role=status]').append('All is said');
  });
  assert.doesNotMatch(await hear(/All is said/), /failed/);
  if (!/Search failed/.test(await tabToInput())) await hear(/Search failed/);
});
