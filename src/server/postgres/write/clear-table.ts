import { causeOf, statementTimeout } from '../database.js';
import type { LoadLease } from './load-lease.js';

/** Long enough for the searches that were reading the table. */
const TRUNCATE_LIMIT_MS = 2000;
const TIMED_OUT = ['57014', '55P03'];
const ROWS_AT_ONCE = 20_000;

/**
 * `truncate` waits for every reader, and `pg_dump` is one for as long as it runs. The rows are then
 * deleted, which is slower and waits for none. A `lock_timeout` would not reach a shard.
 */
export async function clearTable(lease: LoadLease, table: string): Promise<void> {
  try {
    await lease.write(async (sql) => {
      await sql(`select ${statementTimeout(TRUNCATE_LIMIT_MS)}`);
      await sql(`truncate ${table}`);
    });
  } catch (error) {
    if (!TIMED_OUT.includes(causeOf(error).code!)) throw error;
    await deleteAll(lease, table);
  }
}

async function deleteAll(lease: LoadLease, table: string): Promise<void> {
  for (let after: string | null = ''; after !== null;) {
    after = await lease.write(async (sql): Promise<string | null> => {
      const [{ last }] = await sql<{ last: string | null }>(
        `select max(id) as last
         from (select id from ${table} where id > $1 order by id limit ${ROWS_AT_ONCE}) as batch`,
        [after],
      );
      await sql(`delete from ${table} where id > $1 and id <= $2`, [after, last]);
      return last;
    });
  }
}
