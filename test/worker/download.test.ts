import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createClient } from '../../src/client.js';

async function serve(respond) {
  const server = createServer((request, response) => respond(response, request));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const client = createClient();
  onTestFinished(() => {
    client.dispose();
    server.close().closeAllConnections();
  });
  const labels = async () => (await client.search('')).hits.map(({ label }) => label);
  return { client, labels, url: `http://127.0.0.1:${server.address().port}/list.txt` };
}

it.each(
  [{ 'X-Token': 'a' }, [['x-token', 'a']], new Headers({ 'x-token': 'a' })].map((one) => [one]),
)('sends the headers %o', async (headers) => {
  const { client, url, labels } = await serve((response, request) =>
    response.end(`Token ${request.headers['x-token']}\n`),
  );
  await client.load(url, { request: { headers } });
  expect(await labels()).toEqual(['Token a']);
});

it.each([
  ['a status', (response) => response.writeHead(403).end(), (url) => `${url}?sig=secret#secret`],
  ['no answer', (response) => response.destroy(), (url) => `${url}?sig=secret`],
  ['no list', (response) => response.end('<html></html>'), (url) => `${url}?sig=secret`],
  ['a user name', undefined, (url) => url.replace('//', '//secret:secret@')],
  ['a bad URL', undefined, (url) => `${url.replace('//', '//[')}?secret`],
  ['a bad header', undefined, String, { headers: { authorization: 'secret\nx' } }],
])('the error for %s names the file and no secret', async (_, respond, sign, request) => {
  const { client, url } = await serve(respond);
  await expect(client.load(sign(url), { request })).rejects.toThrow(/^(?!.*secret).*list\.txt/s);
});

it('reads the charset that the server declares', async () => {
  const { client, url, labels } = await serve((response) =>
    response
      .setHeader('content-type', 'text/plain; charset="ISO-8859-2"')
      .end(Buffer.from('Bern\nP\xf5cs\n', 'latin1')),
  );
  const { report } = await client.load(url);
  expect([await labels(), report.warnings]).toEqual([['Bern', 'Pőcs'], []]);
});

it('gives no fraction once a file is longer than its hidden compression made it seem', async () => {
  const text = Array.from({ length: 2000 }, (_, i) => `Name ${i}\n`).join('');
  const { client, url } = await serve();
  const body = new ReadableStream({
    pull: (controller) =>
      new Promise((resume) => setTimeout(resume, 60)).then(() =>
        controller.enqueue(Buffer.from(text)),
      ),
  });
  const headers = { 'content-length': gzipSync(text).length };
  vi.spyOn(globalThis, 'fetch').mockResolvedValueOnce(new Response(body, { headers }));
  const reports = [];
  client.load(url, { onProgress: (one) => reports.push(one) }).catch(() => {});
  const progress = await vi.waitUntil(() => reports.find(({ rows }) => rows > 4000), 10_000);
  expect(progress).toMatchObject({ phase: 'reading', fraction: undefined });
});
