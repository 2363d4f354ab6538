import { IncipitError } from '../../core/errors.js';
import type { Layout } from '../../core/rows/table.js';
import { describeFolding, FOLDING_SINCE } from '../../core/text/describe-folding.js';
import { causeOf, type Sql } from './database.js';
import type { Side, Tables } from './tables.js';

const FOLDING = describeFolding('', FOLDING_SINCE).trim();
/** Raise the number with any change to what the tables hold. */
export const FORMAT = `2 ${FOLDING}`;
/** It differs only by having fewer kinds of key, so it is still searched and changed as it is. */
export const FIRST_FORMAT = `1 ${FOLDING}`;

/**
 * All that another process needs to search or change a list. It is stored as JSON, with these keys.
 */
export interface State {
  format: string;
  /** The id of the load that the rows came from. */
  version: string;
  /** Which table of rows is active. */
  side: Side;
  layout: Layout;
  /** Every column that a row has had. Keys name a column by its place here. */
  columns: string[];
  nextPosition: number;
  /**
   * The loads that are running or waiting, each with the time at which it last asked for the lease.
   */
  loads?: Record<string, number>;
  /** For each load, the part of its change log that could not be written to the table of changes. */
  notes?: Record<string, string[] | 'too many'>;
}

export const isFirstFormat = ({ format }: State) => format === FIRST_FORMAT;

const NO_SUCH_TABLE = '42P01';
const NO_SUCH_COLUMN = '42703';

/** Until the first load ends, it has only `loads`. The row lock makes changes run one at a time. */
export async function findState(sql: Sql, tables: Tables, lock: 'for update' | '' = '') {
  try {
    const [row] = await sql<{ incipit_state: string | null }>(
      `select incipit_state from ${tables.state} ${lock}`,
    );
    return row?.incipit_state ? (JSON.parse(row.incipit_state) as Partial<State>) : undefined;
  } catch (error) {
    const { code } = causeOf(error);
    if (code === NO_SUCH_TABLE) return undefined;
    if (code !== NO_SUCH_COLUMN) throw error;
    const remedy = 'Choose a new name, and load will make the table.';
    throw new IncipitError('argument', `The table ${tables.state} holds other data. ${remedy}`);
  }
}

export async function readState(sql: Sql, tables: Tables, lock?: 'for update'): Promise<State> {
  const state = await findState(sql, tables, lock);
  if (state?.format === FORMAT || state?.format === FIRST_FORMAT) return state as State;
  if (!state?.format) {
    throw new IncipitError('empty', `There is no list in ${tables.state}. Call load.`);
  }
  const problem = `The list in ${tables.state} is from another version of Incipit`;
  throw new IncipitError('unsupported', `${problem}. Load it again.`);
}

export async function writeState(sql: Sql, tables: Tables, state: Partial<State>) {
  await sql(`update ${tables.state} set incipit_state = $1`, [JSON.stringify(state)]);
}
