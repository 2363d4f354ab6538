// Leaving words of a query out: which a name must have at least, and what the others cost.
import { COSTS } from '../costs.js';
import { isGeneric } from './synonyms.js';
import { sizeOf } from './query-words.js';

/** What is left must have this many letters. A short last word may be a surname. */
const LETTERS_LEFT = 4;
const LETTERS_LEFT_AT_THE_END = 3;
const LETTERS_JUST_TYPED = 2;
/** Of this many words or more, the first is most often the name. Of two, it may be a first name. */
const LONG_QUERY = 3;
const FIRST_WORD_FACTOR = 1.5;

/**
 * The places of each word or pair of words that is enough for a match. A pair may be a word apart.
 * `allPairs` is for a long list, where one word can find too many names to read.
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

/** A word tells more if it is rare and not short. One that no row has may be a rare one, misspelt. */
export function dropCostsOf(words: string[], rarities: (number | undefined)[]): number[] {
  return words.map((word, at) => {
    const fullness = Math.min(sizeOf(word) / LETTERS_LEFT, 1);
    const rarity = rarities[at] ?? Math.floor(fullness);
    const times = at === 0 && words.length >= LONG_QUERY ? FIRST_WORD_FACTOR : 1;
    return (
      COSTS.eachDroppedWord + Math.round(COSTS.rareDroppedWord * rarity ** 2 * fullness * times)
    );
  });
}
