// Candidates for fuzzy matches. The database finds rows that are roughly like the query, and the core
// decides which of them match. They never depend on the page or on who asks.
import { REPEATED_LETTER } from '../../../core/search/match/fuzzy/rewrite/query-rewriter.js';
import { SHORT_LIST } from '../../../core/limits.js';
import { requiredWordSets } from '../../../core/search/match/fuzzy/rewrite/dropped-words.js';
import { mayBeNearAnagram } from '../../../core/search/match/fuzzy/rewrite/query-relaxer.js';
import { acronymsOf, lettersIn } from '../../../core/search/match/fuzzy/rewrite/query-words.js';
import { FEW_MATCHES } from '../../../core/search/match/fuzzy/passes.js';
import { allOf, anyOf, clip, startingWith } from '../keys/key.js';
import {
  askForDetail,
  askForTerm,
  askForTerms,
  askForWholeName,
  type Term,
} from '../keys/words.js';
import { END_OF_LABEL, labelOffset } from '../rank.js';
import { isFirstFormat, type State } from '../state.js';
import { bestLabels } from './core-ranking.js';
import { beginningsNear, withoutSpace, withSpace } from './misspellings.js';
import { MOST, type Rows } from './rows.js';
import type { Sought } from './sought.js';
import { and, inParts, type Test, type Where } from './where.js';

/** A word's first letters narrow it enough. Fewer of them leave room for more typos in the rest. */
const LETTERS_FOR_ONE_TYPO = 10;
const LETTERS_FOR_MORE_TYPOS = 6;
/** A beginning that is any shorter would find much of the list. */
const SHORTEST_BEGINNING = 3;
const MOST_WORDS_CORRECTED = 4;
const MOST_PHRASES_RESPACED = 3;
const MOST_LETTERS_RESPACED = 20;
const MOST_ZEROS = 12;
const KEYS_AT_ONCE = 32;

/** Of each look-up, this many labels of about the query's length are read, and as many longer ones. */
const LABELS_READ = 500;
/** The rows that are fetched for their labels, and those for which an alias or a detail may speak. */
const BEST_LABELS = 32;
const FIRST_ROWS = 16;

export async function fuzzyCandidates(
  rows: Rows,
  state: State,
  sought: Sought,
  allowed: Where,
  exact: string[],
): Promise<string[]> {
  const { layout, nextPosition } = state;
  const isShort = nextPosition <= SHORT_LIST;
  const known = new Set(exact);
  const lastEnd = labelOffset(layout) + lettersIn(sought.phrase) + 2;
  const isAsLong: Test = ($) => `strpos(rank, ${$(END_OF_LABEL)}) <= ${lastEnd}`;
  async function lookUp(where: Where, each: number) {
    const scan = {
      where: and(where, allowed),
      most: MOST,
      inOrder: true,
      byKeys: true,
      piles: [isAsLong],
      each,
    };
    return (await rows.scan(scan)).piles.map((pile) => pile.filter((rank) => !known.has(rank)));
  }

  // The core can then apply every rule, and knows how rare each word is.
  if (isShort && exact.length === 0) return (await lookUp({}, SHORT_LIST)).flat();

  const hasDetail = layout.detail !== undefined;
  // Nothing has merged the pending keys of the first format, which would slow a rightly typed name.
  const enough = isFirstFormat(state) && !isShort ? 1 : FEW_MATCHES;
  const rounds = exact.length < enough ? [close(sought, hasDetail)] : [];
  if (exact.length === 0) rounds.push(far(sought, hasDetail), shortened(sought, hasDetail));
  if (exact.length === 0 && hasDetail) rounds.push([askForDetail(sought.words)]);
  rounds.push(codes(sought, state, exact.length === 0));
  const piles: string[][] = [];
  for (const parts of rounds.filter(({ length }) => length > 0)) {
    piles.push(...(await lookUp({ choices: [{ parts, whole: anyOf(parts) }] }, LABELS_READ)));
  }
  const hasOtherText = hasDetail || layout.aliases !== undefined || layout.search.length > 0;
  const first = hasOtherText ? piles.flatMap((pile) => pile.slice(0, FIRST_ROWS)) : [];
  // A short list is searched for initials and inside its words, which no key would find.
  if (isShort) piles.push(...(await lookUp({}, SHORT_LIST)));
  const labels = [...new Set(piles.flat())];
  const best = bestLabels(labels, state, sought.phrase, isShort ? Infinity : BEST_LABELS);
  const starts = exact.length + best.length === 0 ? lastResort(sought) : [];
  if (starts.length === 0) return [...first, ...best];
  const alike = await lookUp({ keys: [anyOf(starts)] }, LABELS_READ);
  return [...first, ...bestLabels(alike.flat(), state, sought.phrase, BEST_LABELS)];
}

/** A jumbled word is known only by its first letters. */
function lastResort({ words }: Sought): string[] {
  const long = words.filter(mayBeNearAnagram).slice(0, MOST_WORDS_CORRECTED);
  return long.map((word) => askForTerm({ text: [...word].slice(0, 2).join('') }, false));
}

/** One typo in one word, a held key, and a space too many or too few. */
function close(sought: Sought, hasDetail: boolean): string[] {
  const { phrase } = sought;
  const phrases = sought.phrases.slice(0, MOST_PHRASES_RESPACED);
  const rewritten = new Set([
    ...['$1', '$1$1'].map((instead) => phrase.replace(REPEATED_LETTER, instead)),
    ...phrases.flatMap(withoutSpace),
    phrase.replaceAll(' ', ''),
  ]);
  rewritten.delete(phrase);
  const asTerms = (text: string) => text.split(' ').map((word) => ({ text: word }));
  return [
    ...withTypos(sought, hasDetail, () => LETTERS_FOR_ONE_TYPO),
    ...[...rewritten].map((text) => allOf(askForTerms(asTerms(text), hasDetail))),
    ...inParts(
      phrases.flatMap((text) => withSpace(beginningOf(text))).map(startingWith),
      KEYS_AT_ONCE,
    ),
  ];
}

/** More typos late in a word, and other spacing. */
function far(sought: Sought, hasDetail: boolean): string[] {
  const kept = (letters: number) => Math.min(LETTERS_FOR_MORE_TYPOS, letters - 1);
  const once = withSpace(beginningOf(sought.words.join('')));
  const respaced = new Set([...once, ...once.flatMap(withSpace)]);
  return [
    ...withTypos(sought, hasDetail, (letters) =>
      letters >= LETTERS_FOR_MORE_TYPOS ? kept(letters) : 0,
    ),
    ...inParts([...respaced].map(startingWith), KEYS_AT_ONCE),
  ];
}

/** Without some of its words. */
function shortened({ words }: Sought, hasDetail: boolean): string[] {
  return requiredWordSets(words, true).map((kept) => {
    const terms = kept.map((at) => ({ text: words[at], isWhole: true }));
    return allOf(askForTerms(terms, hasDetail));
  });
}

/** Whole names and codes: a number with other zeros before it, dotted letters, or a word of several. */
function codes({ words, phrase }: Sought, state: State, mayDropWords: boolean): string[] {
  const digits = /^0*(\d+)$/.exec(phrase)?.[1];
  const padded = digits
    ? Array.from({ length: MOST_ZEROS + 1 }, (_, n) => '0'.repeat(n) + digits)
    : [];
  const parts = acronymsOf(words)
    .filter(([from, to]) => words.length > 1 && (mayDropWords || to - from === words.length))
    .map(([from, to]) => words.slice(from, to).join(''));
  const asked = state.layout.search.length > 0 ? [...padded, ...parts] : padded;
  return asked.map((code) => askForWholeName(clip(code), isFirstFormat(state)));
}

/** Each word in turn has a typo in its first letters, and the longest two of the others are right. */
function withTypos(sought: Sought, hasDetail: boolean, kept: (letters: number) => number) {
  const { words, phrasings } = sought;
  const longestFirst = [...words.keys()].sort((a, b) => words[b].length - words[a].length);
  const wordForWord = phrasings.filter(({ length }) => length === words.length);
  const asTyped = (at: number) =>
    anyOf([...new Set(wordForWord.map((terms) => askForTerm(terms[at], hasDetail)))]);

  return longestFirst.slice(0, MOST_WORDS_CORRECTED).flatMap((at) => {
    const letters = lettersIn(words[at]);
    const least = SHORTEST_BEGINNING + (words.length > 1 ? 1 : 0);
    if (letters < least || /\p{N}/u.test(words[at])) return [];
    const others = longestFirst.filter((other) => other !== at).slice(0, 2);
    const isWhole = letters === SHORTEST_BEGINNING;
    const terms: Term[] = beginningsNear(words[at], kept(letters)).map((text) => ({
      text,
      isWhole,
    }));
    const parts = inParts(
      terms.map((term) => askForTerm(term, false)),
      KEYS_AT_ONCE,
    );
    return parts.map((part) => allOf([part, ...others.map(asTyped)]));
  });
}

function beginningOf(text: string): string {
  return [...text].slice(0, MOST_LETTERS_RESPACED).join('');
}
