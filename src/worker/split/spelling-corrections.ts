// Spelling correction for a split list: finds close words among those with the same suffix.
import { COSTS } from '../../core/search/match/fuzzy/costs.js';
import { weightedEditDistance } from '../../core/search/match/fuzzy/typos/edit-distance.js';
import { reversed, MIN_LETTERS_FOR_SUFFIX, partOfKey } from '../../core/split/directory.js';
import type { Head } from '../../core/split/format.js';
import type { PartStore } from './part-store.js';

const WORDS_TRIED = 2;
const GUESSES_PER_WORD = 3;
/** A guess is one typo away, or two from this many letters. */
const LETTERS_FOR_TWO_TYPOS = 7;
/** As among fuzzy matches, a word that is ten times as far down the list is a third of a typo worse. */
const COST_PER_DIGIT = COSTS.typo / 3;

function lettersOf(word: string) {
  const codes = Array.from(word, (letter) => letter.codePointAt(0)!);
  return { codes, length: codes.length };
}

export async function correctSpelling(words: string[], { endings }: Head, store: PartStore) {
  if (!endings?.names.length) return [];
  const longest = [...words].sort((a, b) => b.length - a.length).slice(0, WORDS_TRIED);
  // A stray space makes two words of one.
  const tried = words.length === 2 ? [...longest, words.join('')] : longest;
  const guesses = tried
    .filter((word) => lettersOf(word).length >= MIN_LETTERS_FOR_SUFFIX)
    .map(async (word) => {
      const part = await store.part(endings.names[partOfKey(endings.from, reversed(word))]);
      return closest(word, part.words!.split(' '));
    });
  return (await Promise.all(guesses)).flat();
}

/** `known` has the likeliest first. A word that is among them is taken to be right. */
function closest(word: string, known: string[]): string[] {
  if (known.includes(word)) return [word];
  const typed = lettersOf(word);
  const typos = typed.length < LETTERS_FOR_TWO_TYPOS ? 1 : 2;
  const mostCost = typos * COSTS.typo + COSTS.wrongFirstLetter;
  return known
    .flatMap((other, place) => {
      if (Math.abs(other.length - word.length) > typos) return [];
      const cost = weightedEditDistance(typed, lettersOf(other));
      return cost > mostCost ? [] : { other, cost: cost + Math.log10(1 + place) * COST_PER_DIGIT };
    })
    .sort((a, b) => a.cost - b.cost)
    .slice(0, GUESSES_PER_WORD)
    .map(({ other }) => other);
}
