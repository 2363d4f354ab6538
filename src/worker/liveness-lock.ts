import { ignore } from '../tasks/promises.js';

/** Covers the pauses between keys. A page that holds a lock is kept out of the back/forward cache. */
const LINGER_MS = 2000;

/**
 * Holds a Web Lock while the worker has calls to answer. The browser frees it when the worker ends,
 * so the page can tell a busy worker from a dead one without any message.
 */
export class LivenessLock {
  private calls = 0;
  private release?: () => void;
  private timer?: ReturnType<typeof setTimeout>;

  async during<Result>(lock: string, work: () => Result): Promise<Result> {
    clearTimeout(this.timer);
    this.calls++;
    if (!this.release) this.hold(lock);
    try {
      return await work();
    } finally {
      if (--this.calls === 0) this.timer = setTimeout(() => this.unlock(), LINGER_MS);
    }
  }

  private hold(lock: string): void {
    const released = new Promise<void>((resolve) => (this.release = resolve));
    navigator.locks?.request(lock, () => released).catch(ignore);
  }

  private unlock(): void {
    this.release?.();
    this.release = undefined;
  }
}
