// Spreads a new list over several servers. Run it once, before the first load.
import { createPostgresList } from 'incipit/server';
import pg from 'pg';

const { escapeIdentifier: name, escapeLiteral: text } = pg;
// A search sets the first three for itself, but its settings do not reach the shards.
const SETTINGS = [
  'enable_seqscan=off',
  'jit=off',
  'work_mem=32MB',
  'plan_cache_mode=force_generic_plan',
];

/** `coordinator` and each of `shards` is { host, port, database, user, password }. */
export async function shard(table, coordinator, shards) {
  const [ownName, schema] = table.split('.').reverse();
  const inSchema = (other) => (schema ? `${name(schema)}.${name(other)}` : name(other));
  const sides = [`${ownName}_incipit_a`, `${ownName}_incipit_b`];
  const onCoordinator = ['create extension if not exists postgres_fdw'];

  for (const side of sides) {
    onCoordinator.push(`
      alter table ${inSchema(side)} rename to incipit_model;
      create table ${inSchema(side)} (like ${inSchema('incipit_model')}) partition by hash (id);
      drop table ${inSchema('incipit_model')}`);
  }
  shards.forEach(({ host, port, database, user, password = '' }, i) => {
    const server = name(`${table}_shard_${i}`);
    onCoordinator.push(`
      create server ${server} foreign data wrapper postgres_fdw options (
        host ${text(host)}, port ${text(`${port}`)}, dbname ${text(database)}, connect_timeout '3',
        async_capable 'true', batch_size '1000', fetch_size '1000',
        options ${text(SETTINGS.map((setting) => `-c ${setting}`).join(' '))});
      create user mapping for current_user server ${server}
        options (user ${text(user)}, password ${text(password)})`);
    for (const side of sides) {
      onCoordinator.push(`
        create foreign table ${inSchema(`${i}_${side}`)} partition of ${inSchema(side)}
        for values with (modulus ${shards.length}, remainder ${i})
        server ${server} options (table_name ${text(side)})`);
    }
  });

  for (const server of [coordinator, ...shards]) {
    await withPool(server, async (pool) => {
      const taken = `select from pg_tables
        where tablename = any($1) and schemaname = coalesce($2, current_schema())`;
      if ((await pool.query(taken, [[ownName, ...sides], schema])).rowCount === 0) return;
      throw new Error(`${server.host} has tables of ${table} already. Choose another name.`);
    });
  }
  for (const server of [...shards, coordinator]) {
    await withPool(server, async (pool) => {
      // Loading no rows makes the tables and their indexes.
      await createPostgresList(pool, { table }).load([]);
      if (server === coordinator) return pool.query(onCoordinator.join(';'));
      await pool.query(`drop table ${inSchema(ownName)}, ${inSchema(`${ownName}_incipit_c`)}`);
      for (const side of sides) await pool.query(mergingKeys(inSchema(side)));
    });
  }
}

/**
 * SQL for a shard. It keeps GIN's list of pending keys empty, without which typos are slow. Only an
 * index's owner may do that, so run it as the owner, whose rights the trigger then has.
 */
export function mergingKeys(side) {
  return `
    create or replace function ${side}() returns trigger language plpgsql
    security definer set search_path = pg_catalog, pg_temp as $$ begin
      perform gin_clean_pending_list(indexrelid) from pg_index
      join pg_class on pg_class.oid = indexrelid join pg_am on pg_am.oid = relam
      where indrelid = tg_relid and amname = 'gin' and pg_has_role(relowner, 'usage');
      return null;
    end $$;
    create or replace trigger merge_keys after insert on ${side} execute function ${side}();
    revoke execute on function ${side}() from public`;
}

function withPool(server, work) {
  const pool = new pg.Pool(server);
  return work(pool).finally(() => pool.end());
}
