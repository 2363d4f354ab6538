import { checkId, checkIterable, checkText } from '../core/arguments.js';
import { IncipitError } from '../core/errors.js';
import { filterConditions } from '../core/filter-values.js';
import { MAX_QUERY_LENGTH } from '../core/limits.js';
import type { Id, Page } from '../core/types.js';
import { Connection } from './connection.js';
import { Pacer } from './pacer.js';
import { prepareList } from './prepare-list.js';
import { abortable, abortError, ignore, Queue } from './promises.js';
import type { Changed, Job, Notice } from './protocol.js';
import type { RemoteList } from './remote-list.js';
import type {
  Client,
  ClientOptions,
  ClientStatus,
  LoadInput,
  LoadOptions,
  Progress,
} from './types.js';

interface Load {
  job: Job;
  controller: AbortController;
  onProgress?: (progress: Progress) => void;
  hasPartial: boolean;
}

/** An index in a Web Worker, which starts at the first `load`. */
export function createClient<T = unknown>({ createWorker }: ClientOptions = {}): Client<T> {
  let connection: Connection | undefined;
  let list: RemoteList | undefined;
  /** Ends the work that was only for `list`. */
  let listLife = new AbortController();
  let loading: Load | undefined;
  let lastJob = 0;
  let isDisposed = false;
  let status: ClientStatus = { state: 'idle', size: 0, byteLength: 0, version: 0 };
  const listeners = new Set<() => void>();
  /** Loads and changes take effect in the order of their calls. */
  const updates = new Queue();
  /** One query is with the worker at a time, so one that is cancelled in line never runs. */
  const queries = new Queue();

  function setStatus(changes: Partial<ClientStatus>, hasNewAnswers = false) {
    status = { ...status, ...changes, version: status.version + Number(hasNewAnswers) };
    for (const listener of Array.from(listeners)) listener();
  }

  function subscribe(listener: () => void) {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  function setList(next: RemoteList | undefined) {
    listLife.abort(abortError('The list was replaced.'));
    listLife = new AbortController();
    list = next;
  }

  function connect(): Connection {
    if (isDisposed) {
      throw new IncipitError(
        'worker',
        'This client was disposed of. Make a new one with createClient.',
      );
    }
    return (connection ??= new Connection(createWorker, { onNotice, onDeath }));
  }

  function onNotice({ job, progress, partialSize }: Notice) {
    if (loading?.job !== job) return;
    if (progress) {
      const { onProgress } = loading;
      setStatus({ progress });
      onProgress?.(progress);
    } else {
      loading.hasPartial = true;
      setStatus({ size: partialSize }, true);
    }
  }

  function onDeath(error: IncipitError) {
    connection = undefined;
    loading?.controller.abort(error);
    loading = undefined;
    setList(undefined);
    setStatus({ state: 'error', error, progress: undefined, size: 0, byteLength: 0 }, true);
  }

  async function load(input: LoadInput<T>, { signal, onProgress, ...options }: LoadOptions = {}) {
    signal?.throwIfAborted();
    if (isDisposed) connect();
    loading?.controller.abort(abortError('A later load took its place.'));
    const own: Load = {
      job: ++lastJob,
      controller: new AbortController(),
      onProgress,
      hasPartial: false,
    };
    const { job, controller } = (loading = own);
    const cancel = () => controller.abort(signal!.reason);
    signal?.addEventListener('abort', cancel);
    // Sent at once, so that the worker drops this load before it hears of the next.
    controller.signal.onabort = () => connection?.call('discard', job).catch(ignore);
    setStatus({
      state: 'loading',
      error: undefined,
      progress: undefined,
      size: list ? status.size : 0,
    });

    const report = (progress: Progress) => onNotice({ job, progress });
    const prepare = async () =>
      prepareList(connect(), job, input, options, new Pacer(controller.signal), report);
    const prepared = abortable(prepare(), controller.signal);
    prepared.catch(ignore);
    const committed = updates.add(async () => {
      const { remote, result } = await prepared;
      report({ phase: 'indexing', fraction: 1, rows: result.size });
      controller.signal.throwIfAborted();
      connect().call('commit', job).catch(ignore);
      loading = undefined;
      setList(remote);
      const { size, byteLength } = result;
      setStatus({ state: 'ready', progress: undefined, size, byteLength }, true);
      return result;
    });

    try {
      return await abortable(committed, controller.signal);
    } catch (error) {
      const wasCancelled = controller.signal.aborted;
      controller.abort();
      if (loading === own) endLoad(own, wasCancelled ? undefined : (error as Error));
      throw error;
    } finally {
      signal?.removeEventListener('abort', cancel);
    }
  }

  function endLoad({ hasPartial }: Load, error?: Error) {
    loading = undefined;
    const state = error ? 'error' : list ? 'ready' : 'idle';
    setStatus({ state, error, progress: undefined, size: list ? status.size : 0 }, hasPartial);
  }

  /** Waits while the first list loads, then runs `ask` when the worker is free. */
  async function query<Result>(ask: () => Promise<Result>, empty: Result, signal?: AbortSignal) {
    signal?.throwIfAborted();
    if (isDisposed) connect();
    while (loading && !list && !loading.hasPartial) {
      let unsubscribe = ignore;
      const changed = new Promise<void>((resolve) => (unsubscribe = subscribe(resolve)));
      await abortable(changed, signal).finally(unsubscribe);
    }
    const turn = queries.add(() => {
      signal?.throwIfAborted();
      if (isDisposed) throw abortError('The client was disposed of.');
      if (!list && status.error) throw status.error;
      return list || loading ? ask() : empty;
    });
    return abortable(turn, signal);
  }

  const search: Client<T>['search'] = async (
    text,
    { signal, offset, limit, typos, filter } = {},
  ) => {
    checkText('query', text);
    const columns = filterConditions(filter).map(([column]) => column);
    const missingColumn = () =>
      columns.find((column) => status.size > 0 && list?.lacksColumn(column));
    const options = { offset, limit, typos, filter };
    const ask = async () => {
      const asked = list;
      if (missingColumn() !== undefined) return undefined;
      const page = await connect().call('search', text.trim().slice(0, MAX_QUERY_LENGTH), options);
      return asked ? asked.withItems(page) : page;
    };
    for (;;) {
      const page = await query<Page | undefined>(ask, { total: 0, hits: [] }, signal);
      if (page) return page as Page<T>;
      const [column, life] = [missingColumn(), listLife.signal];
      if (column === undefined) continue;
      await abortable(list!.sendColumn(column, new Pacer(life)), signal).catch((error: unknown) => {
        if (isDisposed || error !== life.reason) throw error;
      });
    }
  };

  function change(apply: (list: RemoteList) => Promise<Changed>): Promise<void> {
    if (isDisposed) connect();
    return updates.add(async () => {
      if (isDisposed) throw abortError('The client was disposed of.');
      if (!list) {
        const remedy = 'Load one first; an empty array will do.';
        throw status.error ?? new IncipitError('argument', `There is no list to change. ${remedy}`);
      }
      const { size, byteLength } = await apply(list);
      setStatus({ size, byteLength }, true);
    });
  }

  return {
    load,
    search,
    groups: (prefix, { signal, minLength, minSize } = {}) =>
      query(() => connect().call('groups', prefix, { minLength, minSize }), [], signal),
    async add(items) {
      checkIterable('items', items);
      const batch = [...items];
      await change((target) => target.add(++lastJob, batch, new Pacer(listLife.signal)));
    },
    async remove(ids) {
      checkIterable('ids', ids);
      const batch: Id[] = [...ids];
      batch.forEach(checkId);
      await change((target) => target.remove(batch));
    },
    getStatus: () => status,
    subscribe,
    dispose() {
      if (isDisposed) return;
      isDisposed = true;
      const reason = abortError('The client was disposed of.');
      loading?.controller.abort(reason);
      connection?.close(reason);
      connection = loading = undefined;
      setList(undefined);
      setStatus({ state: 'idle', progress: undefined, size: 0, byteLength: 0 });
    },
  };
}
