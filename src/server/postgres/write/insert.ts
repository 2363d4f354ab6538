import { IncipitError, show } from '../../../core/errors.js';
import type { Layout } from '../../../core/rows/table.js';
import type { Id } from '../../../core/types.js';
import { causeOf, type Sql } from '../database.js';
import { sortKeyOf } from '../sort-key.js';
import { toSafeText } from '../keys/key.js';
import type { EncodedRow } from './row-encoder.js';

export const ROWS_PER_BATCH = 2000;

const REPEATED_KEY = '23505';
/** The most that a tsvector holds. In PostgreSQL 15, `array_to_tsvector` does not check it. */
const MAX_VECTOR_BYTES = 2 ** 20 - 1;

/** A few flat strings, which cost the garbage collector little while their batch is in flight. */
export interface StoredRow {
  number: number;
  id: Id;
  cells: [id: string, sortKey: string, keys: string, names: string, entry: string];
}

export function toStored(layout: Layout, row: EncodedRow, position: number): StoredRow {
  const { number, id = position, json } = row;
  const keys = row.keys.join('\t');
  const names = (row.names.length > 1 ? [...new Set(row.names)] : row.names).join('\t');
  if (Math.max(Buffer.byteLength(keys), Buffer.byteLength(names)) > MAX_VECTOR_BYTES) {
    throw new IncipitError('too-large', `Row ${number} has too many words to index. Shorten it.`);
  }
  const entry = `[${JSON.stringify(id)},${json}]`;
  const sortKey = sortKeyOf(layout, row, position);
  return { number, id, cells: [toSafeText(String(id)), sortKey, keys, names, entry] };
}

export async function insertRows(sql: Sql, table: string, rows: StoredRow[]): Promise<void> {
  if (rows.length === 0) return;
  // No value has a tab or a line break, so joining and splitting spare both sides all escaping.
  const columns = rows[0].cells.map((_, i) => rows.map(({ cells }) => cells[i]).join('\n'));
  try {
    await sql(
      `insert into ${table} (id, rank, keys, names, entry)
       select id, rank, array_to_tsvector(string_to_array(keys, chr(9))),
         coalesce(string_to_array(names, chr(9))::tsvector[], '{}'), entry
       from unnest(${columns.map((_, i) => `string_to_array($${i + 1}, chr(10))`).join(', ')})
         as batch (id, rank, keys, names, entry)`,
      columns,
    );
  } catch (error) {
    const { code, detail = '' } = causeOf(error);
    if (code !== REPEATED_KEY) throw error;
    const which = `One of rows ${rows[0].number} to ${rows.at(-1)!.number}`;
    const id = show(/=\((.*)\)/.exec(detail)?.[1]);
    throw new IncipitError('schema', `${which} repeats the id ${id}. Use a unique column.`);
  }
}

/** Throws if the id is in `seen`, and otherwise records it there with the row's number. */
export function checkNewId({ id, number }: EncodedRow, seen: Map<string, number>): void {
  if (id === undefined) return;
  const other = seen.get(String(id));
  seen.set(String(id), number);
  if (other === undefined) return;
  const problem = `Rows ${other} and ${number} have the same id ${show(id)}`;
  throw new IncipitError('schema', `${problem}. Use a unique column.`);
}

/**
 * GIN keeps new rows in a pending list, which every key of every search has to read. With the hundreds
 * of keys of a typo, that takes most of a second. Only the owner may merge it; shards have a trigger.
 */
export async function mergePendingKeys(sql: Sql, table: string): Promise<void> {
  await sql(
    `select gin_clean_pending_list(indexrelid) from pg_index
     join pg_class on pg_class.oid = indexrelid join pg_am on pg_am.oid = relam
     where indrelid = to_regclass($1) and amname = 'gin' and pg_has_role(relowner, 'usage')`,
    [table],
  );
}
