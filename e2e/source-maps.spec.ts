// A real stack trace from each part of the built package leads to the line of TypeScript.
import { expect, test } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { serve } from '../scripts/lib/serve.js';

/** The file and the text that a line and column of ours stand for, both counted from 1. */
function sourceAt(path, line, column) {
  const file = path.slice(path.lastIndexOf('src/'));
  const lines = readFileSync(file, 'utf8').split('\n');
  return { file, text: lines[line - 1].slice(column - 1) };
}

test.describe('in Node, with --enable-source-maps', () => {
  const script = (code) => ['--input-type=module', '--eval', code];
  const BROKEN_CONSOLE = '--import=data:text/javascript,console.log=null';

  for (const [entry, args, text] of [
    ['core', script("(await import('incipit/core')).buildIndex(5)"), /^new IncipitError/],
    ['server', script("(await import('incipit/server')).createHandler()"), /^new IncipitError/],
    ['react', script("(await import('incipit')).Highlight(null)"), /^text, ranges/],
    ['cli', [BROKEN_CONSOLE, 'dist/cli.js', '--help'], /^log\(HELP\)/],
  ]) {
    test(entry, () => {
      const { stderr } = spawnSync('node', ['--enable-source-maps', ...args], { encoding: 'utf8' });
      const [, path, line, column] = stderr.match(/^ +at .*?(\S+):(\d+):(\d+)/m);
      expect(sourceAt(path, line, column)).toEqual({
        file: expect.stringMatching(`^src/${entry}/.*\\.tsx?$`),
        text: expect.stringMatching(text),
      });
    });
  }
});

test.describe('in a browser', () => {
  let server;
  test.beforeAll(async () => (server = await serve('.')));
  test.afterAll(() => server.close());

  /** The stack of the error that a load gives. An array of URLs is loaded as files. */
  async function stackOfLoad(page, input, workerUrl?) {
    await page.goto(`${server.url}e2e/static/plain.html`);
    return page.evaluate(
      async ([input, url]) => {
        const download = (url) => fetch(url).then((response) => response.blob());
        const list = Array.isArray(input) ? await Promise.all(input.map(download)) : input;
        const createWorker = url && (() => new Worker(url, { type: 'module' }));
        const client = incipit.createClient({ createWorker });
        return client.load(list).catch((error) => error.stack);
      },
      [input, workerUrl],
    );
  }

  function firstFrame(stack) {
    const [, bundle, line, column] = stack.match(/^ +at .*?([\w-]+\.js):(\d+):(\d+)/m);
    const map = new SourceMap(JSON.parse(readFileSync(`dist/${bundle}.map`, 'utf8')));
    const { fileName, lineNumber, columnNumber } = map.findOrigin(Number(line), Number(column));
    return { bundle, ...sourceAt(fileName, lineNumber, columnNumber) };
  }

  const text = expect.stringMatching(/^new IncipitError/);

  test('the page', async ({ page }) => {
    expect(firstFrame(await stackOfLoad(page, 5))).toMatchObject({
      bundle: expect.stringMatching(/^page-/),
      text,
    });
  });

  test('a failure that the worker did not expect keeps its frames, under our message', async ({
    page,
  }) => {
    await page.goto(`${server.url}e2e/static/plain.html`);
    const stack = await page.evaluate(() => {
      const code = `import '${location.origin}/dist/worker.js';
        Blob.prototype.stream = function brokenStream() { throw new TypeError('Broken.'); };`;
      const url = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
      const client = incipit.createClient({
        createWorker: () => new Worker(url, { type: 'module' }),
      });
      return client.load(new Blob(['Oslo'])).catch((error) => error.stack);
    });
    expect(stack).toMatch(
      /^IncipitError: .*failed: TypeError: Broken\.\n.*brokenStream.*\n.*worker\.js/,
    );
  });

  for (const [name, workerUrl] of [['incipit-inline-worker'], ['worker', '/dist/worker.js']]) {
    test(`${name}.js`, async ({ page }) => {
      expect(firstFrame(await stackOfLoad(page, '/missing.csv', workerUrl))).toMatchObject({
        bundle: `${name}.js`,
        text,
      });
    });

    test(`a reader that ${name}.js loads on demand, as the cause`, async ({ page }) => {
      const files = ['/test/fixtures/files/one-column.csv', '/test/fixtures/written/password.zip'];
      const [, cause] = (await stackOfLoad(page, files, workerUrl)).split('Caused by:');
      expect(firstFrame(cause)).toEqual({
        bundle: `${name}-archive.js`,
        file: 'src/read/bytes/zip.ts',
        text,
      });
    });
  }
});
