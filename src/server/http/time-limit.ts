import { Refusal } from './refusal.js';

/** `createHttpSource` has given up by then, though not every server tells the handler so. */
const TIME_LIMIT_MS = 10_000;

/** Gives `work` a signal that aborts with the caller's, or when the time is up. */
export async function withinTimeLimit<Result>(
  caller: AbortSignal,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  caller.throwIfAborted();
  const run = new AbortController();
  const stop = () => run.abort(caller.reason);
  caller.addEventListener('abort', stop);
  let timer;
  // A source may ignore its signal.
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      reject(new Refusal(`The search took over ${TIME_LIMIT_MS / 1000} s. Try again.`, 504));
      run.abort();
    }, TIME_LIMIT_MS);
  });
  try {
    return await Promise.race([late, work(run.signal)]);
  } finally {
    clearTimeout(timer);
    caller.removeEventListener('abort', stop);
  }
}
