import { IncipitError } from '../../../core/errors.js';
import { inTransaction, type Pool, type Sql } from '../database.js';
import { findState, writeState } from '../state.js';
import { createTables, type Tables } from '../tables.js';
import { pruneLog } from './change-log.js';

/** A lease that is not renewed for this long goes to a load that is waiting. */
const LEASE_SECONDS = 60;
const RETRY_MS = 200;

/**
 * One load's exclusive right to the standby table. Each write renews it. It is kept in a row, since
 * an advisory lock would hold one of the app's connections from the first batch to the last.
 */
export class LoadLease {
  readonly loadId = crypto.randomUUID();
  private isHeld = false;

  constructor(
    private readonly pool: Pool,
    private readonly tables: Tables,
  ) {}

  /** Joins the queue. From then on, changes are logged for this load. */
  async enqueue(): Promise<void> {
    const { pool, tables } = this;
    // This read refuses a table that is the app's own, before anything is made beside it.
    await inTransaction(pool, (sql) => findState(sql, tables));
    await inTransaction(pool, (sql) => createTables(sql, tables));
    await this.tryAcquire(true);
  }

  async acquire(): Promise<void> {
    while (!this.isHeld) {
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      await this.tryAcquire(false);
    }
  }

  /**
   * Commits the work only if the lease is still held once it is done. The next holder starts by
   * clearing the table, which waits for this transaction.
   */
  write<Result>(work: (sql: Sql) => Promise<Result>): Promise<Result> {
    return inTransaction(this.pool, async (sql) => {
      const result = await work(sql);
      const renew = `
        update ${this.tables.state} set loader_seen = clock_timestamp()
        where loader = $1 returning loader`;
      if ((await sql(renew, [this.loadId])).length > 0) return result;
      throw leaseLost();
    });
  }

  /** Leaves the queue, so that no more changes are logged for this load. */
  async dequeue(sql: Sql): Promise<void> {
    await this.changeQueue(sql, (loads) => loads.filter(([id]) => id !== this.loadId));
  }

  async release(): Promise<void> {
    await inTransaction(this.pool, async (sql) => {
      await this.dequeue(sql);
      await sql(`update ${this.tables.state} set loader = null where loader = $1`, [this.loadId]);
    });
  }

  private async tryAcquire(isFirstTime: boolean): Promise<void> {
    const claim = `
      update ${this.tables.state} set loader = $1, loader_seen = now()
      where loader is null or loader_seen < now() - interval '${LEASE_SECONDS} s'
      returning loader`;
    this.isHeld = await inTransaction(this.pool, async (sql) => {
      const isHeld = (await sql(claim, [this.loadId])).length > 0;
      const [{ now }] = await sql<{ now: string }>('select extract(epoch from now())::text as now');
      await this.changeQueue(sql, (loads) => {
        if (!isFirstTime && !loads.some(([id]) => id === this.loadId)) throw leaseLost();
        const alive = loads.filter(([, seen]) => !isHeld || seen > Number(now) - LEASE_SECONDS);
        return [...alive, [this.loadId, Number(now)]];
      });
      return isHeld;
    });
  }

  /** The loads that leave the queue lose their change logs. */
  private async changeQueue(sql: Sql, change: (loads: [string, number][]) => [string, number][]) {
    const { tables } = this;
    const state = await findState(sql, tables, 'for update');
    const loads = Object.fromEntries(change(Object.entries(state?.loads ?? {})));
    const notes = await pruneLog(sql, tables, state ?? {}, Object.keys(loads), this.loadId);
    await writeState(sql, tables, { ...state, loads, notes });
  }
}

function leaseLost(): IncipitError {
  const problem = 'This load was silent for a minute, and another took its place';
  return new IncipitError('network', `${problem}. Load again if this list is the newer.`);
}
