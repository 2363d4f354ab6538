/** One piece of work at a time: starting the next cancels the last. */
export class Task {
  private run?: AbortController;

  get isCancelled() {
    return !!this.run?.signal.aborted;
  }

  start() {
    this.cancel();
    this.run = new AbortController();
    return this.run.signal;
  }

  cancel() {
    this.run?.abort();
  }
}
