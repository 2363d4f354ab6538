// The changes that a load must replay. They are logged in a table or, by a role that may not use
// it, in the state's `notes`. Once a load has changes in the state, all later ones go there, to
// keep their order.
import type { Sql } from '../database.js';
import type { State } from '../state.js';
import type { Tables } from '../tables.js';

const CHANGES_AT_ONCE = 50;
/** Every search reads the state, and the log of a load that has died grows until the next load. */
const MAX_LENGTH_IN_STATE = 2 ** 20;

/** Returns the next state. */
export async function appendToLog(
  sql: Sql,
  tables: Tables,
  state: State,
  change: string,
): Promise<State> {
  const loaders = Object.keys(state.loads ?? {});
  const notes = { ...state.notes };
  const inTable = (await mayUseTable(sql, tables))
    ? loaders.filter((name) => !(name in notes))
    : [];
  if (inTable.length > 0) {
    await sql(`insert into ${tables.changes} (loader, change) select unnest($1::text[]), $2`, [
      inTable,
      change,
    ]);
  }
  for (const loader of loaders) {
    const { [loader]: earlier = [] } = notes;
    if (inTable.includes(loader) || earlier === 'too many') continue;
    const all = [...earlier, change];
    notes[loader] = all.join('').length > MAX_LENGTH_IN_STATE ? 'too many' : all;
  }
  return { ...state, notes };
}

/** The changes for one load, oldest first. */
export async function* readLog(
  sql: Sql,
  tables: Tables,
  { notes }: Partial<State>,
  loader: string,
) {
  const inState = notes?.[loader] ?? [];
  if (inState === 'too many') {
    console.warn(
      `Incipit: too many changes were made during the load of ${tables.state}, so it replaces them. ` +
        `To keep them all, give every role that changes the list its rights on ${tables.changes}.`,
    );
    return;
  }
  if (await mayUseTable(sql, tables)) yield* readTable(sql, tables, loader);
  yield* inState;
}

/** Drops all logs but those of `loaders`, and returns the next `notes`. `own` is the caller's id. */
export async function pruneLog(
  sql: Sql,
  tables: Tables,
  { notes }: Partial<State>,
  loaders: string[],
  own: string,
): Promise<State['notes']> {
  const hasTable = await mayUseTable(sql, tables);
  if (hasTable)
    await sql(`delete from ${tables.changes} where loader <> all($1::text[])`, [loaders]);
  // An empty entry tells other roles that this load cannot read the table.
  const all = hasTable ? { ...notes } : { [own]: [], ...notes };
  return Object.fromEntries(Object.entries(all).filter(([loader]) => loaders.includes(loader)));
}

async function* readTable(sql: Sql, tables: Tables, loader: string) {
  for (let after = '0'; ;) {
    const rows = await sql<{ place: string; change: string }>(
      `select number::text as place, change from ${tables.changes}
       where loader = $1 and number > $2 order by number limit ${CHANGES_AT_ONCE}`,
      [loader, after],
    );
    if (rows.length === 0) return;
    yield* rows.map(({ change }) => change);
    after = rows.at(-1)!.place;
  }
}

/** A table of this name in another schema of the search path is another list's. */
async function mayUseTable(sql: Sql, { changes, state }: Tables): Promise<boolean> {
  const found = await sql(
    `select from pg_class where oid = to_regclass($1)
       and relnamespace = (select relnamespace from pg_class where oid = to_regclass($2))
       and has_table_privilege(oid, 'select') and has_table_privilege(oid, 'insert')
       and has_table_privilege(oid, 'delete')`,
    [changes, state],
  );
  return found.length > 0;
}
