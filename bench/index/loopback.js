import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';

/** Each request has a connection of its own. On a kept one, Meilisearch waits 40 ms for a delayed ACK. */
export const askLoopback = (port) => async (method, path, body) => {
  const headers = { 'content-type': 'application/json' };
  const sent = request({ host: '127.0.0.1', port, method, path, headers, agent: false });
  const [response] = await once(sent.end(JSON.stringify(body)), 'response');
  const answer = await json(response);
  if (response.statusCode >= 400) throw new Error(`${path}: ${JSON.stringify(answer)}`);
  return answer;
};
