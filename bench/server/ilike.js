// The usual way: a page and a count by ILIKE, on a plain table spread over the same shards.
import pg from 'pg';

const ROWS_AT_ONCE = 100_000;

/** It goes through the foreign servers that the list's set-up made. */
export async function loadIlike(pool, shards, listTable, names) {
  const table = `${listTable}_plain`;
  await pool.query(`create table ${table} (id int, name text) partition by list ((id % 2))`);
  const fill = async ({ config }, number) => {
    const shard = new pg.Client(config);
    await shard.connect();
    await shard.query(`create table ${table} (id int, name text)`);
    for (let from = 0; from < names.length; from += ROWS_AT_ONCE) {
      await shard.query(
        `insert into ${table} select id, name
         from string_to_table($1, chr(10)) with ordinality as batch (name, place),
           lateral (select place + $2 as id) as ids
         where id % 2 = ${number}`,
        [names.slice(from, from + ROWS_AT_ONCE).join('\n'), from],
      );
    }
    await shard.end();
    await pool.query(`
      create foreign table ${table}_${number} partition of ${table} for values in (${number})
      server ${listTable}_shard_${number} options (table_name '${table}')`);
  };
  await Promise.all(shards.map(fill));

  return async (query, limit) => {
    const matches = `from ${table} where name ilike $1`;
    const pattern = `%${query.replace(/[\\%_]/g, '\\$&')}%`;
    const { rows } = await pool.query(`select id, name ${matches} order by name limit ${limit}`, [
      pattern,
    ]);
    const [{ count }] = (await pool.query(`select count(*) ${matches}`, [pattern])).rows;
    return { total: Number(count), hits: rows };
  };
}
