import type { Cancellable, Source } from '../../client/types.js';
import { checkIterable, toIds } from '../../core/arguments.js';
import { IncipitError, show } from '../../core/errors.js';
import { LAYOUT, type HasLayout } from '../../core/prefix-index.js';
import { toRequest } from '../../core/request.js';
import { layoutOf } from '../../core/rows/schema.js';
import { GUARD, type Guarded } from '../../core/serving/guard.js';
import type { Column, Hit, Id, Page, Schema, SearchOptions } from '../../core/types.js';
import { ignore } from '../../tasks/promises.js';
import { checkColumns, checkOptions } from '../options.js';
import { add, remove } from './write/change.js';
import {
  inTransaction,
  inTransactionOf,
  READ_LIMIT_MS,
  withConnection,
  type Client,
  type Pool,
  type Sql,
} from './database.js';
import { Candidates } from './query/rerank.js';
import { withIds, type RowTable } from './query/row-table.js';
import { load } from './write/load.js';
import { LoadLease } from './write/load-lease.js';
import { readSnapshot } from './query/snapshot.js';
import { directCallGuard, searchGuarded } from './query/search.js';
import { readState, type State } from './state.js';
import { tablesOf } from './tables.js';

/** Where a list is kept. */
export interface PostgresListOptions {
  /** `name` or `schema.name`, not in use for anything else. The first load makes it. */
  table: string;
  /** Columns that no row may have yet, and that a `filter` of your own `search` takes for empty. */
  optionalColumns?: readonly Column[];
}

interface ChangeOptions {
  /** A connection of your own. The change is committed or rolled back with its transaction. */
  client?: Client;
}

/** A list in PostgreSQL, shared by all your processes. `createHandler` serves it to a field. */
export interface PostgresList<T = unknown> extends Source<T> {
  /** `groupBy` is ignored: the field puts each page in sections. */
  search(query: string, options?: SearchOptions & Cancellable): Promise<Page<T>>;
  /** The record with each id, or `undefined` where there is none. */
  get(ids: Iterable<Id>, options?: Cancellable): Promise<(Hit<T> | undefined)[]>;
  /**
   * The old list answers until the new one is whole, and stays if it fails. Changes that are made
   * meanwhile are carried over. Loads run one at a time.
   */
  load(rows: Iterable<T> | AsyncIterable<T>, schema?: Schema): Promise<void>;
  /** Adds records, replacing those with the same id. A batch with a bad row changes nothing. */
  add(rows: Iterable<T>, options?: ChangeOptions): Promise<void>;
  /** Removes records. Unknown ids are ignored. */
  remove(ids: Iterable<Id>, options?: ChangeOptions): Promise<void>;
}

/** A list kept in PostgreSQL, on the app's own `pg` pool. */
export function createPostgresList<T = unknown>(
  pool: Pool,
  options: PostgresListOptions,
): PostgresList<T> {
  if (typeof pool?.connect !== 'function') {
    throw new IncipitError('argument', `The pool is ${show(pool)}. Pass a Pool from pg.`);
  }
  checkOptions('createPostgresList', options, ['table'], ['optionalColumns']);
  const { optionalColumns = [] } = options;
  checkColumns('optionalColumns', optionalColumns);
  const directGuard = directCallGuard(optionalColumns.map(String));
  const tables = tablesOf(options.table);
  /** Settles once every load that was started through this object is in the database's queue. */
  let loadsEnqueued: Promise<unknown> = Promise.resolve();

  async function change(name: string, options: ChangeOptions, work: (sql: Sql) => Promise<void>) {
    checkOptions(name, options, ['client']);
    const { client } = options;
    // A load may be blocked by the caller's transaction, so a change on that client must not wait
    // for it.
    if (client === undefined) return loadsEnqueued.then(() => inTransaction(pool, work));
    if (typeof client?.query === 'function' && !('idleCount' in client)) {
      return inTransactionOf(client, work);
    }
    const remedy = 'Pass the one connection that your transaction is on, and not a pool.';
    throw new IncipitError('argument', `The client is ${show(client)}. ${remedy}`);
  }

  const list: PostgresList<T> & HasLayout = {
    [LAYOUT]: async () =>
      (await withConnection(pool, READ_LIMIT_MS, (sql) => readState(sql, tables))).layout,

    async search(query, options?: SearchOptions & Cancellable & Guarded) {
      const request = toRequest(query, options);
      const guard = options?.[GUARD] ?? directGuard;
      const findPage = (rows: RowTable, state: State) => searchGuarded(rows, state, request, guard);
      return (await readSnapshot(pool, tables, findPage, options?.signal)) as Page<T>;
    },

    async get(given, { signal } = {}) {
      const ids = toIds(given);
      const findHits = async (rows: RowTable, state: State) => {
        const entries = await rows.entriesWhere(withIds(ids));
        const hits = new Candidates(entries, state).highlight('', false);
        const byId = new Map([...hits.values()].map((hit) => [String(hit.id), hit as Hit<T>]));
        return ids.map((id) => byId.get(String(id)));
      };
      return readSnapshot(pool, tables, findHits, signal);
    },

    async load(rows, schema) {
      if (!(Symbol.asyncIterator in Object(rows))) checkIterable('rows', rows);
      const layout = layoutOf(schema);
      const lease = new LoadLease(pool, tables);
      const enqueued = lease.enqueue();
      loadsEnqueued = Promise.allSettled([loadsEnqueued, enqueued]).then(ignore);
      await enqueued;
      await load(lease, tables, rows, layout);
    },

    async add(rows, options = {}) {
      checkIterable('rows', rows);
      const batch = [...rows];
      await change('add', options, (sql) => add(sql, tables, batch));
    },

    async remove(ids, options = {}) {
      const batch = toIds(ids);
      await change('remove', options, (sql) => remove(sql, tables, batch));
    },
  };
  return list;
}
