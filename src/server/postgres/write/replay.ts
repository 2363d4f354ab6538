// A change goes to the active table, and into the change log of each load that is running or
// waiting. A load replays its log on its own rows before the swap.
import { IncipitError } from '../../../core/errors.js';
import type { Id } from '../../../core/types.js';
import { bigintAsText } from '../../json.js';
import type { Sql } from '../database.js';
import type { State } from '../state.js';
import type { Tables } from '../tables.js';
import { quote } from '../keys/key.js';
import { appendToLog, readLog } from './change-log.js';
import { RowEncoder } from './row-encoder.js';
import { addRows, deleteRows } from './rows.js';

type Change = { added: unknown[] } | Removal;

interface Removal {
  ids: Id[];
  idColumn: string | undefined;
  /** Of the rows that the old list had. */
  entries: string[];
}

/** Returns the next state, which is the same while no load is under way. */
export async function logChange(sql: Sql, tables: Tables, state: State, change: Change) {
  if (Object.keys(state.loads ?? {}).length === 0) return state;
  return appendToLog(sql, tables, state, JSON.stringify(change, bigintAsText));
}

/** Returns the state of the loaded list after its changes. The caller holds the lock of `old`. */
export async function replayChanges(
  sql: Sql,
  tables: Tables,
  old: Partial<State>,
  loaded: State,
): Promise<State> {
  let state = loaded;
  for await (const json of readLog(sql, tables, old, loaded.version)) {
    const change = JSON.parse(json) as Change;
    if ('added' in change) state = await addRows(sql, tables, state, change.added).catch(explain);
    else await replayRemoval(sql, tables[state.side], state, change).catch(explain);
  }
  return { ...state, loads: old.loads, notes: old.notes };
}

async function replayRemoval(sql: Sql, table: string, { layout }: State, removal: Removal) {
  if (layout.id !== undefined && layout.columns[layout.id] === removal.idColumn) {
    await deleteRows(sql, table, removal.ids);
    return;
  }
  // The old ids mean other rows in the new list, so a row is known by what it holds.
  const encoder = new RowEncoder(layout, []);
  for (const entry of removal.entries) {
    const { phrase, json } = encoder.encode((JSON.parse(entry) as [Id, unknown])[1]);
    if (phrase === '') continue;
    const [same] = await sql<{ id: string }>(
      `select id from ${table} where keys @@ $1::tsquery and right(entry, length($2)) = $2
       order by rank limit 1`,
      [quote(phrase), `,${json}]`],
    );
    if (same) await sql(`delete from ${table} where id = $1`, [same.id]);
  }
}

function explain(cause: unknown): never {
  if (!(cause instanceof IncipitError) || cause.code !== 'schema') throw cause;
  const problem = 'A row that was changed during this load does not fit its schema';
  throw new IncipitError('schema', `${problem}. ${cause.message}`, { cause });
}
