/** A debounce on both edges: a burst's first call runs at once, and its last when it ends. */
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
