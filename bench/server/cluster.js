import { createPostgresList } from 'incipit/server';
import pg from 'pg';
import { shard } from '../../examples/server/shard.js';
import { startCluster } from '../../scripts/lib/postgres.js';
import { round } from '../browser/stats.js';
import { timeMs } from './measure.js';

const SETTINGS = { shared_buffers: '2GB', max_wal_size: '4GB' };
const TABLE = 'list';

/** What autovacuum would do in its own time, and in the middle of a measurement. */
async function vacuum({ config }) {
  const client = new pg.Client(config);
  await client.connect();
  await client.query('vacuum analyze');
  await client.query('checkpoint');
  await client.end();
}

/** Loads the rows into two new shards, and adds the load's time to what `measure` returns. */
export async function withShardedList(rows, schema, measure) {
  const { coordinator, shards, remove } = await startCluster(SETTINGS);
  const configs = shards.map(({ config }) => config);
  await shard(TABLE, coordinator.config, configs);
  const pool = new pg.Pool({ ...coordinator.config, idleTimeoutMillis: 0 });
  const list = createPostgresList(pool, { table: TABLE });
  console.error(`Loading ${rows.length.toLocaleString('en')} rows…`);
  const loadSeconds = round((await timeMs(() => list.load(rows, schema))) / 1000);
  const [{ server_version: postgres }] = (await pool.query('show server_version')).rows;
  const settle = () => Promise.all(shards.map(vacuum));

  console.error('Asking…');
  const result = await measure({ list, pool, shards, table: TABLE, settle });
  await pool.end();
  remove();
  return { postgres, loadSeconds, ...result };
}
