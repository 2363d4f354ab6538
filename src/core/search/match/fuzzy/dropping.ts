// Which words of a query may be left out.
import { toBytes } from '../../../base/utf8.js';
import { isGeneric } from './equivalents.js';
import type { Dropped } from './pattern.js';
import { runsOf, sizeOf, without } from './query-words.js';

/** What is left must have this many letters. A short last word may be a surname. */
const LETTERS_LEFT = 4;
const LETTERS_LEFT_AT_THE_END = 3;
const LETTERS_JUST_TYPED = 2;

/** One word, or some at the start or the end or both. `kept` are the places of the others. */
export function waysToDrop(words: string[]): (Dropped & { kept: number[] })[] {
  const places = words.map((_, at) => at);
  const choices = [
    ...runsOf(words.length).map(([from, to]) => places.slice(from, to)),
    ...places.slice(1, -1).map((at) => without(places, at, at + 1)),
  ];
  return choices.flatMap((kept) => {
    const dropped = words.filter((_, at) => !kept.includes(at));
    if (dropped.length === 0) return [];
    const keepsLast = kept.at(-1) === words.length - 1;
    const isBeginning = kept.at(-1) === kept.length - 1;
    // On the way to `new york`, `new u` still means the names that start with New.
    const isStillTyping = isBeginning && sizeOf(dropped.join('')) <= LETTERS_JUST_TYPED;
    const left = kept.map((at) => words[at]);
    if (!isStillTyping && !isTelling(left, keepsLast)) return [];
    const initials = dropped.map(([letter]) => toBytes(letter));
    return { kept, initials, keepsFirst: kept[0] === 0, keepsLast, isBeginning };
  });
}

function isTelling(words: string[], areLast: boolean): boolean {
  const least = areLast ? LETTERS_LEFT_AT_THE_END : LETTERS_LEFT;
  return !words.every(isGeneric) && sizeOf(words.join('')) >= least;
}
