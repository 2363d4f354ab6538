import { IncipitError, show } from '../../../core/errors.js';
import type { Id } from '../../../core/types.js';
import type { Sql } from '../database.js';
import {
  checkNewId,
  insertRows,
  mergePendingKeys,
  ROWS_PER_BATCH,
  toStored,
  type StoredRow,
} from './insert.js';
import { positionIn } from '../sort-key.js';
import { toSafeText } from '../keys/key.js';
import { RowEncoder } from './row-encoder.js';
import type { State } from '../state.js';
import type { Tables } from '../tables.js';

/** Deletes and inserts, since a foreign table has no upsert. Returns the next state. */
export async function addRows(
  sql: Sql,
  tables: Tables,
  state: State,
  items: unknown[],
): Promise<State> {
  const encoder = new RowEncoder(state.layout, state.columns);
  const seen = new Map<string, number>();
  let { nextPosition } = state;

  for (let from = 0; from < items.length; from += ROWS_PER_BATCH) {
    const rows = items.slice(from, from + ROWS_PER_BATCH).map((item) => encoder.encode(item));
    encoder.finish(false);
    const ids = rows.flatMap(({ id }) => id ?? []);
    const deleted = await deleteRows(sql, tables[state.side], ids);
    const oldPositions = new Map(deleted.map(({ id, rank }) => [id, positionIn(rank)]));
    const batch: StoredRow[] = [];
    for (const row of rows) {
      const old = row.id === undefined ? undefined : oldPositions.get(toSafeText(String(row.id)));
      const position = old ?? nextPosition++;
      if (row.phrase !== '') {
        checkNewId(row, seen);
        batch.push(toStored(state.layout, row, position));
      } else if (old !== undefined) {
        const problem = `Row ${row.number} has no label, and would erase the record with its id`;
        const remedy = 'Give it a label, or call remove.';
        throw new IncipitError('schema', `${problem} ${show(row.id)}. ${remedy}`);
      }
    }
    await insertRows(sql, tables[state.side], batch);
  }
  await mergePendingKeys(sql, tables[state.side]);
  return { ...state, ...encoder.finish(false), nextPosition };
}

/** Returns the rows that were there. */
export function deleteRows(sql: Sql, table: string, ids: Id[]) {
  return sql<{ id: string; rank: string; entry: string }>(
    `delete from ${table} where id = any($1::text[]) returning id, rank, entry`,
    [ids.map((id) => toSafeText(String(id)))],
  );
}
