// Each of these runs in a transaction, and holds the state's lock until that ends.
import type { Id } from '../../../core/types.js';
import type { Sql } from '../database.js';
import { readState, writeState } from '../state.js';
import type { Tables } from '../tables.js';
import { logChange } from './replay.js';
import { ROWS_PER_BATCH } from './insert.js';
import { addRows, deleteRows } from './rows.js';

export async function add(sql: Sql, tables: Tables, items: unknown[]): Promise<void> {
  let state = await addRows(sql, tables, await readState(sql, tables, 'for update'), items);
  for (const added of inBatches(items)) state = await logChange(sql, tables, state, { added });
  await writeState(sql, tables, state);
}

export async function remove(sql: Sql, tables: Tables, allIds: Id[]): Promise<void> {
  const before = await readState(sql, tables, 'for update');
  let state = before;
  const { id, columns } = state.layout;
  const idColumn = id === undefined ? undefined : columns[id];
  for (const ids of inBatches(allIds)) {
    const deleted = await deleteRows(sql, tables[state.side], ids);
    const entries = deleted.map(({ entry }) => entry);
    state = await logChange(sql, tables, state, { ids, idColumn, entries });
  }
  if (state !== before) await writeState(sql, tables, state);
}

function* inBatches<Item>(items: Item[]): Iterable<Item[]> {
  for (let from = 0; from < items.length; from += ROWS_PER_BATCH) {
    yield items.slice(from, from + ROWS_PER_BATCH);
  }
}
