import type { Steps } from '../core/base/steps.js';

/** Short enough that a key press or a query never waits a whole frame. */
const SLICE_MS = 6;

/** Some edge runtimes have no `performance`. */
const now = () => (globalThis.performance ?? Date).now();

/** Unlike a timer, a message is not held back when it is nested or the tab is hidden. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === 'undefined') return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Time slicing: long work asks it when to yield the thread, and is cancelled through it. */
export class Pacer {
  private sliceEnd = now() + SLICE_MS;

  constructor(readonly signal: AbortSignal) {}

  get shouldYield(): boolean {
    return now() >= this.sliceEnd;
  }

  async pause(): Promise<void> {
    await nextTask();
    this.signal.throwIfAborted();
    this.sliceEnd = now() + SLICE_MS;
  }

  /** Whether the steps come to their end within this slice. */
  finishes(steps: Steps<unknown>): boolean {
    while (!steps.next().done) if (this.shouldYield) return false;
    return true;
  }

  async run<Result>(steps: Steps<Result>, onPause?: (done: number) => void): Promise<Result> {
    this.signal.throwIfAborted();
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      if (!this.shouldYield) continue;
      onPause?.(step.value);
      await this.pause();
    }
  }
}
