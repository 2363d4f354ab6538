import { abortable } from '../../../tasks/promises.js';
import {
  READ_LIMIT_MS,
  statementTimeout,
  withConnection,
  type Pool,
  type Sql,
} from '../database.js';
import { readState, type State } from '../state.js';
import type { Tables } from '../tables.js';
import { RowTable } from './row-table.js';

/**
 * A sequential scan for a common word looks cheap, but reads most of a list that was loaded in
 * order. JIT compilation takes longer than a search. And with the default `work_mem`, the bitmap of
 * a broad word turns lossy.
 */
const PLANNER_SETTINGS = `
  select set_config('enable_seqscan', 'off', true), set_config('jit', 'off', true),
    set_config('work_mem', '32MB', true), ${statementTimeout(READ_LIMIT_MS)}`;

/**
 * Runs several statements on one snapshot of a list, and again if a load swapped its tables
 * meanwhile.
 */
export function readSnapshot<Result>(
  pool: Pool,
  tables: Tables,
  work: (rows: RowTable, state: State) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  async function retryIfSwapped(sql: Sql) {
    for (;;) {
      await sql('begin isolation level repeatable read read only');
      await sql(PLANNER_SETTINGS);
      const state = await readState(sql, tables);
      const result = await work(new RowTable(sql, tables[state.side]), state);
      await sql('commit');
      // A load truncates the old table, which no snapshot hides. A lock here would hold up the
      // swap.
      if ((await readState(sql, tables)).version === state.version) return result;
    }
  }
  return abortable(withConnection(pool, READ_LIMIT_MS, retryIfSwapped, signal), signal);
}
