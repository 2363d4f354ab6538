// Which parts a query needs. The writer and the reader of a split list agree through this.
import { bisect } from '../base/bisect.js';
import { DETAIL_MARK } from '../words/lexicon.js';

/** Words are told apart by this many characters at most. */
export const MAX_KEY_LENGTH = 64;
/** A query of several words may have a first page if each word needs this many parts. */
export const BROAD_PHRASE_PARTS = 3;

export const DETAIL_KEY = String.fromCharCode(DETAIL_MARK);

/** The order of the sorted words. JavaScript's own puts emoji before some letters. */
export function compareKeys(a: string, b: string): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    if (a[i] !== b[i]) return a.codePointAt(i)! - b.codePointAt(i)!;
  }
  return a.length - b.length;
}

export function partOfKey(from: string[], key: string): number {
  return Math.max(0, bisect(0, from.length, (i) => compareKeys(from[i], key) <= 0) - 1);
}

export const firstLetters = (word: string, count: number) => [...word].slice(0, count).join('');

/** A word's key in the suffix directory. */
export const reversed = (word: string) => [...word].reverse().join('');

/** A shorter word with an early typo has too short a suffix to be found by. */
export const MIN_LETTERS_FOR_SUFFIX = 5;

/** A prefix is cut only at its own branches, so either it starts parts, or it lies inside one. */
function partsOfPrefix(from: string[], word: string): number[] {
  const prefix = word.length > MAX_KEY_LENGTH ? firstLetters(word, MAX_KEY_LENGTH) : word;
  const first = bisect(0, from.length, (i) => compareKeys(from[i], prefix) < 0);
  const end = bisect(first, from.length, (i) => from[i].startsWith(prefix));
  if (first === end) return from.length > 0 ? [Math.max(0, first - 1)] : [];
  return Array.from({ length: end - first }, (_, i) => first + i);
}

/** The parts with every row that a query can match, given only one of its words. */
export function partsOfWord(from: string[], word: string, mayBeDetail: boolean): number[] {
  const parts = partsOfPrefix(from, word);
  return mayBeDetail ? [...new Set([...parts, ...partsOfPrefix(from, DETAIL_KEY + word)])] : parts;
}
