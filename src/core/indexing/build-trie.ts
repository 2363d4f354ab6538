import { emptyBits, setBit, type BitSet } from '../base/bit-set.js';
import { ByteList } from '../base/bytes.js';
import { IntList } from '../base/int-list.js';
import type { Steps } from '../base/steps.js';
import type { Records } from '../rows/records.js';
import { GradedNames } from '../search/graded-names.js';
import { DETAIL_MARK, PLACE_BITS, type Lexicon, type Span } from '../words/lexicon.js';
import { mergeRuns } from '../search/merge.js';
import { GRADES } from '../search/ranking.js';
import { BEST_COUNT, GRADE_BITS, NO_NODE, type TrieData } from '../words/trie.js';

/** A prefix with fewer postings is counted and ranked in microseconds, and needs no node. */
const MIN_POSTINGS = 512;
/** Bounds the build when a million labels start alike. */
const MAX_DEPTH = 12;
/** With a posting for one name in 32, a set of bits is no larger than the postings are. */
const DENSE_SHARE = 32;
/** Fewer are scanned in a tenth of a millisecond, which is not worth a set's memory. */
const MIN_DENSE_POSTINGS = 80_000;
const NODES_PER_STEP = 8;

interface Node {
  prefix: ByteList;
  depth: number;
  span: Span;
}

export function* buildTrie(lexicon: Lexicon, records: Records): Steps<TrieData> {
  const root = { prefix: new ByteList(), depth: 0, span: { from: 0, to: lexicon.words.count } };
  const nodes = lexicon.postings.length < MIN_POSTINGS ? [] : [root];
  const edges = yield* branchOut(lexicon, nodes);
  return { ...edges, ...(yield* answer(lexicon, records, nodes)) };
}

/** Breadth first, adding to `nodes` as it goes. */
function* branchOut(lexicon: Lexicon, nodes: Node[]) {
  const [firstEdge, characters, firstWords, targets] = Array.from(
    { length: 4 },
    () => new IntList(),
  );
  for (const { prefix, depth, span } of nodes) {
    firstEdge.push(targets.length);
    lexicon.forEachBranch(prefix, span, (branch, code) => {
      const size = lexicon.firstPosting(branch.to) - lexicon.firstPosting(branch.from);
      const isBroad = size >= MIN_POSTINGS && depth < MAX_DEPTH && code !== DETAIL_MARK;
      characters.push(code);
      firstWords.push(branch.from);
      targets.push(isBroad ? nodes.length : NO_NODE);
      if (isBroad)
        nodes.push({ prefix: prefix.copy(0, prefix.length), depth: depth + 1, span: branch });
    });
    if (firstEdge.length % NODES_PER_STEP === 0) yield 0;
  }
  firstEdge.push(targets.length);
  return {
    firstEdge: firstEdge.toArray(),
    characters: characters.toArray(),
    firstWords: firstWords.toArray(),
    targets: targets.toArray(),
  };
}

/** Each node keeps what the ordinary search finds, so the two cannot disagree. */
function* answer(lexicon: Lexicon, records: Records, nodes: Node[]) {
  const totals = new Int32Array(nodes.length);
  const best = new Int32Array(nodes.length * BEST_COUNT).fill(-1);
  const dense: TrieData['dense'] = [];
  const names = new GradedNames(records);
  for (let node = 1; node < nodes.length; node++) {
    const { prefix, depth, span } = nodes[node];
    const [from, to] = [lexicon.firstPosting(span.from), lexicon.firstPosting(span.to)];
    names.clear();
    names.addPrefix(lexicon, prefix, span);
    totals[node] = names.settle(undefined, BEST_COUNT);
    mergeRuns(names.runs(), 0, BEST_COUNT).forEach(({ name, run }, i) => {
      best[node * BEST_COUNT + i] = (name << GRADE_BITS) | GRADES.indexOf(run.grade);
    });
    if (depth === 1 && to - from >= Math.max(MIN_DENSE_POSTINGS, records.nameCount / DENSE_SHARE)) {
      dense.push({ node, names: namesIn(lexicon.postings, from, to, records.nameCount) });
    }
    if (depth < 3 || node % NODES_PER_STEP === 0) yield node / nodes.length;
  }
  return { totals, best, dense };
}

function namesIn(postings: Int32Array, from: number, to: number, nameCount: number): BitSet {
  const names = emptyBits(nameCount);
  for (let i = from; i < to; i++) setBit(names, postings[i] >> PLACE_BITS);
  return names;
}
