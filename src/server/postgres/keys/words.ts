import type { Slice } from '../../../core/base/bytes.js';
import { decodeText } from '../../../core/base/utf8.js';
import { BREAK } from '../../../core/text/fold-rules.js';
import { Folded } from '../../../core/text/folded.js';
import { allOf, anyOf, clip, MARKS, quote, startingWith } from './key.js';

/** Prefixes this short have a key of their own, or GIN would gather them from countless words. */
const SHORT_PREFIX = 2;
/** The longest few words of a query narrow it enough, and `names` checks them all. */
const INDEXED_TERMS = 4;
/** The tsvector weight of a name's own words. A match needs one, as the detail alone makes none. */
const NAME_WEIGHT = 'A';

export interface Words {
  /** The whole text, with a space between its words. */
  phrase: string;
  words: string[];
}

/** A word of a query. It matches the start of a word, unless it must be all of one. */
export interface Term {
  text: string;
  isWhole?: boolean;
}

const folded = new Folded();

/** What follows an apostrophe is one more word. */
export function fold(text: Slice, spellOut: boolean): Words & { hasUmlaut: boolean } {
  const { bytes, length, wordStarts, hasUmlaut } = folded.clear().add(text, spellOut);
  const whole = decodeText(bytes, 0, length);
  if (wordStarts.length === 1) return { phrase: clip(whole), words: [clip(whole)], hasUmlaut };
  const words = [];
  for (let i = 0; i < wordStarts.length; i++) {
    words.push(clip(decodeText(bytes, wordStarts.at(i), folded.wordEnd(wordStarts.at(i)))));
  }
  return { phrase: clip(whole.replaceAll(BREAK, ' ')), words, hasUmlaut };
}

/** The first word of a name needs no key as a word: the name's key starts with it. */
export function addNameKeys(keys: string[], { phrase, words }: Words, isLabel: boolean): void {
  if (words.length === 0) return;
  keys.push(isLabel ? phrase : phrase + MARKS.otherName);
  addPrefixKeys(keys, words[0], '');
  addWordKeys(keys, words.slice(1), '');
}

export function addDetailKeys(keys: string[], words: string[]): void {
  addWordKeys(keys, words, MARKS.inDetail);
}

/** Without these, `s s` would read every row that has one such word. */
export function addSharedInitialKeys(keys: string[], words: string[]): void {
  keys.push(...sharedInitialKeys(words));
}

function sharedInitialKeys(words: string[]): Set<string> {
  const initials = words.map(([initial]) => MARKS.sharedInitial + initial).sort();
  return new Set(initials.filter((initial, i) => initial === initials[i - 1]));
}

function addWordKeys(keys: string[], words: string[], mark: string): void {
  for (const word of words) {
    keys.push(mark + word + MARKS.word);
    addPrefixKeys(keys, word, mark);
  }
}

function addPrefixKeys(keys: string[], word: string, mark: string): void {
  let prefix = MARKS.prefix + mark;
  let length = 0;
  for (const letter of word) {
    keys.push((prefix += letter));
    if (++length === SHORT_PREFIX) return;
  }
}

export function termQuery({ text, isWhole }: Term, orInDetail: boolean): string {
  if (isWhole) {
    const keys = [text, text + MARKS.word, text + MARKS.otherName];
    if (orInDetail) keys.push(MARKS.inDetail + text + MARKS.word);
    return anyOf([...keys.map(quote), startingWith(`${text} `)]);
  }
  const marks = orInDetail ? ['', MARKS.inDetail] : [''];
  return anyOf(marks.map((mark) => prefixQuery(text, mark)));
}

function prefixQuery(text: string, mark: string): string {
  const isShort = [...text].length <= SHORT_PREFIX;
  return isShort ? quote(MARKS.prefix + mark + text) : startingWith(mark + text);
}

/** Candidates whose detail has all the words. */
export function detailQuery(words: string[]): string {
  return allOf(words.slice(0, INDEXED_TERMS).map((word) => prefixQuery(word, MARKS.inDetail)));
}

/** Exact for one term. For several it finds candidates, whose words may be from different names. */
export function termQueries(terms: Term[], hasDetail: boolean): string[] {
  const longestFirst = terms.toSorted((a, b) => b.text.length - a.text.length);
  const queries = longestFirst.map((term) => termQuery(term, hasDetail && terms.length > 1));
  return [...new Set(queries)].slice(0, INDEXED_TERMS);
}

export function sharedInitialQueries(terms: Term[]): string[] {
  return [...sharedInitialKeys(terms.map(({ text }) => text))].slice(0, INDEXED_TERMS).map(quote);
}

/**
 * A label, an alias or a value of a `search` column that is this phrase. The first format knows an
 * alias only by its words, so there any row with the one word has to do.
 */
export function wholeNameQuery(phrase: string, isFirstFormat: boolean): string {
  return anyOf([quote(phrase), quote(phrase + (isFirstFormat ? MARKS.word : MARKS.otherName))]);
}

/**
 * One name as the text of a tsvector, to check a query of several words in operators that a shard
 * can run. Its words are numbered in sorted order, so those with the same prefix are neighbours.
 * "Three words that start with s" is then `s:* <2> s:*`, which gives each term its own word.
 */
export function nameVector(own: string[], detail: string[]): string {
  const words = [
    ...own.map((word) => ({ word, weight: NAME_WEIGHT })),
    ...detail.map((word) => ({ word, weight: '' })),
  ];
  return words
    .sort((a, b) => (a.word < b.word ? -1 : 1))
    .map(({ word, weight }, i) => `${quote(word)}:${i + 1}${weight}`)
    .join(' ');
}

export function nameVectorQuery(terms: Term[]): string {
  const toQuery = ({ text, isWhole }: Term) => `${quote(text)}:${isWhole ? '' : '*'}`;
  const distinct = [...new Map(terms.map((term) => [toQuery(term), term]))];
  const enoughWords = distinct.map(([query, { text, isWhole }]) => {
    const word = isWhole ? quote(text) : query;
    const { length } = terms.filter((other) =>
      isWhole ? toQuery(other) === query : other.text.startsWith(text),
    );
    return length > 1 ? `${word} <${length - 1}> ${word}` : word;
  });
  return allOf([...enoughWords, anyOf(distinct.map(([query]) => query + NAME_WEIGHT))]);
}
