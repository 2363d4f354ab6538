// The built package in a page with no bundler and no React.
import { expect, test } from '@playwright/test';
import { serve } from '../scripts/lib/serve.js';
import { show } from './component/helpers.js';

const TRUSTED_TYPES = { 'content-security-policy': "require-trusted-types-for 'script'" };

async function inPlainPage(page, headers, script) {
  const server = await serve('.', headers);
  await page.goto(`${server.url}e2e/static/plain.html`);
  return page.evaluate(script).finally(server.close);
}

test('incipit/client works from a module script, with its readers and its error @quick', async ({
  page,
}) => {
  const outcome = await inPlainPage(page, {}, async () => {
    const client = incipit.createClient();
    await client.load('/test/fixtures/files/with-readme.zip');
    const error = await client.load('/missing.csv').catch((error) => error);
    return [(await client.search('malmo')).hits[0].label, error instanceof incipit.IncipitError];
  });
  expect(outcome).toEqual(['Malmö', true]);
});

test('under Trusted Types the error for a bare URL says so, and the recipe works', async ({
  page,
}) => {
  const [message, label] = await inPlainPage(page, TRUSTED_TYPES, async () => {
    const { message } = await incipit
      .createClient({ createWorker: () => new Worker('/dist/worker.js', { type: 'module' }) })
      .load(['Oslo'])
      .catch((error) => error);
    const policy = trustedTypes.createPolicy('search', {
      createScriptURL: () => '/dist/worker.js',
    });
    const createWorker = () => new Worker(policy.createScriptURL(''), { type: 'module' });
    const client = incipit.createClient({ createWorker });
    await client.load('/test/fixtures/files/with-readme.zip');
    return [message, (await client.search('malmo')).hits[0].label];
  });
  expect([message, label]).toEqual([
    expect.stringMatching(/^(?!.*worker-src).*Trusted Types/),
    'Malmö',
  ]);
});

test('a field with a plain source never fetches the engine, and one with a list does', async ({
  page,
}) => {
  const requests = [];
  page.on(
    'request',
    (request) => /engine|comlink|inline-worker/.test(request.url()) && requests.push(request),
  );
  const { options } = await show(page, { list: ['madeOnDemand', 3], alwaysOpen: true });
  await expect(options).toHaveCount(3);
  expect(requests).toEqual([]);
  await page.evaluate(() => window.update({ source: undefined, items: ['Oslo'] }));
  await expect(options).toHaveText(['Oslo']);
  expect(requests).not.toEqual([]);
});
