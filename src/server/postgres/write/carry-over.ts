// A change goes to the list that answers. Each load that is under way gets a note of it, and makes
// the same change to its own rows before the swap.
import { IncipitError } from '../../../core/errors.js';
import type { Id } from '../../../core/types.js';
import { bigintAsText } from '../../json.js';
import type { Sql } from '../database.js';
import type { State } from '../state.js';
import type { Tables } from '../tables.js';
import { quote } from '../keys/key.js';
import { RowEncoder } from './row-encoder.js';
import { addRows, deleteRows } from './rows.js';

type Change = { added: unknown[] } | Removal;

interface Removal {
  ids: Id[];
  idColumn: string | undefined;
  /** Of the rows that the old list had. */
  entries: string[];
}

const CHANGES_AT_ONCE = 50;

export async function noteChange(sql: Sql, tables: Tables, { loads }: State, change: Change) {
  const loaders = Object.keys(loads ?? {});
  if (loaders.length === 0) return;
  await sql(`insert into ${tables.changes} (loader, change) select unnest($1::text[]), $2`, [
    loaders,
    JSON.stringify(change, bigintAsText),
  ]);
}

/** Returns the state of the loaded list after its changes. The caller holds the state's lock. */
export async function carryOver(sql: Sql, tables: Tables, loaded: State): Promise<State> {
  let state = loaded;
  for (let after = '0'; ;) {
    const notes = await sql<{ place: string; change: string }>(
      `select number::text as place, change from ${tables.changes}
       where loader = $1 and number > $2 order by number limit ${CHANGES_AT_ONCE}`,
      [loaded.version, after],
    );
    if (notes.length === 0) return state;
    for (const note of notes) {
      const change = JSON.parse(note.change) as Change;
      if ('added' in change) state = await addRows(sql, tables, state, change.added).catch(explain);
      else await removeAgain(sql, tables[state.side], state, change).catch(explain);
      after = note.place;
    }
  }
}

async function removeAgain(sql: Sql, table: string, { layout }: State, removal: Removal) {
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
