/** A worker that is killed, or closes itself, fires no event. Only its silence shows it. */
const SILENT_SECONDS = 10;
/** For a script that may still be downloading, and on plain http, which has no Web Locks. */
const SILENT_SECONDS_IF_UNSURE = 120;

interface Watched {
  isAwaited(): boolean;
  ping(): void;
  onDeath(): void;
}

/** Detects a dead worker by a heartbeat: it pings every second while calls are pending. */
export class Watchdog {
  /** The worker holds the Web Lock of this name while it works, however long it is silent. */
  readonly lock = `incipit-${Math.random()}`;
  hasResponded = false;
  private timer?: ReturnType<typeof setInterval>;
  /** Counts ticks, not time, so that a page which was asleep does not blame the worker. */
  private silentSeconds = 0;

  constructor(private readonly worker: Watched) {}

  start(): void {
    this.timer ??= setInterval(() => this.tick(), 1000);
  }

  stop(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.silentSeconds = 0;
  }

  recordHeartbeat(): void {
    this.hasResponded = true;
    this.silentSeconds = 0;
  }

  private async tick(): Promise<void> {
    if (!this.worker.isAwaited()) return this.stop();
    if (++this.silentSeconds < SILENT_SECONDS) return this.worker.ping();
    const limit = await this.silenceAllowed();
    if (this.silentSeconds >= limit) this.worker.onDeath();
  }

  private async silenceAllowed(): Promise<number> {
    if (!this.hasResponded) return SILENT_SECONDS_IF_UNSURE;
    try {
      const { held = [] } = await navigator.locks.query();
      return held.some(({ name }) => name === this.lock) ? Infinity : SILENT_SECONDS;
    } catch {
      return SILENT_SECONDS_IF_UNSURE;
    }
  }
}
