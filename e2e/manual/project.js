// A reader's project, into which a test pastes the manual's own code blocks.
import { buildSync } from 'esbuild';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { temporaryFolder } from '../../scripts/lib/pack.js';
import { root, run } from '../../scripts/lib/run.js';
import { serve } from '../../scripts/lib/serve.js';

const PAGE = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="/main.css">
  <div id="root"></div><script type="module" src="/main.js"></script>`;

/** The first code block in this language after a heading. */
export function blockOf(file, heading, language) {
  const [, section] = `\n${readFileSync(join(root, file), 'utf8')}`.split(`\n${heading}\n`);
  const block = section?.match(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'ms'));
  if (!block) throw new Error(`${file} has no ${language} block under "${heading}".`);
  return block[1];
}

/** A file of examples/recipes. */
export const recipe = (name) => readFileSync(join(root, 'examples/recipes', name), 'utf8');

/** A folder that has React and the built package, and whose `public` folder is served. */
export async function startProject() {
  const folder = temporaryFolder();
  function place(path) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    return join(folder, path);
  }
  const write = (path, text) => writeFileSync(place(path), text);
  const link = (path, target) => symlinkSync(join(root, target), place(path));

  write('package.json', '{}');
  write('public/index.html', PAGE);
  link('node_modules/incipit', '.');
  link('node_modules/.bin/incipit', 'dist/cli.js');
  link('node_modules/react', 'node_modules/react');
  link('node_modules/react-dom', 'node_modules/react-dom');

  /** Offline, so that `npx` can only run the package that is here. */
  const shell = (commands) =>
    run('bash', ['-ec', commands], {
      cwd: folder,
      env: { ...process.env, npm_config_offline: 'true' },
    });

  /** Makes `code` the site's app. `element` renders it, with its exports as `app`. */
  function publish(code, element = '<app.default />') {
    write('src/App.tsx', code);
    write(
      'src/main.tsx',
      `import 'incipit/styles.css';
       import { createRoot } from 'react-dom/client';
       import * as app from './App';
       createRoot(document.getElementById('root')).render(${element});`,
    );
    buildSync({
      entryPoints: [join(folder, 'src/main.tsx')],
      outdir: join(folder, 'public'),
      bundle: true,
      splitting: true,
      format: 'esm',
      jsx: 'automatic',
    });
  }

  return { write, link, shell, publish, ...(await serve(join(folder, 'public'))) };
}
