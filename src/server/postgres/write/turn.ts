import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { IncipitError } from '../../../core/errors.js';
import { inTransaction, type Pool, type Sql } from '../database.js';
import type { Tables } from '../tables.js';

/** After this much silence a load is taken for dead, if another is waiting. */
const PATIENCE = '1 minute';
const RETRY_MS = 200;

/**
 * One load's sole right to the side that is not answering. It is a row and not a lock, which would
 * hold one of the app's connections from the first batch to the last.
 */
export class Turn {
  readonly name = randomUUID();

  constructor(
    private readonly pool: Pool,
    private readonly tables: Tables,
  ) {}

  async wait(): Promise<void> {
    const claim = `
      update ${this.tables.state} set loader = $1, loader_seen = now()
      where loader is null or loader_seen < now() - interval '${PATIENCE}' returning loader`;
    while ((await inTransaction(this.pool, (sql) => sql(claim, [this.name]))).length === 0) {
      await sleep(RETRY_MS);
    }
  }

  /**
   * Commits the work only if the turn is still ours once it is done. Whoever takes the turn later
   * starts by emptying the side, which waits for this transaction.
   */
  write(work: (sql: Sql) => Promise<unknown>): Promise<void> {
    return inTransaction(this.pool, async (sql) => {
      await work(sql);
      const renew = `
        update ${this.tables.state} set loader_seen = clock_timestamp()
        where loader = $1 returning loader`;
      if ((await sql(renew, [this.name])).length > 0) return;
      const problem = `This load sent no rows for ${PATIENCE}, and another took its place`;
      throw new IncipitError('network', `${problem}. Load again if this list is the newer.`);
    });
  }

  async end(): Promise<void> {
    const release = `update ${this.tables.state} set loader = null where loader = $1`;
    await inTransaction(this.pool, (sql) => sql(release, [this.name]));
  }
}
