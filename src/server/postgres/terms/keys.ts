// The keys that a row is indexed under, and the tsquery that asks for them. Text is folded by us and
// cast, so none of PostgreSQL's parsers and dictionaries sees it.
import { createHash } from 'node:crypto';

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

export function clip(text: string): string {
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

/** A row has the key of `''` when its cell is *not* empty, since it may never have had the column. */
export function cellKey(column: number, text: string): string {
  return `${CELL}${column}=${exactly(text)}`;
}

export function askForCell(column: number, texts: string[]): string {
  const any = texts.map((text) => (text === '' ? '!' : '') + quote(cellKey(column, text)));
  return `(${any.join(' | ')})`;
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
