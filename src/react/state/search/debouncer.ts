/** Lets the first call of a burst through at once, and holds the others until the burst ends. */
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
