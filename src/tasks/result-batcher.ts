/** The longest that one result waits for the others. */
const MAX_WAIT_MS = 100;

/**
 * Batches promises that settle at about the same time into one task, so that React renders once.
 */
export class ResultBatcher {
  private running = 0;
  private readonly waiting = new Set<() => void>();

  /** Settles as `work` does. Work that runs alone does not wait. */
  add<Result>(work: Promise<Result>): Promise<Result> {
    this.running++;
    return work.finally(() => (--this.running === 0 ? this.releaseAll() : this.wait()));
  }

  private async wait() {
    const timer = setTimeout(() => this.releaseAll(), MAX_WAIT_MS);
    await new Promise<void>((release) => this.waiting.add(release));
    clearTimeout(timer);
  }

  private releaseAll() {
    for (const release of this.waiting) release();
    this.waiting.clear();
  }
}
