import { bisect } from '../base/bisect.js';
import { emptyBits, setBit, type BitSet } from '../base/bit-set.js';
import { ByteList } from '../base/bytes.js';
import { charSize, codePointAt, encodeCode } from '../base/utf8.js';
import { DETAIL_MARK, PLACE_BITS, type Lexicon, type WordSpan } from './lexicon.js';
import type { TopKCache } from './top-k-cache.js';

export const NO_NODE = -1;
/** With a posting for one name in 32, a set of bits is no larger than the postings are. */
const DENSE_SHARE = 32;
/** Fewer are scanned so quickly that a set is not worth its memory. */
const MIN_DENSE_POSTINGS = 50_000;

/**
 * A node for each broad prefix, with its cached top-k, and an edge for each character that follows
 * such a prefix. Nodes are numbered breadth first, from the root at 0. A short list has none.
 */
export interface TrieData extends TopKCache {
  /** Each node's edges lie side by side, sorted by character. One more entry than there are nodes. */
  firstEdge: Int32Array;
  /** For each edge: its character, its first word, and the node that it leads to, if any. */
  characters: Int32Array;
  firstWords: Int32Array;
  targets: Int32Array;
  /** All the names of the broadest first letters, so that `san j` need not scan every j. Made at first use. */
  dense: { node: number; names: BitSet }[];
}

/** The words that start with some prefix, and its node. */
export interface PrefixSpan extends WordSpan {
  node: number;
}

const NOTHING: PrefixSpan = { from: 0, to: 0, node: NO_NODE };

/** The lexicon's key for a word of a detail. */
export function asDetail(word: ByteList): ByteList {
  const marked = new ByteList(word.length + 2);
  marked.push(DETAIL_MARK);
  marked.append(word.bytes, 0, word.length);
  return marked;
}

function namesIn(postings: Int32Array, nameCount: number): BitSet {
  const names = emptyBits(nameCount);
  for (let i = 0; i < postings.length; i++) setBit(names, postings[i] >> PLACE_BITS);
  return names;
}

export class Trie {
  readonly root: PrefixSpan;

  constructor(
    readonly data: TrieData,
    private readonly lexicon: Lexicon,
    private readonly nameCount: number,
  ) {
    this.root = { from: 0, to: lexicon.words.count, node: data.totals.length > 0 ? 0 : NO_NODE };
  }

  /** Finds `prefix`, going on from `known`, which is what its first `depth` bytes found. */
  find(prefix: ByteList, known = this.root, depth = 0): PrefixSpan {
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

  /** `find`, for a prefix that has a node. */
  findNode({ bytes, length }: ByteList): PrefixSpan | undefined {
    let found = this.root;
    for (let at = 0; at < length && found.node !== NO_NODE; at += charSize(bytes[at])) {
      const edge = this.edgeOf(found.node, codePointAt(bytes, at));
      found = edge < 0 ? NOTHING : this.follow(found, edge);
    }
    return found.node === NO_NODE ? undefined : found;
  }

  /** The words of details that start with `prefix`. */
  findInDetails(prefix: ByteList): WordSpan {
    return this.find(asDetail(prefix));
  }

  /** The names with a word that starts as `word` does, if that letter is a broad one. */
  namesWithInitial(word: ByteList): BitSet | undefined {
    const { data, lexicon, root, nameCount } = this;
    const edge = root.node === NO_NODE ? -1 : this.edgeOf(root.node, codePointAt(word.bytes, 0));
    if (edge < 0) return undefined;
    const span = this.follow(root, edge);
    const known = data.dense.find(({ node }) => node === span.node);
    if (known) return known.names;

    const postings = lexicon.postingsOf(span);
    if (postings.length < Math.max(MIN_DENSE_POSTINGS, nameCount / DENSE_SHARE)) return undefined;
    const names = namesIn(postings, nameCount);
    data.dense.push({ node: span.node, names });
    return names;
  }

  /** Every node below the root, with its prefix, which is valid until the next. */
  *nodes(parent = this.root, prefix = new ByteList()): Generator<[PrefixSpan, ByteList]> {
    if (parent.node === NO_NODE) return;
    const { firstEdge, characters, targets } = this.data;
    const { length } = prefix;
    for (let edge = firstEdge[parent.node]; edge < firstEdge[parent.node + 1]; edge++) {
      if (targets[edge] === NO_NODE) continue;
      const found = this.follow(parent, edge);
      prefix.length = length;
      encodeCode(characters[edge], prefix);
      yield [found, prefix];
      yield* this.nodes(found, prefix);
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

  private follow(parent: PrefixSpan, edge: number): PrefixSpan {
    const { firstEdge, firstWords, targets } = this.data;
    const to = edge + 1 < firstEdge[parent.node + 1] ? firstWords[edge + 1] : parent.to;
    return { from: firstWords[edge], to, node: targets[edge] };
  }
}
