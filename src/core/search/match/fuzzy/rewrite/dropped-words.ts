// Dropping words from a query: which words a name must still have, and what dropping the others
// costs.
import { COSTS } from '../costs.js';
import { isGeneric } from './synonyms.js';
import { sizeOf } from './query-words.js';

/**
 * The words that are kept need this many letters. A last word needs fewer, as it may be a surname.
 */
const LETTERS_LEFT = 4;
const LETTERS_LEFT_AT_THE_END = 3;
const LETTERS_JUST_TYPED = 2;
/** In a query this long, the first word is usually the main one. Of two, it may be a first name. */
const LONG_QUERY = 3;
const FIRST_WORD_FACTOR = 1.5;

/**
 * The indexes of each word, or pair of words, that is enough for a match. A pair may have one word
 * between. `allPairs` adds pairs even if one of their words is enough, since in all but a short
 * list that word can find too many names to read.
 */
export function requiredWordSets(words: string[], allPairs: boolean): number[][] {
  const last = words.length - 1;
  const isEnough = (kept: number[]) => {
    const end = kept.at(-1)!;
    if (end > last || kept.length > last) return false;
    // On the way to `new york`, `new u` still means the names that start with New.
    const isBeginning = end === kept.length - 1;
    if (isBeginning && sizeOf(words.slice(end + 1).join('')) <= LETTERS_JUST_TYPED) return true;
    const left = kept.map((at) => words[at]);
    const least = end === last ? LETTERS_LEFT_AT_THE_END : LETTERS_LEFT;
    return !left.every(isGeneric) && sizeOf(left.join('')) >= least;
  };
  const isNeeded = (pair: number[]) => allPairs || !pair.some((at) => isEnough([at]));
  const pairsFrom = (at: number) => [1, 2].map((apart) => [at, at + apart]).filter(isNeeded);
  return words.flatMap((_, at) => [[at], ...pairsFrom(at)]).filter(isEnough);
}

/**
 * Dropping a word costs more if it is rare (by IDF) and long. A word that no row has counts as rare
 * unless it is short, since it may be a rare word that is misspelt.
 */
export function dropCostsOf(words: string[], idfs: (number | undefined)[]): number[] {
  return words.map((word, at) => {
    const lengthFactor = Math.min(sizeOf(word) / LETTERS_LEFT, 1);
    const idf = idfs[at] ?? Math.floor(lengthFactor);
    const placeFactor = at === 0 && words.length >= LONG_QUERY ? FIRST_WORD_FACTOR : 1;
    return (
      COSTS.eachDroppedWord +
      Math.round(COSTS.rareDroppedWord * idf ** 2 * lengthFactor * placeFactor)
    );
  });
}
