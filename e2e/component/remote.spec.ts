import { expect, test as base } from '@playwright/test';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { rowsInView, show } from './helpers.js';

const NAMES = ['Paris', 'Parma', ...Array.from({ length: 5000 }, (_, i) => `Town ${i + 1}`)];

/** A loopback search server that answers a request only when the test says so. */
const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  server: async ({}, provide) => {
    const requests = [];
    const server = createServer((request, response) => {
      const { query, offset, limit } = Object.fromEntries(
        new URL(request.url, 'http://127.0.0.1').searchParams,
      );
      const matches = NAMES.map((label, id) => ({ id, label, ranges: [], item: label })).filter(
        ({ label }) => label.toLowerCase().startsWith(query),
      );
      const page = { total: matches.length, hits: matches.slice(+offset, +offset + +limit) };
      requests.push({
        query,
        isCancelled: () => response.destroyed && !response.writableEnded,
        answer: () =>
          response.writeHead(200, { 'access-control-allow-origin': '*' }).end(JSON.stringify(page)),
      });
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    let taken = 0;
    await provide({
      list: ['server', `http://127.0.0.1:${server.address().port}/`],
      requests,
      async next() {
        await expect.poll(() => requests.length).toBeGreaterThan(taken);
        return requests[taken++];
      },
    });
    server.closeAllConnections();
    server.close();
  },
});

test('slow answers, out of order, never show or choose the wrong row @quick', async ({
  page,
  server,
}) => {
  const { input, options, changes } = await show(page, { list: server.list, autoHighlight: true });
  await input.fill('pa');
  (await server.next()).answer();
  await expect(options).toHaveText(['Paris', 'Parma']);

  await input.fill('par');
  const earlier = await server.next();
  await input.fill('parma');
  await input.press('Enter');
  const later = await server.next();
  await expect.poll(earlier.isCancelled).toBe(true);
  await expect(options).toHaveText(['Paris', 'Parma']);

  later.answer();
  earlier.answer();
  await expect(input).toHaveValue('Parma');
  expect(await changes()).toEqual(['Parma']);
});

test('a slow page moves nothing when it comes @quick', async ({ page, server }) => {
  const { input, listbox, options } = await show(page, { list: server.list });
  await input.fill('town');
  (await server.next()).answer();
  await options.first().hover();
  await page.mouse.wheel(0, 40 * 500);
  await expect(page.locator('[data-placeholder]').nth(8)).toBeInViewport();
  await page.waitForTimeout(400);

  for (const request of server.requests.slice(1)) request.answer();
  await expect.poll(() => rowsInView(listbox)).toEqual({ first: 501, last: 508 });
});
