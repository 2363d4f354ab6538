import type { Slice } from '../base/bytes.js';

/** Gives each value of a column its code in a dictionary. */
export interface Coder {
  codeOf(value: unknown): number;
  /** For a string, a number or a boolean that is at hand as its text. */
  codeOfText(text: Slice): number;
}

/** A column with more values than this is not worth a `Map` in front of its coder. */
const MAX_MEMOIZED = 2 ** 16;

/** Most columns repeat a few values, and a `Map` finds a string without reading it. */
export function memoizedCodeOf(coder: Coder): (value: unknown) => number {
  const known = new Map<unknown, number>();
  return (value) => {
    if (known.size === MAX_MEMOIZED || typeof value === 'object') return coder.codeOf(value);
    let code = known.get(value);
    if (code === undefined) known.set(value, (code = coder.codeOf(value)));
    return code;
  };
}
