import { IncipitError } from '../../core/errors.js';
import { Queue } from '../../tasks/promises.js';

/** What is used of a `pg` pool. */
export interface Pool {
  /** Borrows a connection. */
  connect(): Promise<Connection>;
}

/** What is used of a `pg` client. */
export interface Client {
  /** Runs one statement. */
  query(text: string, values?: unknown[]): Promise<Result>;
}

interface Result {
  /** What the statement returned. */
  rows: unknown[];
}

interface Connection extends Client {
  /** Gives the connection back to the pool, which closes a broken one. */
  release(isBroken?: boolean): void;
  /** Listens for the loss of the connection. */
  on?(event: 'error', listener: () => void): unknown;
  /** Stops listening. */
  off?(event: 'error', listener: () => void): unknown;
}

/** Runs one statement. Its results should be text, since the app may parse other types its own way. */
export type Sql = <Row>(text: string, values?: unknown[]) => Promise<Row[]>;

/** The time that one statement may take in the server. */
export const READ_LIMIT_MS = 4000;
const WRITE_LIMIT_MS = 30_000;
/** A coordinator that waits for a hung shard may not keep its limit, so we stop this much later. */
const GRACE_MS = 1000;

const NO_TRANSACTION = '25P01';

function fail(cause: unknown): never {
  const { message, code } = cause as { message?: string; code?: string };
  throw new IncipitError('network', `PostgreSQL failed: ${message || code}`, { cause });
}

/** The server's own account of a failed statement. */
export function causeOf(error: unknown): { code?: string; detail?: string } {
  return (error instanceof IncipitError && error.cause) || {};
}

/**
 * A `select` expression that sets the transaction's `statement_timeout`, unless the app's is lower.
 */
export function statementTimeout(ms: number): string {
  const own = "extract(epoch from current_setting('statement_timeout')::interval) * 1000";
  return `set_config('statement_timeout', least(nullif(${own}, 0), ${ms})::int::text, true)`;
}

function withTimeout<Result>(ms: number, answer: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`no answer in ${ms / 1000} s`)), ms);
    answer.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** `pg` reports a lost connection to the query, and also as an event that would end the process. */
function alreadyReported(): void {}

/** Lends one connection. Nothing waits for a second while it has one, so a pool of one will do. */
export async function withConnection<Result>(
  pool: Pool,
  limitMs: number,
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
      const { rows } = await withTimeout(limitMs + GRACE_MS, connection.query(text, values)).catch(
        fail,
      );
      return rows as Row[];
    });
  } catch (error) {
    await withTimeout(GRACE_MS, connection.query('rollback')).catch(() => (isBroken = true));
    throw error;
  } finally {
    connection.off?.('error', alreadyReported);
    connection.release(isBroken);
  }
}

/** Whatever the database's default, each statement sees what was committed while it waited. */
const BEGIN = 'begin isolation level read committed';

export function inTransaction<Result>(pool: Pool, work: (sql: Sql) => Promise<Result>) {
  return withConnection(pool, WRITE_LIMIT_MS, async (sql) => {
    await sql(BEGIN);
    await sql(`select ${statementTimeout(WRITE_LIMIT_MS)}`);
    const result = await work(sql);
    await sql('commit');
    return result;
  });
}

/** A row lock does not keep apart two changes in the same transaction. */
const queues = new WeakMap<Client, Queue>();

/** Work that fails is undone, and the caller's transaction can go on. If none is open, it gets one. */
export function inTransactionOf(client: Client, work: (sql: Sql) => Promise<void>): Promise<void> {
  const sql: Sql = async <Row>(text: string, values?: unknown[]) =>
    (await client.query(text, values).catch(fail)).rows as Row[];
  if (!queues.has(client)) queues.set(client, new Queue());

  return queues.get(client)!.add(async () => {
    let [keep, undo] = ['release savepoint incipit', 'rollback to savepoint incipit'];
    await sql('savepoint incipit').catch((error) => {
      if (causeOf(error).code !== NO_TRANSACTION) throw error;
      [keep, undo] = ['commit', 'rollback'];
      return sql(BEGIN);
    });
    try {
      await work(sql);
    } catch (error) {
      await sql(undo);
      throw error;
    }
    await sql(keep);
  });
}
