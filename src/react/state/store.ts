/** State that lives outside React, in the shape that `useSyncExternalStore` reads. */
export class Store<State extends object> {
  state: State;
  private readonly listeners = new Set<() => void>();

  constructor(state: State) {
    this.state = state;
  }

  readonly getState = () => this.state;

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** Calls back once the state passes the test, which may be at once. */
  when(test: (state: State) => boolean, signal: AbortSignal | undefined, callback: () => void) {
    if (test(this.state)) return callback();
    const stop = this.subscribe(() => {
      if (!test(this.state)) return;
      stop();
      callback();
    });
    signal?.addEventListener('abort', stop);
  }

  protected set(patch: Partial<State>) {
    const keys = Object.keys(patch) as (keyof State)[];
    if (keys.every((key) => patch[key] === this.state[key])) return;
    this.state = { ...this.state, ...patch };
    for (const listener of this.listeners) listener();
  }
}
