import { bisect } from '../base/bisect.js';
import type { BitSet } from '../base/bit-set.js';
import { ByteList } from '../base/bytes.js';
import { charSize, codePointAt } from '../base/utf8.js';
import type { GradedNames } from '../search/graded-names.js';
import { DETAIL_MARK, type Lexicon, type Span } from './lexicon.js';

export const BEST_COUNT = 32;
export const GRADE_BITS = 4;
export const NO_NODE = -1;

/**
 * A node for each broad prefix, holding the answer to it, and an edge for each character that
 * follows such a prefix. Node 0 is the root; a short list has no nodes at all.
 */
export interface TrieData {
  /** Each node's edges lie side by side, sorted by character. One more entry than there are nodes. */
  firstEdge: Int32Array;
  /** For each edge: its character, its first word, and the node that it leads to, if any. */
  characters: Int32Array;
  firstWords: Int32Array;
  targets: Int32Array;
  /** The records that match a node's prefix and have not been removed. */
  totals: Int32Array;
  /** `BEST_COUNT` entries a node, as `name << GRADE_BITS | grade`; -1 where there are fewer. */
  best: Int32Array;
  /** All the names of the broadest first letters, so that `san j` need not scan every j. */
  dense: { node: number; names: BitSet }[];
}

/** The words that start with some prefix, and its node. */
export interface Found extends Span {
  node: number;
}

const NOTHING: Found = { from: 0, to: 0, node: NO_NODE };

export class Trie {
  readonly root: Found;

  constructor(
    readonly data: TrieData,
    private readonly lexicon: Lexicon,
  ) {
    this.root = { from: 0, to: lexicon.words.count, node: data.totals.length > 0 ? 0 : NO_NODE };
  }

  /** Finds `prefix`, going on from `known`, which is what its first `depth` bytes found. */
  find(prefix: ByteList, known = this.root, depth = 0): Found {
    const { bytes, length } = prefix;
    for (; depth < length && known.node !== NO_NODE; depth += charSize(bytes[depth])) {
      const edge = this.edgeOf(known.node, codePointAt(bytes, depth));
      if (edge < 0) return NOTHING;
      known = this.follow(known, edge);
    }
    if (depth === length) return known;
    const from = this.lexicon.words.seek(prefix, known.from, known.to);
    if (from < 0) return NOTHING;
    return { from, to: this.lexicon.endOfPrefix(prefix, from, known.to), node: NO_NODE };
  }

  /** The words of details that start with `prefix`. */
  findInDetails(prefix: ByteList): Span {
    const marked = new ByteList(prefix.length + 2);
    marked.push(DETAIL_MARK);
    marked.append(prefix.bytes, 0, prefix.length);
    return this.find(marked);
  }

  /** The names with a word that starts as `word` does, if that letter is a broad one. */
  namesWithInitial(word: ByteList): BitSet | undefined {
    const node = this.childOf(this.root.node, codePointAt(word.bytes, 0));
    return this.data.dense.find((entry) => entry.node === node)?.names;
  }

  addBest(node: number, names: GradedNames): void {
    const { best } = this.data;
    for (let i = node * BEST_COUNT; i < (node + 1) * BEST_COUNT && best[i] >= 0; i++) {
      names.lists[best[i] & ((1 << GRADE_BITS) - 1)].push(best[i] >> GRADE_BITS);
    }
  }

  /** Adds the nodes of all the prefixes of a word to `nodes`. */
  collectPath(bytes: Uint8Array, start: number, end: number, nodes: Set<number>): void {
    for (let at = start, { node } = this.root; at < end; at += charSize(bytes[at])) {
      node = this.childOf(node, codePointAt(bytes, at));
      if (node === NO_NODE) return;
      nodes.add(node);
    }
  }

  private childOf(node: number, code: number): number {
    const edge = node === NO_NODE ? -1 : this.edgeOf(node, code);
    return edge < 0 ? NO_NODE : this.data.targets[edge];
  }

  private edgeOf(node: number, code: number): number {
    const { firstEdge, characters } = this.data;
    const edge = bisect(firstEdge[node], firstEdge[node + 1], (i) => characters[i] < code);
    return edge < firstEdge[node + 1] && characters[edge] === code ? edge : -1;
  }

  private follow(parent: Found, edge: number): Found {
    const { firstEdge, firstWords, targets } = this.data;
    const to = edge + 1 < firstEdge[parent.node + 1] ? firstWords[edge + 1] : parent.to;
    return { from: firstWords[edge], to, node: targets[edge] };
  }
}
