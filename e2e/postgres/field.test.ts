// Types into the example's field, in Chromium.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { chromium, expect as expectPage } from '@playwright/test';
import { afterAll, beforeAll, it, onTestFinished } from 'vitest';
import { shard } from '../../examples/server/shard.js';
import { chromiumPath } from '../../scripts/lib/browsers.js';
import { startCluster } from '../../scripts/lib/postgres.js';

const expect = expectPage.configure({ timeout: 30_000 });

let browser, cluster;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: chromiumPath() });
  cluster = await startCluster({ fsync: 'off' });
});
afterAll(async () => {
  cluster?.remove();
  await browser?.close();
});

async function openExample(DATABASE_URL) {
  const env = { ...process.env, DATABASE_URL, PORT: '0', NODE_ENV: 'development' };
  const server = spawn(process.execPath, ['examples/server/server.js'], { env });
  const closed = once(server, 'close');
  onTestFinished(async () => void (server.kill() && (await closed)));
  let errors = '';
  server.stderr.on('data', (text) => (errors += text));

  for await (const line of createInterface(server.stdout)) {
    const url = /^Open (.*)/.exec(stripVTControlCharacters(line))?.[1];
    if (!url) continue;
    const page = await browser.newPage();
    await page.goto(url);
    return { page, input: page.getByRole('combobox'), first: page.getByRole('option').first() };
  }
  throw new Error(`The example did not start.\n${errors}`);
}

it('works on the embedded database, with nothing set', async () => {
  const { input, first } = await openExample('');
  await input.pressSequentially('paris fr');
  await expect(first.locator('mark')).toHaveText(['Paris', 'Fr']);
});

it('works on two shards, shows that one is down, and recovers on Retry', async () => {
  const { config } = cluster.coordinator;
  const shards = cluster.shards.map((server) => server.config);
  await shard('example_places', config, shards);
  const { host, port, user, password, database } = config;
  const { page, input, first } = await openExample(
    `postgres://${user}:${password}@${host}:${port}/${database}`,
  );

  await input.pressSequentially('paulo sao');
  await expect(first.locator('mark')).toHaveText(['São', 'Paulo']);
  await input.press('ArrowDown');
  await input.press('Enter');
  await expect(input).toHaveValue('São Paulo');

  await input.clear();
  await input.press('ArrowDown');
  await expect(first).toContainText('Shanghai');
  await page.getByRole('listbox').evaluate((list) => (list.scrollTop = list.scrollHeight));
  await expect(page.locator('[aria-posinset="10000"]')).toHaveText(/\p{L}/u);

  cluster.shards[1].stop();
  await input.fill('lond');
  await expect(page.getByRole('status')).toContainText('The server could not search.');
  await expect(page.getByRole('option')).toHaveCount(0);

  cluster.shards[1].start();
  await page.getByRole('button', { name: 'Retry' }).click();
  await expect(first).toContainText('London');
});
