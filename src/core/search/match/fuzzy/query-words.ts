// Measures and cuts of a query's folded words.
import { textSize } from '../../../words/inside-words.js';
import { codesOf } from './pattern.js';

export const lettersIn = (word: string) => codesOf(word).length;
export const sizeOf = (word: string) => textSize(codesOf(word));

/** Every run of up to `longest` neighbours among `count` words. */
export function runsOf(count: number, longest = count): [from: number, to: number][] {
  const runs: [number, number][] = [];
  for (let from = 0; from < count; from++) {
    for (let to = from + 1; to <= Math.min(count, from + longest); to++) runs.push([from, to]);
  }
  return runs;
}

export function without<T>(list: T[], from: number, to: number, ...instead: T[]): T[] {
  return [...list.slice(0, from), ...instead, ...list.slice(to)];
}
