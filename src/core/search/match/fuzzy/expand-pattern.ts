// Term expansion: finds the words of the inverted index that a pattern matches.
import { ByteList } from '../../../base/bytes.js';
import { charSize } from '../../../base/utf8.js';
import type { Segment } from '../../../segment.js';
import type { WordSpan } from '../../../words/lexicon.js';
import { asDetail } from '../../../words/trie.js';
import { WORK, type Budget } from './budget.js';
import { COSTS } from './costs.js';
import type { Pattern } from './pattern.js';
import { AutomatonSearch, type CostedSpan } from './typos/automaton-search.js';

/** The words of a segment that one pattern matches. */
export interface Expansion {
  /** The words that match as a whole or by a prefix. */
  spans: CostedSpan[];
  infix: WordSpan[];
  /** Among the details' words: first those that start with the pattern, then each equivalent. */
  detail: WordSpan[];
}

export function expandPattern(pattern: Pattern, segment: Segment, budget: Budget): Expansion {
  const { lexicon, trie } = segment;
  const wholeWord = (word: ByteList, found = trie.find(word)) =>
    lexicon.isWord(word, found) ? [{ from: found.from, to: found.from + 1, cost: 0 }] : [];
  const words: Expansion = { spans: [], infix: [], detail: [] };
  if (!budget.spend(WORK.lookUp)) return words;

  if (pattern.automaton) {
    const { spans, passed } = new AutomatonSearch(pattern.automaton, lexicon, trie);
    budget.spend(passed * WORK.word + spans.length * WORK.lookUp);
    words.spans = spans;
  } else {
    const found = trie.find(pattern.bytes);
    const { from, to } = found;
    words.spans = wholeWord(pattern.bytes, found);
    if (pattern.isPrefix && from < to) words.spans.push({ from, to, cost: COSTS.halfTyped });
  }
  for (const word of pattern.equivalents) words.spans.push(...wholeWord(word));
  if (segment.records.layout.detail) {
    words.detail.push(trie.findInDetails(pattern.bytes));
    for (const word of pattern.equivalents) words.detail.push(...wholeWord(asDetail(word)));
  }

  if (pattern.infixCost !== undefined) {
    const { infix } = words;
    const read = segment.infixIndex.find(pattern.bytes, (word) => {
      const last = infix.at(-1);
      if (last?.to === word) last.to++;
      else infix.push({ from: word, to: word + 1 });
    });
    budget.spend(read * WORK.word * 4);
  }
  return words;
}

export interface Piece extends WordSpan {
  bytes: ByteList;
}

/**
 * Visits the ways to split a pattern into words of the segment, of which the last may be a prefix.
 * `visit` also sees each incomplete split, and can prune it by returning false.
 */
export function forEachSplit(
  { bytes: { bytes, length }, pieces }: Pattern,
  { lexicon, trie }: Segment,
  visit: (words: Piece[], isComplete: boolean) => boolean,
): void {
  const cut = (start: number, before: Piece[]) => {
    const piece = new ByteList();
    if (before.length + 1 === pieces) {
      piece.append(bytes, start, length);
      const found = trie.find(piece);
      if (found.from < found.to)
        visit([...before, { from: found.from, to: found.to, bytes: piece }], true);
      return;
    }
    for (let at = start, found = trie.root; at < length;) {
      const known = piece.length;
      piece.append(bytes, at, (at += charSize(bytes[at])));
      found = trie.find(piece, found, known);
      if (found.from === found.to) return;
      if (at === length && before.length > 0)
        visit([...before, { from: found.from, to: found.to, bytes: piece }], true);
      if (at === length || !lexicon.isWord(piece, found)) continue;
      const words = [...before, { from: found.from, to: found.from + 1, bytes: piece }];
      if (words.length === 1 || visit(words, false)) cut(at, words);
    }
  };
  cut(0, []);
}
