// Matches a query against one name's text: to check a few candidates, and to highlight.
import type { ByteList } from '../base/bytes.js';
import { charSize, isContinuation } from '../base/utf8.js';
import { SPACE, type Folded } from '../text/folded.js';
import type { Range } from '../types.js';
import type { Query, Term } from './query.js';

const MARKS = /\p{M}*/uy;

/** Where `word[from..to)` ends in `text` if it stands at `at`; otherwise -1, also for `at` -1. */
function follow(text: Folded, at: number, { bytes }: ByteList, from: number, to: number): number {
  if (at < 0 || at + to - from > text.length) return -1;
  for (let i = from; i < to; i++) if (text.bytes[at++] !== bytes[i]) return -1;
  return at;
}

function exactEnd(text: Folded, start: number, { bytes: word }: Term): number {
  return follow(text, start, word, 0, word.length);
}

/** Where the match ends if one wrong, missing, extra or swapped letter is forgiven, or -1. */
function typoEnd(text: Folded, start: number, term: Term): number {
  const exact = exactEnd(text, start, term);
  if (exact >= 0 || !term.isCorrectable) return exact;

  const word = term.bytes;
  let slip = 0;
  while (start + slip < text.length && text.bytes[start + slip] === word.bytes[slip]) slip++;
  while (isContinuation(word.bytes[slip])) slip--;
  const at = start + slip;
  const next = slip + charSize(word.bytes[slip]);
  const afterLetter =
    at < text.length && text.bytes[at] !== SPACE ? at + charSize(text.bytes[at]) : -1;

  let swapped = -1;
  if (next < word.length) {
    const rest = next + charSize(word.bytes[next]);
    const pair = follow(text, follow(text, at, word, next, rest), word, slip, next);
    swapped = follow(text, pair, word, rest, word.length);
  }
  const wrong = follow(text, afterLetter, word, next, word.length);
  const missing = follow(text, afterLetter, word, slip, word.length);
  const extra = follow(text, at, word, next, word.length);
  return Math.max(swapped, wrong, missing, extra);
}

/** For each word of the text, the term that has taken it. */
const takers: (Term | undefined)[] = [];

function takeExact(term: Term, text: Folded): boolean {
  const { values, length } = text.wordStarts;
  for (let word = 0; word < length; word++) {
    if (takers[word] || exactEnd(text, values[word], term) < 0) continue;
    takers[word] = term;
    return true;
  }
  return false;
}

/** With typos the longest term no longer has first claim, so a term may move another one on. */
function takeWithTypo(term: Term, text: Folded, tried: Set<number>): boolean {
  const { values, length } = text.wordStarts;
  for (let word = 0; word < length; word++) {
    if (tried.has(word) || typoEnd(text, values[word], term) < 0) continue;
    tried.add(word);
    const taker = takers[word];
    if (taker && !takeWithTypo(taker, text, tried)) continue;
    takers[word] = term;
    return true;
  }
  return false;
}

/** Gives as many terms as it can a word of their own, and says whether all got one. */
export function align(query: Query, text: Folded, typos: boolean): boolean {
  for (let word = 0; word < text.wordStarts.length; word++) takers[word] = undefined;
  let isWhole = true;
  for (const term of query.longestFirst) {
    if (!takeExact(term, text) && !(typos && takeWithTypo(term, text, new Set()))) isWhole = false;
  }
  return isWhole;
}

/** The parts of `label` that the query matches. `text` is the label, folded. */
export function highlight(query: Query, text: Folded, label: string, typos: boolean): Range[] {
  align(query, text, typos);
  const ranges: Range[] = [];
  for (let word = 0; word < text.wordStarts.length; word++) {
    const term = takers[word];
    if (!term) continue;
    const start = text.wordStarts.values[word];
    const last = (typos ? typoEnd(text, start, term) : start + term.bytes.length) - 1;
    const from = text.origins[start];
    const to = endOfLetter(label, text.origins[last]);
    const previous = ranges.length > 0 ? ranges[ranges.length - 1] : undefined;
    if (previous && from < previous[1]) previous[1] = Math.max(previous[1], to);
    else ranges.push([from, to]);
  }
  return ranges;
}

/** A highlight must not part a letter from its accents. */
function endOfLetter(label: string, at: number): number {
  const end = at + (label.codePointAt(at)! > 0xffff ? 2 : 1);
  if (end === label.length || label.charCodeAt(end) < 0x300) return end;
  MARKS.lastIndex = end;
  MARKS.test(label);
  return MARKS.lastIndex;
}
