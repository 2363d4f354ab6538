// The few WebDriver calls that the tests need. Playwright drives only its own patched WebKit.
import { spawn } from 'node:child_process';
import { expect } from '@playwright/test';
import { webKitDriverCommand } from '../../scripts/lib/browsers.js';
import { freePort } from '../../scripts/lib/serve.js';

export const KEYS = { enter: '\uE007', escape: '\uE00C', up: '\uE013', down: '\uE015' };

export async function startWebKit() {
  const port = await freePort();
  const [command, ...args] = webKitDriverCommand();
  const driver = spawn(command, [...args, `--port=${port}`, '--host=127.0.0.1'], {
    stdio: 'ignore',
    detached: true,
  });
  process.on('exit', () => process.kill(-driver.pid));
  driver.unref();

  let base = `http://127.0.0.1:${port}`;
  async function send(path, body, method = 'POST') {
    const response = await fetch(base + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  }
  await expect(() => send('/status', undefined, 'GET')).toPass({ timeout: 30_000 });
  const { sessionId } = await send('/session', { capabilities: {} });
  base += `/session/${sessionId}`;
  await send('/timeouts', { implicit: 60_000, script: 60_000 });

  const element = async (value) =>
    `/element/${Object.values(await send('/element', { using: 'css selector', value }))[0]}`;
  const run = (script, ...args) =>
    send('/execute/sync', { script: `return (${script})(...arguments)`, args });
  return {
    run,
    poll: (...all) => expect.poll(() => run(...all), { timeout: 60_000 }),
    find: element,
    async visit(url) {
      await send('/url', { url: 'about:blank' });
      await send('/url', { url });
    },
    type: async (selector, text) => send(`${await element(selector)}/value`, { text }),
    click: async (selector) => send(`${await element(selector)}/click`, {}),
    close: () => send('', undefined, 'DELETE'),
  };
}
