// A page and its server are not upgraded at the same moment.
import { once } from 'node:events';
import { serve } from '@hono/node-server';
import { contentsOf, ifRefused, PLACES, SCHEMA } from './data.js';

const COLUMNS = ['id', 'name', 'country'];

/** Gives `ask` a source from one package, whose handler is from another. */
async function talk(client, server, ask, search = '') {
  const handler = server.createHandler(server.buildIndex(PLACES, SCHEMA), { columns: COLUMNS });
  const host = serve({
    fetch: handler,
    hostname: '127.0.0.1',
    port: 0,
    overrideGlobalObjects: false,
  });
  await once(host, 'listening');
  try {
    return await ask(client.createHttpSource(`http://127.0.0.1:${host.address().port}/${search}`));
  } finally {
    host.close().closeAllConnections();
  }
}

const firstQuestions = async (source) => ({
  ...(await contentsOf(source)),
  'by id': await source.get(['p7', 'none']),
  'a whole page': await source.search('other100 ', { typos: false }),
  sections: await source.search('other', { groupBy: 'country', limit: 0 }),
  'a typo': (await source.search('aqiula 5', { limit: 1 })).hits.map(({ typo }) => typo),
  'a hidden column': await source.search('', { filter: { size: 1 } }).catch(ifRefused('refused')),
});

async function laterQuestions(source) {
  const first = async (options) => (await source.search('', { ...options, limit: 3 })).hits;
  return {
    not: await first({ filter: { country: { not: 'NO' } } }),
    prefer: await first({ prefer: { country: 'BR' } }),
    pinned: await first({ pinned: ['p3'] }),
    'a filter too long for a URL': await first({
      filter: { name: PLACES.slice(0, 1000).map(({ name }) => name) },
    }),
  };
}

const bothWays = (title, since, ask) => ({
  [`old client, new handler, ${title}`]: {
    since,
    run: (incipit, released) => talk(released, incipit, ask),
  },
  [`new client, old handler, ${title}`]: {
    since,
    run: (incipit, released) => talk(incipit, released, ask),
  },
});

export const http = {
  ...bothWays('searches', 'c1ec555', firstQuestions),
  ...bothWays('comparisons and ranking', '1e8794d', laterQuestions),
  "the app's own parameters": {
    since: 'c1ec555',
    async run(incipit) {
      const own = ['?near=oslo', '?pinned=true', '?prefer=1', '?cursor=a', '?sort=name&lang=de'];
      const ask = (source) =>
        source.search('oslo 7', { typos: false, limit: 0 }).catch(ifRefused('refused'));
      const answers = {};
      for (const search of own) answers[search] = await talk(incipit, incipit, ask, search);
      return answers;
    },
  },
};
