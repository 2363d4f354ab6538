import type { Steps } from './steps.js';

/** Long work that is done once. Several callers may take its steps, each from where the last stopped. */
export class Once<Result extends object> {
  result?: Result;
  private steps?: Steps<Result>;

  *make(start: () => Steps<Result>): Steps<Result> {
    while (!this.result) {
      const steps = this.steps ?? start();
      // Work that has thrown starts anew the next time.
      this.steps = undefined;
      const step = steps.next();
      if (step.done) return (this.result = step.value);
      this.steps = steps;
      yield step.value;
    }
    return this.result;
  }
}
