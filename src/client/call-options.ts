import { checkOptions } from '../core/arguments.js';
import { IncipitError, show } from '../core/errors.js';
import type { LoadOptions } from './types.js';

/** Checks the options that stay on the page. The others are checked where they are used. */
export function checkCallOptions(options: Pick<LoadOptions, 'signal' | 'onProgress'> = {}): void {
  checkOptions(options);
  const { signal, onProgress } = options;
  // A signal from another frame is no instance of this one's AbortSignal.
  if (signal != null && typeof signal.throwIfAborted !== 'function') {
    const remedy = "Pass an AbortController's signal.";
    throw new IncipitError('argument', `The signal is ${show(signal)}. ${remedy}`);
  }
  if (onProgress != null && typeof onProgress !== 'function') {
    throw new IncipitError('argument', `onProgress is ${show(onProgress)}. Pass a function.`);
  }
}
