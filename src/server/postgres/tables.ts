// A list is three tables: one row of state, and two sides for its rows. One side answers while a
// load fills the other. So loading needs no DDL, which a coordinator could not send to its shards.
import { IncipitError, show } from '../../core/errors.js';
import type { Sql } from './database.js';

export type Side = 'a' | 'b';

/** Quoted, for SQL. */
export interface Tables extends Record<Side, string> {
  state: string;
}

const SIDE_MARK = '_incipit_';
/** PostgreSQL cuts a name at 63 bytes, which would make the two sides one. */
const MAX_NAME_BYTES = 63 - `${SIDE_MARK}a`.length;
/** Any number that other programs are unlikely to lock. */
const CREATION_LOCK = 0x1c1917;

export function tablesOf(table: unknown): Tables {
  const parts = typeof table === 'string' ? table.split('.') : [];
  const fits = (part: string) =>
    part !== '' && !part.includes('\0') && Buffer.byteLength(part) <= MAX_NAME_BYTES;
  if (parts.length === 0 || parts.length > 2 || !parts.every(fits)) {
    const remedy = `Pass a name or schema.name, of up to ${MAX_NAME_BYTES} bytes each.`;
    throw new IncipitError('argument', `The table is ${show(table)}. ${remedy}`);
  }
  const open = `"${parts.map((part) => part.replaceAll('"', '""')).join('"."')}`;
  return { state: `${open}"`, a: `${open}${SIDE_MARK}a"`, b: `${open}${SIDE_MARK}b"` };
}

/** Makes those that are missing. Run it in a transaction. */
export async function createTables(sql: Sql, tables: Tables): Promise<void> {
  const isMissing = async (table: string) =>
    (await sql('select where to_regclass($1) is null', [table])).length > 0;
  await sql(`select pg_advisory_xact_lock(${CREATION_LOCK})`);

  if (await isMissing(tables.state)) {
    // The key lets a database that publishes its changes update and delete rows.
    await sql(`
      create table ${tables.state} (
        is_only_row boolean primary key default true,
        incipit_state text,
        loader text,
        loader_seen timestamptz
      )`);
    await sql(`insert into ${tables.state} default values`);
  }
  for (const rows of [tables.a, tables.b]) {
    if (!(await isMissing(rows))) continue;
    await sql(`
      create table ${rows} (
        id text collate "C" primary key,
        rank text collate "C" not null,
        keys tsvector not null,
        names tsvector[] not null,
        entry text not null
      )`);
    await sql(`create index on ${rows} (rank)`);
    // Every search reads the whole list of pending keys, which may otherwise grow to 4 MB.
    await sql(`create index on ${rows} using gin (keys) with (gin_pending_list_limit = 512)`);
  }
}
