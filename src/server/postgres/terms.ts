// The terms that a row is indexed under, each with the tsquery that asks for it. Text is folded by us
// and cast, so none of PostgreSQL's parsers and dictionaries sees it.
import { createHash } from 'node:crypto';
import type { Slice } from '../../core/base/bytes.js';
import { decodeText } from '../../core/base/utf8.js';
import { cellTexts } from '../../core/conditions.js';
import { IncipitError } from '../../core/errors.js';
import { MAX_COLUMNS } from '../../core/limits.js';
import { hasFields, valueAt, type Fields } from '../../core/rows/path.js';
import { Query } from '../../core/search/match/query.js';
import { BREAK } from '../../core/text/fold-rules.js';
import { Folded } from '../../core/text/folded.js';

// Folded text has no control characters, so these keep the kinds of key apart.
/** Follows a word, so that `york` alone is a whole label, while `york:*` finds both. */
const WORD = '\x01';
const BEGINNING = '\x02';
const IN_DETAIL = '\x03';
const CELL = '\x04';

/** Beginnings this short have a key of their own, or GIN would gather them from countless words. */
const SHORT = 2;
/** In characters of up to 4 bytes: a key must be under 2 KB, and an entry of an index not much more. */
const LONGEST = 500;
/** The longest few words of a query narrow it enough, and `names` checks them all. */
const INDEXED_TERMS = 4;
/** The weight of the words that can make a match, as those of the detail cannot. */
const OWN = 'A';

export interface Words {
  /** The whole text, with a space between its words. */
  phrase: string;
  words: string[];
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

export function foldQuery(text: string): Words & { isBlank: boolean } {
  const { words, isBlank } = new Query(text);
  return { phrase: clip(words.join(' ')), words: words.map(clip), isBlank };
}

function clip(text: string): string {
  return text.length <= LONGEST ? text : [...text].slice(0, LONGEST).join('');
}

/** Any text in a form that PostgreSQL can hold and index, and that no other text has. */
export function exactly(text: string): string {
  const json = JSON.stringify(text);
  if (json.length <= LONGEST) return json.slice(1, -1);
  return `"${createHash('sha256').update(json).digest('base64')}`;
}

export function quote(key: string): string {
  return `'${key.replace(/['\\]/g, '$&$&')}'`;
}

/** The first word of a label needs no key as a word: the label's key starts with it. */
export function addLabelKeys(keys: string[], phrase: string, words: string[]): void {
  keys.push(phrase);
  addBeginnings(keys, words[0], '');
  addWordKeys(keys, words.slice(1));
}

export function addWordKeys(keys: string[], words: string[], mark = ''): void {
  for (const word of words) {
    keys.push(mark + word + WORD);
    addBeginnings(keys, word, mark);
  }
}

export function addDetailKeys(keys: string[], words: string[]): void {
  addWordKeys(keys, words, IN_DETAIL);
}

function addBeginnings(keys: string[], word: string, mark: string): void {
  let beginning = BEGINNING + mark;
  let length = 0;
  for (const letter of word) {
    keys.push((beginning += letter));
    if (++length === SHORT) return;
  }
}

/** Exact for one term. For several it finds candidates, whose words may be from different names. */
export function askForTerms(terms: string[], hasDetail: boolean): string[] {
  const startOfWord = (term: string, mark: string) =>
    [...term].length <= SHORT ? quote(BEGINNING + mark + term) : `${quote(mark + term)}:*`;
  const marks = hasDetail && terms.length > 1 ? ['', IN_DETAIL] : [''];
  return [...new Set(terms)]
    .sort((a, b) => b.length - a.length)
    .slice(0, INDEXED_TERMS)
    .map((term) => `(${marks.map((mark) => startOfWord(term, mark)).join(' | ')})`);
}

/**
 * One name as the text of a tsvector, to check a query of several words in operators that a shard
 * can run. Its words are numbered in sorted order, so those with the same beginning are neighbours.
 * "Two words that start with s" is then the phrase `s:* <-> s:*`, which gives each term its own word.
 */
export function nameVector(own: string[], detail: string[]): string {
  const words = [
    ...own.map((word) => ({ word, weight: OWN })),
    ...detail.map((word) => ({ word, weight: '' })),
  ];
  return words
    .sort((a, b) => (a.word < b.word ? -1 : 1))
    .map(({ word, weight }, i) => `${quote(word)}:${i + 1}${weight}`)
    .join(' ');
}

export function askForName(terms: string[]): string {
  const distinct = [...new Set(terms)];
  const enoughWords = distinct.map((term) => {
    const rivals = terms.filter((other) => other.startsWith(term));
    return rivals.map(() => `${quote(term)}:*`).join(' <-> ');
  });
  const oneOwnWord = distinct.map((term) => `${quote(term)}:*${OWN}`).join(' | ');
  return [...enoughWords, oneOwnWord].map((part) => `(${part})`).join(' & ');
}

/** A row has the key of `''` when its cell is *not* empty, since it may never have had the column. */
function cellKey(column: number, text: string): string {
  return `${CELL}${column}=${exactly(text)}`;
}

export function askForCell(column: number, texts: string[]): string {
  const any = texts.map((text) => (text === '' ? '!' : '') + quote(cellKey(column, text)));
  return `(${any.join(' | ')})`;
}

/** Gives every cell a key, since a filter may name any column, in the schema or not. */
export class CellKeys {
  private readonly numbers: Map<string, number>;

  constructor(columns: readonly string[]) {
    this.numbers = new Map(columns.map((name, number) => [name, number]));
  }

  get columns(): string[] {
    return [...this.numbers.keys()];
  }

  add(keys: string[], item: Fields, schemaColumns: readonly string[]): void {
    for (const name of new Set([...schemaColumns, ...pathsIn(item)])) {
      const column = this.numberOf(name);
      const texts = [cellTexts(valueAt(item, name)) ?? []].flat();
      if (!texts.includes('')) keys.push(cellKey(column, ''));
      for (const text of texts) if (text !== '') keys.push(cellKey(column, text));
    }
  }

  private numberOf(name: string): number {
    const { numbers } = this;
    if (!numbers.has(name)) numbers.set(name, numbers.size);
    if (numbers.size <= MAX_COLUMNS) return numbers.get(name)!;
    const problem = `The rows have over ${MAX_COLUMNS} different fields`;
    throw new IncipitError('too-large', `${problem}. Leave out those that are not needed.`);
  }
}

function pathsIn(fields: Fields): string[] {
  return Object.entries(fields).flatMap(([name, value]) => {
    const inner = hasFields(value) && !Array.isArray(value) ? pathsIn(value) : [];
    return [name, ...inner.map((path) => `${name}.${path}`)];
  });
}
