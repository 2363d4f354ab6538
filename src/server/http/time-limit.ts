import { HttpError } from './http-error.js';

/** `createHttpSource` has given up by then, though not every server tells the handler so. */
const TIME_LIMIT_MS = 10_000;

/** Gives `work` a signal that aborts with the caller's, or when the time is up. */
export async function withinTimeLimit<Result>(
  caller: AbortSignal,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  caller.throwIfAborted();
  const controller = new AbortController();
  const stop = () => controller.abort(caller.reason);
  caller.addEventListener('abort', stop);
  let timer;
  // A source may ignore its signal.
  const timeout = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      reject(new HttpError(`The search took over ${TIME_LIMIT_MS / 1000} s. Try again.`, 504));
      controller.abort();
    }, TIME_LIMIT_MS);
  });
  try {
    return await Promise.race([timeout, work(controller.signal)]);
  } finally {
    clearTimeout(timer);
    caller.removeEventListener('abort', stop);
  }
}
