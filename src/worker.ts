// The worker's entry: `incipit/worker`, and the source of the inline worker.
import { expose } from 'comlink';
import { IncipitError } from './core/errors.js';
import type { Call, ThrownError } from './protocol/messages.js';
import { Services } from './worker/services.js';
import { LivenessLock } from './worker/liveness-lock.js';

const services = new Services((notice) => postMessage(notice));
const livenessLock = new LivenessLock();

function explain(error: unknown): ThrownError {
  if (error instanceof IncipitError) return { code: error.code, message: error.message };
  if (error instanceof RangeError && /alloc|length|memory/i.test(error.message)) {
    return { code: 'too-large', message: 'The list does not fit in memory. Use a smaller one.' };
  }
  return { code: 'worker', message: `The search worker failed: ${String(error)}` };
}

function stackOf({ stack = '', cause }: Error): string {
  return cause instanceof Error ? `${stack}\nCaused by: ${stackOf(cause)}` : stack;
}

function toThrown(error: unknown): ThrownError {
  const { code, message } = explain(error);
  if (!(error instanceof Error)) return { code, message };
  // Where a stack starts with its error's message, a console shows that in place of ours.
  const stack = stackOf(error).replace(String(error), () => `IncipitError: ${message}`);
  return { code, message, stack };
}

async function call({ lock, ...request }: Call): Promise<unknown> {
  try {
    return await livenessLock.during(lock, () => services.call(request));
  } catch (error) {
    throw toThrown(error);
  }
}

expose(call);

// The first number that a process formats loads the locale's data, which makes a long task on a
// phone. Done here, it spares the page that task when it shows a percentage or a count. It
// waits for the first call, which may have a download to start.
const loadLocale = () => (0).toLocaleString(undefined, { style: 'percent' });
addEventListener('message', () => setTimeout(loadLocale), { once: true });
