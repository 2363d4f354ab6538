import { emptyBits, setBit, type BitSet } from '../base/bit-set.js';
import { ByteList } from '../base/bytes.js';
import { IntList } from '../base/int-list.js';
import type { Steps } from '../base/steps.js';
import { charSize, codePointAt } from '../base/utf8.js';
import type { Records } from '../rows/records.js';
import { GradedNames } from './graded-names.js';
import { PLACE_BITS, type Lexicon, type Span } from './lexicon.js';
import { mergeRuns } from './merge.js';
import { GRADES } from './ranking.js';

/** A prefix with fewer postings is counted and ranked in microseconds, and needs no node. */
const MIN_POSTINGS = 512;
/** Bounds the build when a million labels start alike. */
const MAX_DEPTH = 12;
/** With a posting for one name in 32, a set of bits is no larger than the postings are. */
const DENSE_SHARE = 32;
const BEST_COUNT = 32;
const GRADE_BITS = 4;
const ROOT = 0;
const NODES_PER_STEP = 8;

/**
 * A node for each broad prefix, holding the answer to it. Nodes are in breadth-first order, so the
 * children of a node lie side by side, sorted by character.
 */
export interface TrieData {
  characters: Int32Array;
  /** One more entry than there are nodes. */
  firstChild: Int32Array;
  /** The node's words, as `from` and `to`. */
  spans: Int32Array;
  /** The records that match the prefix and have not been removed. */
  totals: Int32Array;
  /** `BEST_COUNT` entries a node, as `name << GRADE_BITS | grade`; -1 where there are fewer. */
  best: Int32Array;
  /** All the names of the broadest first letters, so that `san j` need not scan every j. */
  dense: { node: number; names: BitSet }[];
}

export interface Found extends Span {
  /** The node of the whole prefix, or -1. */
  node: number;
}

export class Trie {
  constructor(
    readonly data: TrieData,
    private readonly lexicon: Lexicon,
  ) {}

  /** The words that start with `prefix`. `within` is any span known to hold them all. */
  find(prefix: ByteList, within: Span): Found {
    const { bytes, length } = prefix;
    let node = ROOT;
    let at = 0;
    for (; at < length; at += charSize(bytes[at])) {
      const child = this.child(node, codePointAt(bytes, at));
      if (child < 0) break;
      node = child;
    }
    const from = Math.max(this.data.spans[node * 2], within.from);
    const to = Math.min(this.data.spans[node * 2 + 1], within.to);
    if (at === length) return { from, to, node };
    const span = this.lexicon.narrow(prefix, { from, to });
    return { from: span.from, to: span.to, node: -1 };
  }

  /** The names with a word that starts as `word` does, if that letter is a broad one. */
  namesWithInitial(word: ByteList): BitSet | undefined {
    const node = this.child(ROOT, codePointAt(word.bytes, 0));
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
    for (let at = start, node = ROOT; at < end; at += charSize(bytes[at])) {
      node = this.child(node, codePointAt(bytes, at));
      if (node < 0) return;
      nodes.add(node);
    }
  }

  private child(node: number, code: number): number {
    const { characters, firstChild } = this.data;
    const end = firstChild[node + 1];
    let child = firstChild[node];
    while (child < end && characters[child] < code) child++;
    return child < end && characters[child] === code ? child : -1;
  }
}

export function* buildTrie(lexicon: Lexicon, records: Records): Steps<TrieData> {
  const nodes = [{ prefix: new ByteList(), code: 0, depth: 0, span: lexicon.everything }];
  const firstChild = new IntList();
  for (const { prefix, depth, span } of nodes) {
    firstChild.push(nodes.length);
    if (depth === MAX_DEPTH || lexicon.postings.length < MIN_POSTINGS) continue;
    lexicon.forEachBranch(prefix, span, (branch, code) => {
      if (lexicon.firstPosting(branch.to) - lexicon.firstPosting(branch.from) < MIN_POSTINGS)
        return;
      const extended = new ByteList();
      extended.append(prefix.bytes, 0, prefix.length);
      nodes.push({ prefix: extended, code, depth: depth + 1, span: branch });
    });
    if (firstChild.length % NODES_PER_STEP === 0) yield 0;
  }
  firstChild.push(nodes.length);

  // Each node keeps what the ordinary search finds, so the two cannot disagree.
  const totals = new Int32Array(nodes.length);
  const best = new Int32Array(nodes.length * BEST_COUNT).fill(-1);
  const dense: TrieData['dense'] = [];
  const names = new GradedNames(records);
  for (let node = 1; node < nodes.length; node++) {
    const { prefix, depth, span } = nodes[node];
    const [from, to] = [lexicon.firstPosting(span.from), lexicon.firstPosting(span.to)];
    names.clear();
    names.addPostings(lexicon.postings, from, lexicon.endOfWholeWord(prefix, span), to);
    totals[node] = names.settle(undefined, BEST_COUNT);
    if (depth === 1 && (to - from) * DENSE_SHARE >= records.nameCount) {
      dense.push({ node, names: namesIn(lexicon.postings, from, to, records.nameCount) });
    }
    mergeRuns(names.addRunsTo([]), 0, BEST_COUNT).forEach(({ name, run }, i) => {
      best[node * BEST_COUNT + i] = (name << GRADE_BITS) | GRADES.indexOf(run.grade);
    });
    if (depth < 3 || node % NODES_PER_STEP === 0) yield node / nodes.length;
  }

  return {
    characters: Int32Array.from(nodes, (node) => node.code),
    firstChild: firstChild.toArray(),
    spans: Int32Array.from(nodes.flatMap(({ span }) => [span.from, span.to])),
    totals,
    best,
    dense,
  };
}

function namesIn(postings: Int32Array, from: number, to: number, nameCount: number): BitSet {
  const names = emptyBits(nameCount);
  for (let i = from; i < to; i++) setBit(names, postings[i] >> PLACE_BITS);
  return names;
}
