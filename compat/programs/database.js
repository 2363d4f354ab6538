import { embeddedPool } from '../../examples/server/embedded.js';

let pool;
let count = 0;

/** A new, empty schema in an embedded PostgreSQL, with the name for a list in it. */
export async function newSchema() {
  pool ??= embeddedPool();
  async function sql(text) {
    const client = await pool.connect();
    return client.query(text).finally(client.release);
  }
  const schema = `app_${count++}`;
  await sql(`create schema ${schema}`);
  await sql(`set search_path to ${schema}`);
  return { pool, sql, schema, table: 'places' };
}
