import { IncipitError } from '../../core/errors.js';
import { SHARES_WORKER, SHOWS_FIRST_ROWS, type OwnClientOptions } from '../capabilities.js';
import type { Channel, ConnectionEvents } from '../connection/connection.js';
import { abortable, abortError, ignore, Queue } from '../../tasks/promises.js';
import type { Capabilities, Changed, Job, Notice } from '../../protocol/messages.js';
import type { LoadedList } from './loaded-list.js';
import type { PreparedList } from './prepare-list.js';
import type { ClientStatus, LoadInput, LoadOptions } from '../types.js';

interface Load {
  job: Job;
  controller: AbortController;
  onProgress: LoadOptions['onProgress'];
  hasPartial: boolean;
  /** The page's side of the partial list, where that is the start of an array. */
  firstRows?: LoadedList;
}

/** Shared, so that all the lists of a page continue in one task. */
let engineDownload: Promise<typeof import('../engine.js')> | undefined;

export function loadEngine() {
  return (engineDownload ??= import('../engine.js').catch((cause) => {
    engineDownload = undefined;
    const message = 'The search engine could not be downloaded. Reload the page.';
    throw new IncipitError('network', message, { cause });
  }));
}

/** The life of a client: its worker, the list that answers, and the load that will replace it. */
export class ListLifecycle {
  status: ClientStatus = { state: 'idle', size: 0, byteLength: 0, version: 0 };
  list?: LoadedList;
  /** Those of the current list. */
  capabilities?: Capabilities;
  loading?: Load;
  /** There is one whenever there is a list, whole or partial. */
  connection?: Channel;
  /** What calls that were pending at `dispose` reject with. */
  disposal?: DOMException;
  lastJob = 0;
  /** The load that made the list. */
  private listJob?: Job;
  /** The arguments of the last load, until it has given a list. */
  private lastLoadArgs?: [LoadInput<unknown>, LoadOptions];
  private readonly listeners = new Set<() => void>();
  /** Loads and changes take effect in the order of their calls. */
  private readonly updates = new Queue();

  constructor(private readonly options: OwnClientOptions) {}

  subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  checkOpen(): void {
    if (!this.disposal) return;
    const remedy = 'Make a new one with createClient.';
    throw new IncipitError('worker', `This client was disposed of. ${remedy}`);
  }

  checkCan(capability: 'canChange' | 'canGroup', method: string): void {
    if (this.capabilities?.[capability] !== false) return;
    const remedy = 'Load the whole list or its saved index for that.';
    throw new IncipitError('unsupported', `A split list has no ${method}. ${remedy}`);
  }

  async load(input: LoadInput<unknown>, given: LoadOptions) {
    const { signal, onProgress, ...options } = given;
    signal?.throwIfAborted();
    this.checkOpen();
    // An iterator has been used up, and would give only the rest of its rows.
    this.lastLoadArgs = 'next' in Object(input) ? undefined : [input, given];
    const load = this.beginLoad(onProgress);
    const { job, controller } = load;
    const cancel = () => controller.abort(signal!.reason);
    signal?.addEventListener('abort', cancel);

    const prepare = async () => {
      const engine = await loadEngine();
      controller.signal.throwIfAborted();
      const isUrl = typeof input === 'string' || input instanceof URL;
      if (isUrl && !options.cache && !this.options.createWorker) engine.preloadReader();
      const events: ConnectionEvents = {
        onNotice: (notice) => this.onNotice(notice),
        onDeath: (error) => this.end(error, { state: 'error', error }),
      };
      this.connection ??= this.options[SHARES_WORKER]
        ? engine.joinSharedWorker(events)
        : new engine.Connection(this.options.createWorker, events);
      const showsFirstRows = this.options[SHOWS_FIRST_ROWS] && !this.list;
      return engine.prepareList(this.connection, job, input, options, controller.signal, {
        report: (progress) => this.onNotice({ job, progress }),
        onFirstRows: showsFirstRows ? (list) => (load.firstRows = list) : undefined,
      });
    };
    const prepared = abortable(prepare(), controller.signal);
    prepared.catch(ignore);
    const committed = this.updates.add(async () => this.commit(load, await prepared));
    try {
      return await abortable(committed, controller.signal);
    } catch (error) {
      const wasCancelled = controller.signal.aborted;
      controller.abort();
      if (this.loading === load) this.abandon(load, wasCancelled ? undefined : (error as Error));
      throw error;
    } finally {
      signal?.removeEventListener('abort', cancel);
    }
  }

  /** Repeats a load that has failed and left no list. Its outcome shows in the status. */
  reload(): void {
    const { lastLoadArgs, status, list } = this;
    if (!lastLoadArgs || status.state !== 'error' || list) return;
    const [input, { signal, ...options }] = lastLoadArgs;
    // An aborted signal, such as a timeout, applied to the first attempt only.
    this.load(input, { ...options, signal: signal?.aborted ? undefined : signal }).catch(ignore);
  }

  change(apply: (list: LoadedList, job: Job) => Promise<Changed>): Promise<void> {
    this.checkOpen();
    return this.updates.add(async () => {
      if (!this.list) {
        if (this.loading) throw abortError('A later load took the place of the list.');
        const message = 'There is no list to change. Load one first; an empty array will do.';
        throw this.disposal ?? this.status.error ?? new IncipitError('argument', message);
      }
      this.checkCan('canChange', 'add or remove');
      const { size, byteLength } = await apply(this.list, ++this.lastJob);
      this.setStatus({ size, byteLength }, true);
    });
  }

  dispose(): void {
    if (this.disposal) return;
    this.disposal = abortError('The client was disposed of.');
    this.lastLoadArgs = undefined;
    this.connection?.close(this.disposal);
    this.end(this.disposal, { state: 'idle' });
  }

  private beginLoad(onProgress: Load['onProgress']): Load {
    this.loading?.controller.abort(abortError('A later load took its place.'));
    const job = ++this.lastJob;
    const controller = new AbortController();
    // Sent at once, so that the worker drops this load before it gets the next.
    controller.signal.onabort = () => this.connection?.call('discard', job).catch(ignore);
    const load = (this.loading = { job, controller, onProgress, hasPartial: false });
    this.setStatus({ state: 'loading', error: undefined, ...this.withoutLoad() });
    return load;
  }

  private commit(load: Load, { list, result, capabilities, bytesFetched }: PreparedList) {
    const { size, byteLength } = result;
    this.onNotice({ job: load.job, progress: { phase: 'indexing', fraction: 1, rows: size } });
    load.controller.signal.throwIfAborted();
    this.connection!.call('commit', load.job).catch(ignore);
    this.list?.close(abortError('The list was replaced.'));
    this.list = list;
    this.capabilities = capabilities;
    this.listJob = load.job;
    this.loading = this.lastLoadArgs = undefined;
    this.setStatus({ state: 'ready', progress: undefined, size, byteLength, bytesFetched }, true);
    return result;
  }

  private abandon({ hasPartial }: Load, error?: Error): void {
    this.loading = undefined;
    const state = error ? 'error' : this.list ? 'ready' : 'idle';
    this.setStatus({ state, error, ...this.withoutLoad() }, hasPartial);
  }

  private withoutLoad() {
    return { progress: undefined, size: this.list ? this.status.size : 0 };
  }

  /** The worker is gone, and the list with it. */
  private end(reason: Error, status: Partial<ClientStatus>): void {
    const { loading, list } = this;
    this.connection = this.loading = this.list = this.capabilities = undefined;
    loading?.controller.abort(reason);
    list?.close(reason);
    this.setStatus(
      { ...status, ...this.withoutLoad(), byteLength: 0, bytesFetched: undefined },
      !this.disposal,
    );
  }

  private onNotice({ job, progress, partialSize, news }: Notice): void {
    if (news) {
      const { hasNewAnswers, ...sizes } = news;
      if (job === this.listJob) this.setStatus(sizes, hasNewAnswers);
      return;
    }
    const { loading } = this;
    if (loading?.job !== job) return;
    if (progress) {
      this.setStatus({ progress });
      loading.onProgress?.(progress);
    } else {
      loading.hasPartial = true;
      this.setStatus({ size: partialSize }, true);
    }
  }

  private setStatus(changes: Partial<ClientStatus>, hasNewAnswers = false): void {
    const version = this.status.version + Number(hasNewAnswers);
    this.status = { ...this.status, ...changes, version };
    for (const listener of Array.from(this.listeners)) listener();
  }
}
