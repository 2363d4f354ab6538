import { abortable } from '../../../tasks/promises.js';
import { READ_LIMIT_MS, timeLimit, withConnection, type Pool, type Sql } from '../database.js';
import { readState, type State } from '../state.js';
import type { Tables } from '../tables.js';
import { Rows } from './rows.js';

/**
 * A scan for a common word looks cheap, but reads most of a list that was loaded in order. Compiling
 * takes longer than a search. And with the default memory, a broad word's bitmap forgets its rows.
 */
const PLANNER = `
  select set_config('enable_seqscan', 'off', true), set_config('jit', 'off', true),
    set_config('work_mem', '32MB', true), ${timeLimit(READ_LIMIT_MS)}`;

/** Runs several statements on one moment of one list. */
export function read<Result>(
  pool: Pool,
  tables: Tables,
  work: (rows: Rows, state: State) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  async function untilSettled(sql: Sql) {
    for (;;) {
      await sql('begin isolation level repeatable read read only');
      await sql(PLANNER);
      const state = await readState(sql, tables);
      const result = await work(new Rows(sql, tables[state.side]), state);
      await sql('commit');
      // A load empties the old side, and no snapshot hides that. A lock here would hold up the swap.
      if ((await readState(sql, tables)).version === state.version) return result;
    }
  }
  return abortable(withConnection(pool, READ_LIMIT_MS, untilSettled, signal), signal);
}
