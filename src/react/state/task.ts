/** One piece of work at a time: starting the next cancels the last. */
export class Task {
  private run?: AbortController;

  start() {
    this.cancel();
    this.run = new AbortController();
    return this.run.signal;
  }

  cancel() {
    this.run?.abort();
  }
}
