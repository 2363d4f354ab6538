// Pages with no origin of their own, which refuse a module worker from a blob.
import { expect, test } from '@playwright/test';
import { buildSync } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { temporaryFolder } from '../../scripts/lib/pack.js';
import { root } from '../../scripts/lib/run.js';
import { serve } from '../../scripts/lib/serve.js';

const APP = `
  import { createRoot } from 'react-dom/client';
  import { Autocomplete } from './dist/index.js';
  createRoot(document.getElementById('root')).render(<>
    <Autocomplete label="Array" items={['Oslo', 'Kyoto']} />
    <Autocomplete label="File" src={new File(['name,size\\nOslo,1\\nKyoto,2'], 'cities.csv')} />
  </>);`;

let folder;
test.beforeAll(() => {
  folder = temporaryFolder();
  buildSync({
    stdin: { contents: APP, loader: 'jsx', resolveDir: root },
    outfile: join(folder, 'app.js'),
    bundle: true,
    jsx: 'automatic',
  });
  const write = (name, text) => writeFileSync(join(folder, name), `<!doctype html>${text}`);
  const styles = `<style>${readFileSync(join(root, 'dist/styles.css'), 'utf8')}</style>`;
  write(
    'app.html',
    `<meta charset="utf-8">${styles}<div id="root"></div><script src="app.js"></script>`,
  );
  write('sandbox.html', '<iframe sandbox="allow-scripts" src="app.html" height="400"></iframe>');
});

async function expectToSearch(page, view) {
  for (const name of ['Array', 'File']) {
    await view.getByRole('combobox', { name }).fill('kyo');
    await view.getByRole('option', { name: 'Kyoto' }).click();
  }
  expect(page.workers().length).toBeGreaterThan(0);
}

test('a page on file: searches in a worker', async ({ page }) => {
  await page.goto(pathToFileURL(join(folder, 'app.html')).href);
  await expectToSearch(page, page);
});

test('a sandboxed iframe searches in a worker', async ({ page }) => {
  const { url, close } = await serve(folder);
  await page.goto(`${url}sandbox.html`);
  await expectToSearch(page, page.frameLocator('iframe')).finally(close);
});
