export function abortError(reason: string): DOMException {
  return new DOMException(reason, 'AbortError');
}

/** Rejects as soon as `signal` is aborted, whatever `work` is waiting for. */
export function abortable<Result>(work: Promise<Result>, signal?: AbortSignal): Promise<Result> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** Runs tasks one after another, whether or not they succeed. */
export class Queue {
  private last: Promise<unknown> = Promise.resolve();

  add<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    const result = this.last.then(task);
    this.last = result.then(ignore, ignore);
    return result;
  }
}

export function ignore(): void {}
