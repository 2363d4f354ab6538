// One worker for all the short lists of a page.
import type { IncipitError } from '../../core/errors.js';
import { ResultBatcher } from '../../tasks/result-batcher.js';
import { abortable, ignore } from '../../tasks/promises.js';
import { Connection, type Channel, type ConnectionEvents } from './connection.js';

/** How long the first worker outlives its last list. */
const IDLE_MS = 2000;

let current: PageWorker | undefined;
/** A page that needs a worker again, as a grid does for each edit, keeps the next one. */
let isKept = false;

class PageWorker {
  private readonly connection = new Connection(undefined, {
    onNotice: ignore,
    onDeath: (error) => this.die(error),
  });
  private readonly members = new Set<ConnectionEvents>();
  private readonly loads = new ResultBatcher();
  private lastList = 0;
  private timer?: ReturnType<typeof setTimeout>;

  join(events: ConnectionEvents): Channel {
    const { connection, members, loads } = this;
    const list = ++this.lastList;
    const lifetime = new AbortController();
    clearTimeout(this.timer);
    members.add(events);
    return {
      call(method, ...args) {
        if (lifetime.signal.aborted) return Promise.reject(lifetime.signal.reason);
        const reply = abortable(connection.callList(list, method, args), lifetime.signal);
        return method === 'prepare' ? loads.add(reply) : reply;
      },
      close: (reason) => {
        lifetime.abort(reason);
        connection.callList(list, 'close', []).catch(ignore);
        if (members.delete(events) && members.size === 0) this.closeWhenIdle(reason);
      },
    };
  }

  private closeWhenIdle(reason: Error) {
    const end = () => {
      current = undefined;
      this.connection.close(reason);
    };
    // With no `Worker` there is no start-up cost to save, and a timer would delay the end of a
    // test.
    if (typeof Worker === 'undefined') return end();
    if (isKept) return;
    this.timer = setTimeout(() => {
      isKept = true;
      end();
    }, IDLE_MS);
  }

  private die(error: IncipitError) {
    const members = [...this.members];
    current = undefined;
    clearTimeout(this.timer);
    this.members.clear();
    for (const { onDeath } of members) onDeath(error);
  }
}

export function joinSharedWorker(events: ConnectionEvents): Channel {
  return (current ??= new PageWorker()).join(events);
}
