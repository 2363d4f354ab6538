// Production builds of pages/, served with the lists, and a Chromium to open them in.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { buildSync } from 'esbuild';
import { chromiumPath } from '../../scripts/lib/browsers.js';
import { temporaryFolder } from '../../scripts/lib/pack.js';
import { root } from '../../scripts/lib/run.js';
import { serve } from '../../scripts/lib/serve.js';

// An isolated page has precise timers, and may measure its memory.
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

const html = (name, hasStyles) => `<!doctype html>
<meta charset="utf-8" />
<link rel="icon" href="data:," />
${hasStyles ? `<link rel="stylesheet" href="${name}.css" />` : ''}
<style>
  body { font: 16px system-ui; width: 400px }
  .list { width: 400px; max-height: 320px; overflow: auto }
  .row { height: 36px; white-space: nowrap }
</style>
<div id="root"></div>
<script type="module" src="${name}.js"></script>`;

export function buildPage(name, folder, packageFolder = root) {
  const { metafile } = buildSync({
    absWorkingDir: join(root, 'bench/browser'),
    entryPoints: [`pages/${name}.jsx`],
    // Every page, and the package too, gets the React that is installed here.
    alias: {
      react: 'react',
      'react-dom': 'react-dom',
      incipit: join(packageFolder, 'dist/index.js'),
      'incipit/styles.css': join(packageFolder, 'dist/styles.css'),
    },
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    jsx: 'automatic',
    outdir: folder,
    metafile: true,
  });
  const hasStyles = Object.keys(metafile.outputs).some((file) => file.endsWith('.css'));
  writeFileSync(join(folder, `${name}.html`), html(name, hasStyles));
}

export async function startSite() {
  const folder = temporaryFolder();
  const server = await serve(folder, ISOLATED);
  const browser = await chromium.launch({
    executablePath: chromiumPath(),
    args: ['--enable-blink-features=ForceEagerMeasureMemory'],
  });

  return {
    browser,
    addList: (name, names) => writeFileSync(join(folder, name), names.join('\n')),
    /** Gives a fresh page to `measure`, and closes it afterwards. */
    async withPage(name, measure, packageFolder) {
      buildPage(name, folder, packageFolder);
      const page = await browser.newPage();
      page.setDefaultTimeout(120_000);
      const failed = new Promise((_, reject) => page.on('pageerror', reject));
      await page.goto(`${server.url}${name}.html`);
      return Promise.race([measure(page), failed]).finally(() => page.close());
    },
    close: () => browser.close().finally(server.close),
  };
}
