import { bisect } from '../../../../base/bisect.js';
import { lowestBit } from '../../../../base/bit-set.js';
import { ByteList } from '../../../../base/bytes.js';
import { EntryCursor, NO_LIMIT } from '../../../../base/string-list.js';
import { charSize, codePointAt, encodeCode, isContinuation } from '../../../../base/utf8.js';
import type { Lexicon, WordSpan } from '../../../../words/lexicon.js';
import { NO_NODE, type PrefixSpan, type Trie } from '../../../../words/trie.js';
import type { LevenshteinAutomaton } from './levenshtein-automaton.js';

export interface CostedSpan extends WordSpan {
  cost: number;
}

/** Passing over this many words takes as long as looking one up. */
const FEW_WORDS = 32;

/**
 * Intersects a Levenshtein automaton with the sorted words: down the trie, and then along the words
 * below it. It skips every prefix that cannot match. Spans may nest, and then the cheaper one
 * counts. The constructor runs the search.
 */
export class AutomatonSearch {
  readonly spans: CostedSpan[] = [];
  /** How many words were looked at or skipped one by one. */
  passed = 0;
  private readonly path = new ByteList();
  private readonly cursor: EntryCursor;
  // Indexed by the path's length in bytes: its number of letters, and its cheapest cost as a
  // prefix.
  private readonly depths = [0];
  private readonly costs = [Infinity];

  constructor(
    private readonly automaton: LevenshteinAutomaton,
    private readonly lexicon: Lexicon,
    private readonly trie: Trie,
  ) {
    this.cursor = new EntryCursor(lexicon.words);
    for (const { from: first, to: end } of automaton.firstLetters) {
      if (trie.root.node === NO_NODE) this.scan(this.firstWordFrom(first), this.firstWordFrom(end));
      else this.descend(0, this.edgeFrom(first), this.edgeFrom(end), trie.root.to);
    }
  }

  private edgeFrom(code: number): number {
    const { firstEdge, characters } = this.trie.data;
    return bisect(0, firstEdge[1], (edge) => characters[edge] < code);
  }

  private firstWordFrom(code: number): number {
    const { words } = this.lexicon;
    return bisect(0, words.count, (word) => codePointAt(words.read(word).bytes, 0) < code);
  }

  /** Follows some edges of a node, whose words end at `end`. */
  private descend(node: number, fromEdge: number, toEdge: number, end: number): void {
    const { automaton, path } = this;
    const { firstEdge, characters, firstWords, targets } = this.trie.data;
    const { length } = path;
    const depth = this.depths[length];
    for (let edge = fromEdge; edge < toEdge; edge++) {
      if (!automaton.step(depth, characters[edge])) continue;
      const from = firstWords[edge];
      const to = edge + 1 < firstEdge[node + 1] ? firstWords[edge + 1] : end;
      encodeCode(characters[edge], path);
      if (this.arrive(length)) this.add(from, to);
      const child = targets[edge];
      const isFew = child === NO_NODE && to - from <= FEW_WORDS;
      if (!isFew && automaton.hasNoEditsLeft(depth + 1))
        this.lookUpCompletions({ from, to, node: child });
      else if (child === NO_NODE) this.scan(from, to);
      else {
        const first = firstEdge[child];
        const last = firstEdge[child + 1];
        if (first === last || firstWords[first] > from) this.endWord(from);
        this.descend(child, first, last, to);
      }
      path.length = length;
    }
  }

  private lookUpCompletions(known: PrefixSpan): void {
    const { automaton, path, depths } = this;
    const { length } = path;
    const depth = depths[length];
    for (let bits = automaton.completions(depth); bits !== 0; bits &= bits - 1) {
      automaton.writeCompletion(depth, lowestBit(bits), path);
      this.passed += FEW_WORDS;
      const found = this.trie.find(path, known, length);
      const { bytes, length: end } = path;
      for (let at = length; at < end && found.from < found.to; at = path.length) {
        path.length = at + charSize(bytes[at]);
        automaton.step(depths[at], codePointAt(bytes, at));
        if (this.arrive(at) && path.length === end) this.add(found.from, found.to);
      }
      if (this.lexicon.isWord(path, found)) this.endWord(found.from);
      path.length = length;
    }
  }

  /** Goes through some words that all start with the path. */
  private scan(from: number, to: number): void {
    const { automaton, path, cursor, depths } = this;
    const { length } = path;
    this.passed += to - from;
    cursor.moveTo(from);
    for (let deadEnd = NO_LIMIT; cursor.nextSharingLess(deadEnd, to);) {
      const word = cursor.index;
      let at = cursor.readOver(path, deadEnd);
      if (at >= deadEnd) continue;
      const { bytes, length: wordLength } = path;
      while (at < wordLength && isContinuation(bytes[at])) at--;
      for (deadEnd = NO_LIMIT; at < wordLength; at = path.length) {
        path.length = at + charSize(bytes[at]);
        if (!automaton.step(depths[at], codePointAt(bytes, at))) {
          deadEnd = path.length;
          break;
        }
        if (this.arrive(at))
          this.add(word, this.lexicon.endOfPrefix(path.copy(0, path.length), word, to));
      }
      if (deadEnd === NO_LIMIT) this.endWord(word);
    }
    path.length = length;
  }

  /**
   * Call it when the path has grown by a letter. Returns whether it is now a cheaper prefix match.
   */
  private arrive(before: number): boolean {
    const { depths, costs, path } = this;
    const cost = this.automaton.prefixCost((depths[path.length] = depths[before] + 1));
    costs[path.length] = Math.min(cost, costs[before]);
    return cost < costs[before];
  }

  private add(from: number, to: number): void {
    this.spans.push({ from, to, cost: this.costs[this.path.length] });
  }

  private endWord(word: number): void {
    const { length } = this.path;
    const cost = this.automaton.wordCost(this.depths[length]);
    if (cost < this.costs[length]) this.spans.push({ from: word, to: word + 1, cost });
  }
}
