// A list has one row of state, and two tables of rows: the sides `a` and `b`. The active one
// answers while a load fills the standby, and then they swap. So a load needs no DDL on them, which
// a coordinator could not send to its shards.
import { IncipitError, show } from '../../core/errors.js';
import type { Sql } from './database.js';

export type Side = 'a' | 'b';

/** Quoted, for SQL. */
export interface Tables extends Record<Side, string> {
  state: string;
  /** The change log: what was added or removed while a load was running. */
  changes: string;
  /** Missing where the search path decides. */
  schema?: string;
}

const NAME_INFIX = '_incipit_';
/** PostgreSQL cuts a name at 63 bytes, which would give the tables the same name. */
const MAX_NAME_BYTES = 63 - `${NAME_INFIX}a`.length;
/** The key of an advisory lock: any number that other programs are unlikely to use. */
const CREATION_LOCK = 0x1c1917;

export function tablesOf(table: unknown): Tables {
  const parts = typeof table === 'string' ? table.split('.') : [];
  const fits = (part: string) =>
    part !== '' && !part.includes('\0') && Buffer.byteLength(part) <= MAX_NAME_BYTES;
  if (parts.length === 0 || parts.length > 2 || !parts.every(fits)) {
    const remedy = `Pass a name or schema.name, of up to ${MAX_NAME_BYTES} bytes each.`;
    throw new IncipitError('argument', `The table is ${show(table)}. ${remedy}`);
  }
  const quote = (name: string) => `"${name.replaceAll('"', '""')}"`;
  const schema = parts.length === 2 ? quote(parts[0]) : undefined;
  const named = (suffix: string) => (schema ? `${schema}.` : '') + quote(parts.at(-1) + suffix);
  const [a, b, changes] = [...'abc'].map((letter) => named(NAME_INFIX + letter));
  return { state: named(''), a, b, changes, schema };
}

/** Makes those that are missing, if the role may. Run it in a transaction. */
export async function createTables(sql: Sql, tables: Tables): Promise<void> {
  const { schema } = tables;
  const isNull = async (lookUp: string, name: string) =>
    (await sql(`select where ${lookUp} is null`, [name])).length > 0;
  // A list of this name further along the search path is someone else's.
  const qualified = schema ? '$1' : "quote_ident(current_schema()) || '.' || $1";
  const isMissing = (table: string) => isNull(`to_regclass(${qualified})`, table);
  await sql(`select pg_advisory_xact_lock(${CREATION_LOCK})`);

  if (schema && (await isNull('to_regnamespace($1)', schema))) await sql(`create schema ${schema}`);
  const mayCreate = await sql(
    `select where has_schema_privilege(
       to_regnamespace(coalesce($1, quote_ident(current_schema()))), 'create')`,
    [schema ?? null],
  );
  // A role that may not create tables can still load an existing list, even without a change log
  // table.
  if (mayCreate.length === 0 && !(await isNull('to_regclass($1)', tables.state))) return;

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
  if (await isMissing(tables.changes)) {
    await sql(`
      create table ${tables.changes} (
        number bigint generated always as identity primary key,
        loader text not null,
        change text not null
      )`);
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
