import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { createClient } from '../../src/client.js';

/** A static host, and a client that has loaded its list. `intercept` may answer in its place. */
export async function host(files, options, query = '') {
  const site = { files, requests: [], intercept: undefined };
  const server = createServer(async (request, response) => {
    const name = request.url.split('?')[0].split('/').pop();
    site.requests.push({ name, url: request.url, headers: request.headers });
    if (await site.intercept?.(name, response)) return;
    if (site.files.has(name)) response.end(site.files.get(name));
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  site.url = `http://127.0.0.1:${server.address().port}/list/index.incipit`;
  site.client = createClient();
  onTestFinished(() => {
    site.client.dispose();
    server.close().closeAllConnections();
  });
  await site.client.load(site.url + query, options);
  site.search = async (...all) => {
    for (;;) {
      const page = await site.client.search(...all);
      if (!page.partial) return page;
    }
  };
  return site;
}
