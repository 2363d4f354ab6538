import { releaseProxy, wrap } from 'comlink';
import { IncipitError } from '../../core/errors.js';
import { isDevelopment } from '../../core/development.js';
import { createInlineWorker } from './inline-worker.js';
import { ignore } from '../../tasks/promises.js';
import type { Call, Notice, ThrownError, WorkerApi } from '../../protocol/messages.js';
import { Watchdog } from './watchdog.js';

const NOT_STARTED =
  'The search worker did not start. Check its address, and that the Content-Security-Policy ' +
  "allows it: under worker-src 'self', pass createWorker with incipit/worker.";

const UNTRUSTED =
  'The page requires Trusted Types, so the search worker did not start. Pass createWorker, ' +
  'and start incipit/worker there from a URL that your policy has made.';
const STOPPED = 'The search worker stopped, perhaps for lack of memory. Load the list again.';
const NEVER_ANSWERED =
  'The search worker did not start within two minutes. Check the connection, and that ' +
  'createWorker starts incipit/worker.';

const ON_THIS_THREAD =
  "Incipit: the search worker was refused, so lists are indexed on the page's own thread. A " +
  "long list may slow the page down. Allow blob: in the page's worker-src, or pass createWorker.";

/** A sandboxed iframe or a page on file: refuses a module worker from a blob, but not a classic one. */
const INLINE_TYPES: WorkerType[] = ['module', 'classic'];

interface Backend {
  call(call: Omit<Call, 'lock'>): Promise<unknown>;
  stop(): void;
}

interface PendingCall {
  send(): void;
  reject(error: unknown): void;
}

export interface ConnectionEvents {
  onNotice(notice: Notice): void;
  onDeath(error: IncipitError): void;
}

/** The calls to one list's service, in its own worker or a shared one. */
export type Channel = Pick<Connection, 'call' | 'close'>;

/** Calls to one worker. Every call settles, whatever becomes of the worker. */
export class Connection {
  private backend: Backend;
  private readonly pending = new Set<PendingCall>();
  private closedBy?: Error;
  private readonly watchdog = new Watchdog({
    isAwaited: () => this.pending.size > 0,
    ping: () => void this.backend.call({ method: 'ping', args: [] }).catch(ignore),
    onDeath: () => this.die(NEVER_ANSWERED),
  });

  constructor(
    createWorker: (() => Worker) | undefined,
    private readonly events: ConnectionEvents,
  ) {
    if (createWorker) this.backend = this.startWorker(createWorker);
    else if (typeof Worker === 'undefined') this.backend = this.startOnThisThread();
    else this.backend = this.startInline(INLINE_TYPES);
  }

  call<Method extends keyof WorkerApi>(
    method: Method,
    ...args: Parameters<WorkerApi[Method]>
  ): Promise<Awaited<ReturnType<WorkerApi[Method]>>> {
    return this.callList(undefined, method, args);
  }

  callList<Method extends keyof WorkerApi>(
    list: Call['list'],
    method: Method,
    args: Parameters<WorkerApi[Method]>,
  ): Promise<Awaited<ReturnType<WorkerApi[Method]>>> {
    return new Promise((resolve, reject) => {
      if (this.closedBy) throw this.closedBy;
      const send = () =>
        void this.backend
          .call({ method, args, list })
          .then(resolve as (result: unknown) => void, reject)
          .finally(() => this.pending.delete(call));
      const call: PendingCall = { send, reject };
      this.pending.add(call);
      send();
    });
  }

  close(reason: Error): void {
    this.closedBy = reason;
    this.watchdog.stop();
    this.backend.stop();
    for (const { reject } of this.pending) reject(reason);
    this.pending.clear();
  }

  /** Tries each type of worker in turn, and then this thread. */
  private startInline([type, ...others]: WorkerType[]): Backend {
    if (!type) {
      if (isDevelopment()) console.warn(ON_THIS_THREAD);
      return this.startOnThisThread();
    }
    const startNext = () => {
      this.backend.stop();
      this.watchdog.stop();
      this.backend = this.startInline(others);
      // No call has been answered, so these are all that were made, in their order.
      for (const { send } of this.pending) send();
    };
    try {
      return this.startWorker(() => createInlineWorker(type), startNext);
    } catch {
      return this.startInline(others);
    }
  }

  private startWorker(create: () => Worker, onRefusal?: () => void): Backend {
    let worker: Worker;
    try {
      worker = create();
      worker.addEventListener('error', (event) => {
        if (onRefusal && !this.watchdog.hasResponded && !this.closedBy) onRefusal();
        else this.die(NOT_STARTED, event.message);
      });
    } catch (cause) {
      // Firefox speaks of a sink, where other browsers name the type.
      const isUntrusted = /TrustedScriptURL|sink type/i.test(String(cause));
      throw new IncipitError('worker', isUntrusted ? UNTRUSTED : NOT_STARTED, { cause });
    }
    worker.addEventListener('message', ({ data }: MessageEvent<Partial<Notice> | null>) => {
      this.watchdog.recordHeartbeat();
      if (data?.job !== undefined && !this.closedBy) this.events.onNotice(data as Notice);
    });
    const remote = wrap<(call: Call) => unknown>(worker);
    return {
      call: (call) => {
        this.watchdog.start();
        return remote({ ...call, lock: this.watchdog.lock }).catch(rethrow);
      },
      stop() {
        // Comlink would otherwise hold on to the worker for ever.
        remote[releaseProxy]();
        worker.terminate();
      },
    };
  }

  private startOnThisThread(): Backend {
    // oxlint-disable-next-line no-restricted-imports -- with no Worker, its code must run here
    const ready = import('../../worker/services.js').then(
      ({ Services }) => new Services(this.events.onNotice),
    );
    return {
      call: (call) => ready.then((services) => services.call(call)),
      stop: () => void ready.then((services) => services.close(), ignore),
    };
  }

  private die(ifNeverHeard: string, detail?: string): void {
    if (this.closedBy) return;
    const problem = this.watchdog.hasResponded ? STOPPED : ifNeverHeard;
    const error = new IncipitError('worker', detail ? `${problem} (${detail})` : problem);
    this.close(error);
    this.events.onDeath(error);
  }
}

function rethrow(thrown: ThrownError | Error): never {
  if (thrown instanceof Error || 'name' in thrown) {
    const problem = `An option cannot be sent to the worker (${thrown.message})`;
    throw new IncipitError('argument', `${problem}. Pass plain data only.`, { cause: thrown });
  }
  const error = new IncipitError(thrown.code, thrown.message);
  if (thrown.stack) error.stack = thrown.stack;
  throw error;
}
