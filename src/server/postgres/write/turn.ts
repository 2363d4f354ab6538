import { IncipitError } from '../../../core/errors.js';
import { inTransaction, type Pool, type Sql } from '../database.js';
import { findState, writeState } from '../state.js';
import { createTables, type Tables } from '../tables.js';
import { keepNotesFor } from './notes.js';

/** After this much silence a load is taken for dead, if another is waiting. */
const PATIENCE_SECONDS = 60;
const RETRY_MS = 200;

/**
 * One load's sole right to the side that is not answering. It is a row and not a lock, which would
 * hold one of the app's connections from the first batch to the last.
 */
export class Turn {
  readonly name = crypto.randomUUID();
  private isOurs = false;

  constructor(
    private readonly pool: Pool,
    private readonly tables: Tables,
  ) {}

  /** Joins the queue. From then on, changes are noted for this load. */
  async join(): Promise<void> {
    const { pool, tables } = this;
    // This read refuses a table that is the app's own, before anything is made beside it.
    await inTransaction(pool, (sql) => findState(sql, tables));
    await inTransaction(pool, (sql) => createTables(sql, tables));
    await this.ask(true);
  }

  async wait(): Promise<void> {
    while (!this.isOurs) {
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      await this.ask(false);
    }
  }

  /**
   * Commits the work only if the turn is still ours once it is done. Whoever takes the turn later
   * starts by emptying the side, which waits for this transaction.
   */
  write<Result>(work: (sql: Sql) => Promise<Result>): Promise<Result> {
    return inTransaction(this.pool, async (sql) => {
      const result = await work(sql);
      const renew = `
        update ${this.tables.state} set loader_seen = clock_timestamp()
        where loader = $1 returning loader`;
      if ((await sql(renew, [this.name])).length > 0) return result;
      throw overtaken();
    });
  }

  /** Has no more changes noted for this load. */
  async leave(sql: Sql): Promise<void> {
    await this.changeQueue(sql, (loads) => loads.filter(([name]) => name !== this.name));
  }

  async end(): Promise<void> {
    await inTransaction(this.pool, async (sql) => {
      await this.leave(sql);
      await sql(`update ${this.tables.state} set loader = null where loader = $1`, [this.name]);
    });
  }

  private async ask(isFirstTime: boolean): Promise<void> {
    const claim = `
      update ${this.tables.state} set loader = $1, loader_seen = now()
      where loader is null or loader_seen < now() - interval '${PATIENCE_SECONDS} s'
      returning loader`;
    this.isOurs = await inTransaction(this.pool, async (sql) => {
      const isOurs = (await sql(claim, [this.name])).length > 0;
      const [{ now }] = await sql<{ now: string }>('select extract(epoch from now())::text as now');
      await this.changeQueue(sql, (loads) => {
        if (!isFirstTime && !loads.some(([name]) => name === this.name)) throw overtaken();
        const alive = loads.filter(([, seen]) => !isOurs || seen > Number(now) - PATIENCE_SECONDS);
        return [...alive, [this.name, Number(now)]];
      });
      return isOurs;
    });
  }

  /** The notes of the loads that leave the queue go with them. */
  private async changeQueue(sql: Sql, change: (loads: [string, number][]) => [string, number][]) {
    const { tables } = this;
    const state = await findState(sql, tables, 'for update');
    const loads = Object.fromEntries(change(Object.entries(state?.loads ?? {})));
    const notes = await keepNotesFor(sql, tables, state ?? {}, Object.keys(loads), this.name);
    await writeState(sql, tables, { ...state, loads, notes });
  }
}

function overtaken(): IncipitError {
  const problem = 'This load was silent for a minute, and another took its place';
  return new IncipitError('network', `${problem}. Load again if this list is the newer.`);
}
