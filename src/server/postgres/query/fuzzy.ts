// Candidates for fuzzy matches. The database finds rows that are roughly like the query, and the core
// decides which of them match. They never depend on the page or on who asks.
import { REPEATED_LETTER } from '../../../core/search/match/fuzzy/rewrite/query-rewriter.js';
import { SHORT_LIST } from '../../../core/limits.js';
import { requiredWordSets } from '../../../core/search/match/fuzzy/rewrite/dropped-words.js';
import { mayBeNearAnagram } from '../../../core/search/match/fuzzy/rewrite/query-relaxer.js';
import { acronymsOf, lettersIn } from '../../../core/search/match/fuzzy/rewrite/query-words.js';
import { FEW_MATCHES } from '../../../core/search/match/fuzzy/passes.js';
import { allOf, anyOf, clip, startingWith } from '../keys/key.js';
import { detailQuery, termQuery, termQueries, wholeNameQuery, type Term } from '../keys/words.js';
import { END_OF_LABEL, labelOffset } from '../sort-key.js';
import { isFirstFormat, type State } from '../state.js';
import { bestLabels } from './rerank.js';
import { prefixesWithinOneEdit, withoutSpace, withSpace } from './edits.js';
import { MAX_MATCHES, type RowTable } from './row-table.js';
import type { SqlQuery } from './sql-query.js';
import { and, inChunks, type Predicate, type Where } from './where.js';

/** A word's first letters narrow it enough. Fewer of them leave room for more typos in the rest. */
const LETTERS_FOR_ONE_TYPO = 10;
const LETTERS_FOR_MORE_TYPOS = 6;
/** A shorter prefix would find much of the list. */
const MIN_PREFIX_LENGTH = 3;
const MAX_WORDS_CORRECTED = 4;
const MAX_PHRASES_RESPACED = 3;
const MAX_LETTERS_RESPACED = 20;
const MAX_LEADING_ZEROS = 12;
const KEYS_AT_ONCE = 32;

/** Of each look-up, this many labels of about the query's length are read, and as many longer ones. */
const LABELS_READ = 500;
/** The candidates are this many rows with the best labels. */
const BEST_LABELS = 32;
/** This many first rows of each bucket are candidates too, as an alias or a detail may match. */
const FIRST_ROWS = 16;

export async function fuzzyCandidates(
  rows: RowTable,
  state: State,
  query: SqlQuery,
  allowed: Where,
  exact: string[],
): Promise<string[]> {
  const { layout, nextPosition } = state;
  const isShort = nextPosition <= SHORT_LIST;
  const known = new Set(exact);
  const maxLabelEnd = labelOffset(layout) + lettersIn(query.phrase) + 2;
  const isAboutAsLong: Predicate = ($) => `strpos(rank, ${$(END_OF_LABEL)}) <= ${maxLabelEnd}`;
  async function lookUp(where: Where, perBucket: number) {
    const scan = {
      where: and(where, allowed),
      maxRows: MAX_MATCHES,
      inOrder: true,
      forceGin: true,
      buckets: [isAboutAsLong],
      perBucket,
    };
    return (await rows.scan(scan)).buckets.map((bucket) =>
      bucket.filter((sortKey) => !known.has(sortKey)),
    );
  }

  // The core can then apply every rule, and knows how rare each word is.
  if (isShort && exact.length === 0) return (await lookUp({}, SHORT_LIST)).flat();

  const hasDetail = layout.detail !== undefined;
  // The first format never merged GIN's pending list, so typo look-ups would slow a correct name.
  const enough = isFirstFormat(state) && !isShort ? 1 : FEW_MATCHES;
  const passes = exact.length < enough ? [oneEditQueries(query, hasDetail)] : [];
  if (exact.length === 0)
    passes.push(moreEditQueries(query, hasDetail), droppedWordQueries(query, hasDetail));
  if (exact.length === 0 && hasDetail) passes.push([detailQuery(query.words)]);
  passes.push(codeQueries(query, state, exact.length === 0));
  const buckets: string[][] = [];
  for (const chunks of passes.filter(({ length }) => length > 0)) {
    buckets.push(
      ...(await lookUp({ disjunctions: [{ chunks, combined: anyOf(chunks) }] }, LABELS_READ)),
    );
  }
  const hasOtherText = hasDetail || layout.aliases !== undefined || layout.search.length > 0;
  const first = hasOtherText ? buckets.flatMap((bucket) => bucket.slice(0, FIRST_ROWS)) : [];
  // A short list is searched for initials and inside its words, which no key would find.
  if (isShort) buckets.push(...(await lookUp({}, SHORT_LIST)));
  const labels = [...new Set(buckets.flat())];
  const best = bestLabels(labels, state, query.phrase, isShort ? Infinity : BEST_LABELS);
  const starts = exact.length + best.length === 0 ? nearAnagramQueries(query) : [];
  if (starts.length === 0) return [...first, ...best];
  const alike = await lookUp({ keys: [anyOf(starts)] }, LABELS_READ);
  return [...first, ...bestLabels(alike.flat(), state, query.phrase, BEST_LABELS)];
}

/** A word with its letters out of order can be found only by the first two. */
function nearAnagramQueries({ words }: SqlQuery): string[] {
  const long = words.filter(mayBeNearAnagram).slice(0, MAX_WORDS_CORRECTED);
  return long.map((word) => termQuery({ text: [...word].slice(0, 2).join('') }, false));
}

/** One typo in one word, a repeated letter, and a space too many or too few. */
function oneEditQueries(query: SqlQuery, hasDetail: boolean): string[] {
  const { phrase } = query;
  const phrases = query.phrases.slice(0, MAX_PHRASES_RESPACED);
  const rewritten = new Set([
    ...['$1', '$1$1'].map((instead) => phrase.replace(REPEATED_LETTER, instead)),
    ...phrases.flatMap(withoutSpace),
    phrase.replaceAll(' ', ''),
  ]);
  rewritten.delete(phrase);
  const asTerms = (text: string) => text.split(' ').map((word) => ({ text: word }));
  return [
    ...withTypos(query, hasDetail, () => LETTERS_FOR_ONE_TYPO),
    ...[...rewritten].map((text) => allOf(termQueries(asTerms(text), hasDetail))),
    ...inChunks(
      phrases.flatMap((text) => withSpace(prefixOf(text))).map(startingWith),
      KEYS_AT_ONCE,
    ),
  ];
}

/** More typos late in a word, and other spacing. */
function moreEditQueries(query: SqlQuery, hasDetail: boolean): string[] {
  const kept = (letters: number) => Math.min(LETTERS_FOR_MORE_TYPOS, letters - 1);
  const once = withSpace(prefixOf(query.words.join('')));
  const respaced = new Set([...once, ...once.flatMap(withSpace)]);
  return [
    ...withTypos(query, hasDetail, (letters) =>
      letters >= LETTERS_FOR_MORE_TYPOS ? kept(letters) : 0,
    ),
    ...inChunks([...respaced].map(startingWith), KEYS_AT_ONCE),
  ];
}

/** The query without some of its words. */
function droppedWordQueries({ words }: SqlQuery, hasDetail: boolean): string[] {
  return requiredWordSets(words, true).map((kept) => {
    const terms = kept.map((at) => ({ text: words[at], isWhole: true }));
    return allOf(termQueries(terms, hasDetail));
  });
}

/** Whole names and codes: a number with other zeros before it, dotted letters, or a word of several. */
function codeQueries({ words, phrase }: SqlQuery, state: State, mayDropWords: boolean): string[] {
  const digits = /^0*(\d+)$/.exec(phrase)?.[1];
  const padded = digits
    ? Array.from({ length: MAX_LEADING_ZEROS + 1 }, (_, n) => '0'.repeat(n) + digits)
    : [];
  const acronyms = acronymsOf(words)
    .filter(([from, to]) => words.length > 1 && (mayDropWords || to - from === words.length))
    .map(([from, to]) => words.slice(from, to).join(''));
  const codes = state.layout.search.length > 0 ? [...padded, ...acronyms] : padded;
  return codes.map((code) => wholeNameQuery(clip(code), isFirstFormat(state)));
}

/** Each word in turn has a typo in its first letters, and the longest two of the others are right. */
function withTypos(query: SqlQuery, hasDetail: boolean, kept: (letters: number) => number) {
  const { words, expansions } = query;
  const longestFirst = [...words.keys()].sort((a, b) => words[b].length - words[a].length);
  const wordForWord = expansions.filter(({ length }) => length === words.length);
  const asTyped = (at: number) =>
    anyOf([...new Set(wordForWord.map((terms) => termQuery(terms[at], hasDetail)))]);

  return longestFirst.slice(0, MAX_WORDS_CORRECTED).flatMap((at) => {
    const letters = lettersIn(words[at]);
    const minLetters = MIN_PREFIX_LENGTH + (words.length > 1 ? 1 : 0);
    if (letters < minLetters || /\p{N}/u.test(words[at])) return [];
    const others = longestFirst.filter((other) => other !== at).slice(0, 2);
    const isWhole = letters === MIN_PREFIX_LENGTH;
    const terms: Term[] = prefixesWithinOneEdit(words[at], kept(letters)).map((text) => ({
      text,
      isWhole,
    }));
    const chunks = inChunks(
      terms.map((term) => termQuery(term, false)),
      KEYS_AT_ONCE,
    );
    return chunks.map((chunk) => allOf([chunk, ...others.map(asTyped)]));
  });
}

function prefixOf(text: string): string {
  return [...text].slice(0, MAX_LETTERS_RESPACED).join('');
}
