import { checkIterable, checkOptions, toIds } from '../core/arguments.js';
import { columnsOf, toRequest } from '../core/request.js';
import type { Hit, Page } from '../core/types.js';
import type { Job, WorkerPage } from '../protocol/messages.js';
import { abortable, ignore, Queue } from '../tasks/promises.js';
import { checkCallOptions } from './call-options.js';
import {
  CAPABILITIES,
  PREPARE_COLUMNS,
  REACHABLE,
  RELOAD,
  type HasCapabilities,
} from './capabilities.js';
import { ListLifecycle, loadEngine } from './list/list-lifecycle.js';
import type { LoadedList } from './list/loaded-list.js';
import type { Client, ClientOptions } from './types.js';

/** Starts the download that a first `load` waits for. If it fails, that load says so. */
export function preloadEngine(): void {
  loadEngine().catch(ignore);
}

function toPublicPage({ reachable, ...page }: WorkerPage): Page {
  if (reachable === undefined) return page;
  return Object.defineProperty(page, REACHABLE, { value: reachable });
}

/** An index in a Web Worker, which starts at the first `load`. */
export function createClient<T = unknown>(clientOptions: ClientOptions = {}): Client<T> {
  checkOptions(clientOptions);
  const lifecycle = new ListLifecycle(clientOptions);
  /** The worker gets one query at a time, so a query that is cancelled in the queue never runs. */
  const queries = new Queue();

  async function waitUntil(isReady: () => boolean, signal?: AbortSignal) {
    while (!isReady()) {
      let unsubscribe = ignore;
      const changed = new Promise<void>((resolve) => (unsubscribe = lifecycle.subscribe(resolve)));
      await abortable(changed, signal).finally(unsubscribe);
    }
  }

  /** Waits while the first list loads, then runs `ask` when the worker is free. */
  async function query<Result>(
    ask: (job: Job) => Promise<Result>,
    empty: Result,
    signal?: AbortSignal,
  ) {
    signal?.throwIfAborted();
    lifecycle.checkOpen();
    const canAnswer = () => !lifecycle.loading || !!lifecycle.list || lifecycle.loading.hasPartial;
    if (!canAnswer()) await waitUntil(canAnswer, signal);
    const job = ++lifecycle.lastJob;
    if (lifecycle.capabilities?.fetchesRows) {
      // It may wait for the network, so it bypasses the queue.
      const cancel = () => lifecycle.connection?.call('discard', job).catch(ignore);
      signal?.throwIfAborted();
      signal?.addEventListener('abort', cancel);
      return abortable(ask(job), signal).finally(() =>
        signal?.removeEventListener('abort', cancel),
      );
    }
    const turn = queries.add(() => {
      signal?.throwIfAborted();
      if (lifecycle.list || lifecycle.loading?.hasPartial) return ask(job);
      const failure = lifecycle.disposal ?? lifecycle.status.error;
      if (failure) throw failure;
      return empty;
    });
    return abortable(turn, signal);
  }

  const client: Client<T> & HasCapabilities = {
    [CAPABILITIES]: () => lifecycle.capabilities,
    [RELOAD]: () => lifecycle.reload(),

    [PREPARE_COLUMNS]: async (options) => lifecycle.list?.prepare(toRequest('', options)),

    async load(input, options = {}) {
      checkCallOptions(options);
      return lifecycle.load(input, options);
    },

    async search(text, options) {
      checkCallOptions(options);
      const request = toRequest(text, options);
      const signal = options?.signal;
      const columns = columnsOf(request);
      const lacksColumns = () => lifecycle.status.size > 0 && lifecycle.list?.lacksAnyOf(columns);
      let prepared: LoadedList | undefined;
      // It gives no page if the request's columns must be prepared first.
      const ask = async (job: Job) => {
        if (lacksColumns()) return undefined;
        const list = lifecycle.list ?? lifecycle.loading?.firstRows;
        if (list !== lifecycle.list && columns.length > 0) return undefined;
        const isReady = list === prepared || (columns.length === 0 && !request.near);
        const method = isReady ? 'search' : 'searchIfPrepared';
        const page = await lifecycle.connection!.call(method, request, job);
        if (page) list?.restoreItems(page.hits);
        return page;
      };
      // Columns are prepared outside the queue, so that other fields' queries need not wait for
      // them.
      for (;;) {
        const page = await query<WorkerPage | undefined>(ask, { total: 0, hits: [] }, signal);
        if (page) return toPublicPage(page) as Page<T>;
        // The first rows of an array have no columns but the schema's. So a query with `filter`,
        // `prefer` or `groupBy` waits for all the rows.
        await waitUntil(() => !lifecycle.loading?.firstRows, signal);
        prepared = lifecycle.status.size > 0 ? lifecycle.list : undefined;
        if (prepared) await abortable(prepared.prepare(request), signal);
        if (lifecycle.disposal) throw lifecycle.disposal;
      }
    },

    async get(ids, options = {}) {
      checkCallOptions(options);
      const { signal } = options;
      const batch = toIds(ids);
      const ask = async (job: Job) => {
        const { list } = lifecycle;
        const hits = await lifecycle.connection!.call('get', batch, job);
        list?.restoreItems(hits);
        return hits as (Hit<T> | undefined)[];
      };
      // Wait for the whole list: in a partial one, an id could wrongly seem unknown.
      await waitUntil(() => !lifecycle.loading || !!lifecycle.list, signal);
      return query(
        ask,
        batch.map(() => undefined),
        signal,
      );
    },

    async groups(prefix, options = {}) {
      checkCallOptions(options);
      const { signal, minLength, minSize } = options;
      const ask = async () => {
        lifecycle.checkCan('canGroup', 'groups');
        return lifecycle.connection!.call('groups', prefix, { minLength, minSize });
      };
      return query(ask, [], signal);
    },

    async add(items) {
      checkIterable('items', items);
      const batch = [...items];
      await lifecycle.change((list, job) => list.add(job, batch));
    },

    async remove(ids) {
      const batch = toIds(ids);
      await lifecycle.change((list) => list.remove(batch));
    },

    getStatus: () => lifecycle.status,
    subscribe: lifecycle.subscribe,
    dispose: () => lifecycle.dispose(),
  };
  return client;
}
