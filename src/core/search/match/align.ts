// Matches a query exactly against one row's text: to check a few candidates, and to highlight.
import type { ByteList } from '../../base/bytes.js';
import type { Folded } from '../../text/folded.js';
import type { Query, Term } from './query.js';

/** Some matched bytes of a folded text, and the word that they start in. */
export interface Mark {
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
const takers: (Term | undefined)[] = [];

function take(term: Term, text: Folded): boolean {
  const { values, length } = text.wordStarts;
  for (let word = 0; word < length; word++) {
    if (takers[word] || !isAt(term.bytes, text, values[word])) continue;
    takers[word] = term;
    return true;
  }
  return false;
}

/** Gives as many terms as it can a word of their own, and says whether all got one. */
export function align(query: Query, text: Folded): boolean {
  for (let word = 0; word < text.wordStarts.length; word++) takers[word] = undefined;
  let isWhole = true;
  for (const term of query.longestFirst) if (!take(term, text)) isWhole = false;
  return isWhole;
}

/** The same for a whole row's text, where the detail alone makes no match. */
export function matchesRow(query: Query, row: Folded): boolean {
  return align(query, row) && takers.findIndex(Boolean) < row.searchedWords;
}

/** Whether each term is a whole word of the text, and one of its own. */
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
export function marksOf(query: Query, text: Folded): Mark[] {
  align(query, text);
  const marks: Mark[] = [];
  for (let word = 0; word < text.wordStarts.length; word++) {
    const from = text.wordStarts.values[word];
    const term = takers[word];
    if (term) marks.push({ word, from, to: from + term.bytes.length });
  }
  return marks;
}
