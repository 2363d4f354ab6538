// Helpers for a query's folded words.
import { textSize } from '../../../../words/infix-index.js';
import { codePointsOf, DIGIT } from '../pattern.js';

/** A longer word was pasted, so it gets no typos. */
const MAX_CORRECTED_LETTERS = 64;

export const lettersIn = (word: string) => codePointsOf(word).length;
export const sizeOf = (word: string) => textSize(codePointsOf(word));

/** How many typos a word may have: one for each threshold that its letters reach. */
export function typosFor(word: string, thresholds: number[], most: number): number {
  const letters = lettersIn(word);
  if (letters > MAX_CORRECTED_LETTERS || DIGIT.test(word)) return 0;
  return Math.min(most, thresholds.filter((least) => letters >= least).length);
}

/** Every range of up to `longest` neighbours among `count` words. */
export function wordRangesOf(count: number, longest = count): [from: number, to: number][] {
  const ranges: [number, number][] = [];
  for (let from = 0; from < count; from++) {
    for (let to = from + 1; to <= Math.min(count, from + longest); to++) ranges.push([from, to]);
  }
  return ranges;
}

/** A copy of the list, with `instead` in place of the items from `from` up to `to`. */
export function spliced<T>(list: T[], from: number, to: number, ...instead: T[]): T[] {
  return [...list.slice(0, from), ...instead, ...list.slice(to)];
}

export const sumOf = (costs: number[]) => costs.reduce((sum, cost) => sum + cost, 0);

/** Each word, and each longest run of single letters, which is how `U.S.A.` is folded. */
export function acronymsOf(words: string[]): [from: number, to: number][] {
  const isLetter = (at: number) => at in words && lettersIn(words[at]) === 1;
  return wordRangesOf(words.length).filter(
    ([from, to]) =>
      to - from === 1 ||
      (!isLetter(from - 1) &&
        !isLetter(to) &&
        words.slice(from, to).every((_, i) => isLetter(from + i))),
  );
}
