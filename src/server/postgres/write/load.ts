import type { Layout } from '../../../core/rows/table.js';
import { ignore } from '../../../tasks/promises.js';
import type { Sql } from '../database.js';
import {
  checkNewId,
  insertRows,
  mergePendingKeys,
  ROWS_PER_BATCH,
  toStored,
  type StoredRow,
} from './insert.js';
import { RowEncoder } from './row-encoder.js';
import { findState, FORMAT, writeState, type State } from '../state.js';
import type { Tables } from '../tables.js';
import { carryOver } from './carry-over.js';
import { empty } from './empty.js';
import type { Turn } from './turn.js';

export type Items<T> = Iterable<T> | AsyncIterable<T>;

/** A coordinator writes to one shard at a time, so one batch would leave the others idle. */
const BATCHES_AT_ONCE = 3;
const BATCH_JSON_LENGTH = 2 ** 21;

/** Fills the side that is not answering, and then makes it the one that is. */
export async function load(turn: Turn, tables: Tables, items: Items<unknown>, layout: Layout) {
  const findSpare = async (sql: Sql) => ((await findState(sql, tables))?.side === 'a' ? 'b' : 'a');

  try {
    await turn.wait();
    const side = await turn.write(findSpare);
    await empty(turn, tables[side]);
    const encoder = new RowEncoder(layout, []);
    const nextPosition = await stream(items, encoder, (batch) =>
      turn.write((sql) => insertRows(sql, tables[side], batch)),
    );
    const shown = encoder.finish(true);
    await turn.write((sql) => mergePendingKeys(sql, tables[side]));
    await turn.write((sql) => analyze(sql, tables[side]));
    const loaded: State = { format: FORMAT, version: turn.name, side, nextPosition, ...shown };
    await turn.write(async (sql) => {
      const old = (await findState(sql, tables, 'for update'))!;
      await writeState(sql, tables, await carryOver(sql, tables, old, loaded));
      await turn.leave(sql);
    });
  } finally {
    // This only frees space, of the old list or of half a new one. The next load does it anyway.
    await turn
      .write(findSpare)
      .then((side) => empty(turn, tables[side]))
      .catch(ignore);
    await turn.end().catch(ignore);
  }
}

/** Returns the number of items. */
async function stream(
  items: Items<unknown>,
  encoder: RowEncoder,
  send: (batch: StoredRow[]) => Promise<void>,
): Promise<number> {
  const underWay: { batch: StoredRow[]; done: Promise<void> }[] = [];
  // Two batches with ids in common could wait for each other on two shards, and neither would know.
  const idsUnderWay = new Map<string, number>();
  let batch: StoredRow[] = [];
  let jsonLength = 0;
  let count = 0;

  async function flush(mayRemain: number) {
    const done = send(batch);
    done.catch(ignore);
    underWay.push({ batch, done });
    [batch, jsonLength] = [[], 0];
    while (underWay.length > mayRemain) {
      const oldest = underWay.shift()!;
      await oldest.done;
      for (const { id } of oldest.batch) idsUnderWay.delete(String(id));
    }
  }

  try {
    for await (const item of items) {
      const row = encoder.encode(item);
      const position = count++;
      if (row.phrase === '') continue;
      checkNewId(row, idsUnderWay);
      batch.push(toStored(encoder.layout, row, position));
      jsonLength += row.json.length;
      if (batch.length === ROWS_PER_BATCH || jsonLength > BATCH_JSON_LENGTH) {
        await flush(BATCHES_AT_ONCE - 1);
      }
    }
    await flush(0);
    return count;
  } finally {
    await Promise.allSettled(underWay.map(({ done }) => done));
  }
}

/** Shards are left to their autovacuum: their coordinator would fetch every row to sample it. */
async function analyze(sql: Sql, table: string): Promise<void> {
  const isPlain = "select from pg_class where oid = to_regclass($1) and relkind = 'r'";
  if ((await sql(isPlain, [table])).length > 0) await sql(`analyze ${table}`);
}
