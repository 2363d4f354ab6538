import { IncipitError } from '../../core/errors.js';

/** What is used of a `pg` pool. */
export interface Pool {
  connect(): Promise<Connection>;
}

interface Connection {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
  release(isBroken?: boolean): void;
  on?(event: 'error', listener: () => void): unknown;
  off?(event: 'error', listener: () => void): unknown;
}

/** Runs one statement. Its results should be text, since the app may parse other types its own way. */
export type Sql = <Row>(text: string, values?: unknown[]) => Promise<Row[]>;

function fail(cause: unknown): never {
  const { message, code } = cause as { message?: string; code?: string };
  throw new IncipitError('network', `PostgreSQL failed: ${message || code}`, { cause });
}

/** The server's own account of a failed statement. */
export function causeOf(error: unknown): { code?: string; detail?: string } {
  return (error instanceof IncipitError && error.cause) || {};
}

/** `pg` reports a lost connection to the query, and also as an event that would end the process. */
function alreadyReported(): void {}

/** Lends one connection. Nothing waits for a second while it has one, so a pool of one will do. */
export async function withConnection<Result>(
  pool: Pool,
  work: (sql: Sql) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  signal?.throwIfAborted();
  const connection = await pool.connect().catch(fail);
  if (typeof connection?.release !== 'function') {
    throw new IncipitError('argument', 'The pool is a single client. Pass a Pool from pg.');
  }
  connection.on?.('error', alreadyReported);
  let isBroken = false;
  try {
    return await work(async <Row>(text: string, values?: unknown[]) => {
      signal?.throwIfAborted();
      const { rows } = await connection.query(text, values).catch(fail);
      return rows as Row[];
    });
  } catch (error) {
    await connection.query('rollback').catch(() => (isBroken = true));
    throw error;
  } finally {
    connection.off?.('error', alreadyReported);
    connection.release(isBroken);
  }
}

/** Whatever the database's default, each statement sees what was committed while it waited. */
export function inTransaction<Result>(pool: Pool, work: (sql: Sql) => Promise<Result>) {
  return withConnection(pool, async (sql) => {
    await sql('begin isolation level read committed');
    const result = await work(sql);
    await sql('commit');
    return result;
  });
}
