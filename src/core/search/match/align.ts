// Matches a query exactly against one row's text: to check a few candidates, and to highlight.
import type { ByteList } from '../../base/bytes.js';
import type { Folded } from '../../text/folded.js';
import type { Query, Term } from './query.js';

/** Some matched bytes of a folded text, and the word that they start in. */
export interface Highlight {
  word: number;
  from: number;
  to: number;
}

export function isAt({ bytes, length }: ByteList, text: Folded, at: number): boolean {
  if (at + length > text.length) return false;
  for (let i = 0; i < length; i++) if (text.bytes[at + i] !== bytes[i]) return false;
  return true;
}

/** For each word of the text, the term that has taken it. */
const termByWord: (Term | undefined)[] = [];

function take(term: Term, text: Folded): boolean {
  const { values, length } = text.wordStarts;
  for (let word = 0; word < length; word++) {
    if (termByWord[word] || !isAt(term.bytes, text, values[word])) continue;
    termByWord[word] = term;
    return true;
  }
  return false;
}

/** Assigns as many terms as it can to distinct words, and returns whether all got one. */
export function align(query: Query, text: Folded): boolean {
  for (let word = 0; word < text.wordStarts.length; word++) termByWord[word] = undefined;
  let isWhole = true;
  for (const term of query.longestFirst) if (!take(term, text)) isWhole = false;
  return isWhole;
}

/** `align` for a whole row's text. At least one term must match outside the detail. */
export function matchesRow(query: Query, row: Folded): boolean {
  return align(query, row) && termByWord.findIndex(Boolean) < row.searchedWords;
}

/** Whether each term equals a distinct whole word of the text. */
export function hasWholeWords({ terms }: Query, text: Folded): boolean {
  const starts = [...text.wordStarts.view()];
  return terms.every(({ bytes }) => {
    const at = starts.findIndex((start) => isWordAt(bytes, text, start));
    return at >= 0 && starts.splice(at, 1).length > 0;
  });
}

export function isWordAt(word: ByteList, text: Folded, at: number): boolean {
  return isAt(word, text, at) && text.wordEnd(at) === at + word.length;
}

/** What the query matches in the text, in its order. */
export function highlightsOf(query: Query, text: Folded): Highlight[] {
  align(query, text);
  const highlights: Highlight[] = [];
  for (let word = 0; word < text.wordStarts.length; word++) {
    const from = text.wordStarts.values[word];
    const term = termByWord[word];
    if (term) highlights.push({ word, from, to: from + term.bytes.length });
  }
  return highlights;
}
