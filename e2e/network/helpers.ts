import { createServer } from 'node:http';

/** A loopback server on an origin of its own. */
export async function serve(respond) {
  const server = createServer((request, response) => {
    response.setHeader('access-control-allow-origin', '*');
    response.setHeader('access-control-expose-headers', 'etag');
    respond(response, request);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  servers.push(server);
  return `http://127.0.0.1:${server.address().port}/list.txt`;
}

const servers = [];
export function stopServers() {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
}

export async function open(page, origin = '') {
  await page.goto(`${origin}/e2e/pages/client.html`);
  await page.evaluate(() => {
    window.client = window.createClient();
    window.labels = async (query = '') =>
      (await window.client.search(query)).hits.map((hit) => hit.label);
    window.failure = (promise) =>
      promise.then(String, ({ name, code, message }) => ({ name, code, message }));
  });
}

/** One visit: the labels, and whether the file had to be read. */
export async function visit(page, url, options = {}, origin = '') {
  await open(page, origin);
  return page.evaluate(
    async ([url, options]) => {
      let wasRead = false;
      const onProgress = ({ phase }) => (wasRead ||= phase === 'reading');
      await client.load(url, { ...options, cache: true, onProgress });
      return [(await labels()).join(), wasRead ? 'read' : 'cached'];
    },
    [url, options],
  );
}
