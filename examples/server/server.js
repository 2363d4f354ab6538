// npm run example:server. Set DATABASE_URL to use a PostgreSQL of your own, and PORT for the page.
import { fileURLToPath } from 'node:url';
import { getRequestListener } from '@hono/node-server';
import { createHandler, createPostgresList } from 'incipit/server';
import pg from 'pg';
import { createServer } from 'vite';
import { places } from '../../bench/lib/places.js';
import { embeddedPool } from './embedded.js';

const { DATABASE_URL, PORT = 4190 } = process.env;

function connect(connectionString) {
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: 5000 });
  // Without a listener, an idle connection that breaks would end the process.
  return pool.on('error', console.error);
}

const countries = new Intl.DisplayNames('en', { type: 'region' });
const rows = places()
  .filter(({ population }) => population >= 15_000)
  .map(({ id, name, country, population }) => ({
    id,
    name,
    country: countries.of(country),
    population,
  }));

console.log(`Loading ${rows.length.toLocaleString('en')} places…`);
const pool = DATABASE_URL ? connect(DATABASE_URL) : embeddedPool();
const list = createPostgresList(pool, { table: 'example_places' });
await list.load(rows, { label: 'name', detail: 'country', weight: 'population', id: 'id' });

// Next.js, Hono and Bun take the handler as it is. Node's own server needs this adapter.
const listener = getRequestListener(createHandler(list));

const site = await createServer({
  root: fileURLToPath(new URL('.', import.meta.url)),
  configFile: fileURLToPath(new URL('../../vite.config.ts', import.meta.url)),
  cacheDir: '../../node_modules/.vite/example-server',
  server: { host: '127.0.0.1', port: Number(PORT) },
  plugins: [
    { name: 'api', configureServer: ({ middlewares }) => void middlewares.use('/api', listener) },
  ],
});
await site.listen();
console.log(`Open ${site.resolvedUrls.local[0]}`);
