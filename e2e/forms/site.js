import { build } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { temporaryFolder } from '../../scripts/lib/pack.js';
import { serve } from '../../scripts/lib/serve.js';

const SERVER = `
  import { renderToString } from 'react-dom/server';
  import { App } from './app.jsx';
  export const render = (props) => renderToString(<App {...props} />);`;

const CLIENT = `
  import { StrictMode, useEffect } from 'react';
  import { hydrateRoot } from 'react-dom/client';
  import { App } from './app.jsx';
  import '../../src/react/styles.css';
  function Page() {
    useEffect(() => void (window.isHydrated = true));
    return <App {...window.props} />;
  }
  window.hydrate = () => hydrateRoot(document.getElementById('root'), <StrictMode><Page /></StrictMode>);
  if (!sessionStorage.hydratesLate) window.hydrate();`;

/** Builds and serves app.jsx. `publish(props)` renders a page of it, and returns its URL. */
export async function startSite(reactVersion) {
  const folder = temporaryFolder();
  const bundle = (contents, file, options) =>
    build({
      stdin: { contents, loader: 'jsx', resolveDir: 'e2e/forms' },
      outfile: join(folder, file),
      bundle: true,
      jsx: 'automatic',
      alias: reactVersion === 18 ? { react: 'react-18', 'react-dom': 'react-dom-18' } : {},
      // The form has a source of its own, so the engine is never loaded.
      external: ['*/engine.js'],
      ...options,
    });
  await bundle(SERVER, 'server.cjs', { platform: 'node' });
  await bundle(CLIENT, 'client.js', { format: 'esm' });
  const { render } = createRequire(import.meta.url)(join(folder, 'server.cjs'));
  writeFileSync(join(folder, 'next.html'), '<link rel="icon" href="data:,"><h1>Next</h1>');

  const { url, close } = await serve(folder);
  let pages = 0;
  function publish(props) {
    const name = `${++pages}.html`;
    const html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
      <link rel="stylesheet" href="client.css">
      <style>form { display: grid; grid-auto-flow: column; align-items: end; gap: 16px }</style>
      <div id="root">${render(props)}</div>
      <script>window.props = ${JSON.stringify(props)}; window.log = [];</script>
      <script type="module" src="client.js"></script>`;
    writeFileSync(join(folder, name), html);
    return url + name;
  }
  return { publish, close };
}
