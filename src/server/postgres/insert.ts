import { IncipitError, show } from '../../core/errors.js';
import { causeOf, type Sql } from './database.js';
import { exactly } from './keys.js';
import { rankOf } from './rank.js';
import type { EncodedRow } from './row-encoder.js';

export const ROWS_PER_BATCH = 4000;

const REPEATED_KEY = '23505';
const OVER_A_LIMIT = '54000';

export interface PlacedRow {
  row: EncodedRow;
  position: number;
}

// No value has a tab or a line break, so joining and splitting spare both sides all escaping.
const lines = (parameter: string) => `string_to_array(${parameter}, chr(10))`;

export async function insertRows(sql: Sql, table: string, rows: PlacedRow[]): Promise<void> {
  if (rows.length === 0) return;
  const column = (cell: (row: EncodedRow, position: number) => string) =>
    rows.map(({ row, position }) => cell(row, position)).join('\n');
  try {
    await sql(
      `insert into ${table} (id, rank, keys, names, entry)
       select id, rank, array_to_tsvector(string_to_array(keys, chr(9))),
         coalesce(string_to_array(names, chr(9))::tsvector[], '{}'), entry
       from unnest(${['$1', '$2', '$3', '$4', '$5'].map(lines).join(', ')})
         as batch (id, rank, keys, names, entry)`,
      [
        column(({ id }, position) => exactly(String(id ?? position))),
        column(({ weight, phrase }, position) => rankOf(weight, phrase, position)),
        column(({ keys }) => [...keys].join('\t')),
        column(({ names }) => [...names].join('\t')),
        column(({ id, json }, position) => `[${JSON.stringify(id ?? position)},${json}]`),
      ],
    );
  } catch (error) {
    const { code, detail = '' } = causeOf(error);
    const which = `One of rows ${rows[0].row.number} to ${rows.at(-1)!.row.number}`;
    if (code === REPEATED_KEY) {
      const id = show(/=\((.*)\)/.exec(detail)?.[1]);
      throw new IncipitError('schema', `${which} repeats the id ${id}. Use a unique column.`);
    }
    if (code !== OVER_A_LIMIT) throw error;
    throw new IncipitError('too-large', `${which} has too much text to index. Shorten it.`);
  }
}

/** Notes the row's id among those seen, each with its row's number. */
export function checkNewId({ id, number }: EncodedRow, seen: Map<string, number>): void {
  if (id === undefined) return;
  const other = seen.get(String(id));
  seen.set(String(id), number);
  if (other === undefined) return;
  const problem = `Rows ${other} and ${number} have the same id ${show(id)}`;
  throw new IncipitError('schema', `${problem}. Use a unique column.`);
}
