/** A debounce on both edges: the caller acts at the start of a burst of calls, and at its end. */
export class Debouncer {
  private timer?: ReturnType<typeof setTimeout>;

  /** Returns whether this call starts a burst. `onEnd` runs if no other follows within `ms`. */
  call(ms: number, onEnd: () => void) {
    const isFirst = this.timer === undefined || ms <= 0;
    this.cancel();
    this.timer = setTimeout(() => {
      this.timer = undefined;
      onEnd();
    }, ms);
    return isFirst;
  }

  cancel() {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
