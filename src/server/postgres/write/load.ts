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
import { replayChanges } from './replay.js';
import { clearTable } from './clear-table.js';
import type { LoadLease } from './load-lease.js';

export type Items<T> = Iterable<T> | AsyncIterable<T>;

/** A coordinator writes to one shard at a time, so one batch would leave the others idle. */
const BATCHES_AT_ONCE = 3;
const BATCH_JSON_LENGTH = 2 ** 21;

/** Fills the standby table, and then makes it the active one. */
export async function load(
  lease: LoadLease,
  tables: Tables,
  items: Items<unknown>,
  layout: Layout,
) {
  const findStandby = async (sql: Sql) =>
    (await findState(sql, tables))?.side === 'a' ? 'b' : 'a';

  try {
    await lease.acquire();
    const side = await lease.write(findStandby);
    await clearTable(lease, tables[side]);
    const encoder = new RowEncoder(layout, []);
    const nextPosition = await stream(items, encoder, (batch) =>
      lease.write((sql) => insertRows(sql, tables[side], batch)),
    );
    const observed = encoder.finish(true);
    await lease.write((sql) => mergePendingKeys(sql, tables[side]));
    await lease.write((sql) => analyze(sql, tables[side]));
    const loaded: State = {
      format: FORMAT,
      version: lease.loadId,
      side,
      nextPosition,
      ...observed,
    };
    await lease.write(async (sql) => {
      const old = (await findState(sql, tables, 'for update'))!;
      await writeState(sql, tables, await replayChanges(sql, tables, old, loaded));
      await lease.dequeue(sql);
    });
  } finally {
    // This only frees space, of the old list or of half a new one. The next load does it anyway.
    await lease
      .write(findStandby)
      .then((side) => clearTable(lease, tables[side]))
      .catch(ignore);
    await lease.release().catch(ignore);
  }
}

/** Returns the number of items. */
async function stream(
  items: Items<unknown>,
  encoder: RowEncoder,
  send: (batch: StoredRow[]) => Promise<void>,
): Promise<number> {
  const inFlight: { batch: StoredRow[]; done: Promise<void> }[] = [];
  // Two batches with ids in common could deadlock across two shards, and neither would detect it.
  const idsInFlight = new Map<string, number>();
  let batch: StoredRow[] = [];
  let jsonLength = 0;
  let count = 0;

  async function flush(mayRemain: number) {
    const done = send(batch);
    done.catch(ignore);
    inFlight.push({ batch, done });
    [batch, jsonLength] = [[], 0];
    while (inFlight.length > mayRemain) {
      const oldest = inFlight.shift()!;
      await oldest.done;
      for (const { id } of oldest.batch) idsInFlight.delete(String(id));
    }
  }

  try {
    for await (const item of items) {
      const row = encoder.encode(item);
      const position = count++;
      if (row.phrase === '') continue;
      checkNewId(row, idsInFlight);
      batch.push(toStored(encoder.layout, row, position));
      jsonLength += row.json.length;
      if (batch.length === ROWS_PER_BATCH || jsonLength > BATCH_JSON_LENGTH) {
        await flush(BATCHES_AT_ONCE - 1);
      }
    }
    await flush(0);
    return count;
  } finally {
    await Promise.allSettled(inFlight.map(({ done }) => done));
  }
}

/** Shards are left to their autovacuum: their coordinator would fetch every row to sample it. */
async function analyze(sql: Sql, table: string): Promise<void> {
  const isPlain = "select from pg_class where oid = to_regclass($1) and relkind = 'r'";
  if ((await sql(isPlain, [table])).length > 0) await sql(`analyze ${table}`);
}
