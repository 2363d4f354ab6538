import { ByteList } from '../base/bytes.js';
import { IntList } from '../base/int-list.js';
import type { Steps } from '../base/steps.js';
import { DETAIL_MARK, type Lexicon, type WordSpan } from '../words/lexicon.js';
import { emptyTopKCache } from '../words/top-k-cache.js';
import { NO_NODE, type TrieData } from '../words/trie.js';

/** A prefix with fewer postings is counted and ranked in microseconds, and needs no node. */
const MIN_POSTINGS = 512;
/** Bounds the build when a million labels start alike. */
const MAX_DEPTH = 12;
const NODES_PER_STEP = 32;

interface Node {
  prefix: ByteList;
  depth: number;
  span: WordSpan;
}

/** Builds the nodes and edges, breadth first. A node's top-k is cached at its first use. */
export function* buildTrie(lexicon: Lexicon): Steps<TrieData> {
  const root = { prefix: new ByteList(), depth: 0, span: { from: 0, to: lexicon.words.count } };
  const nodes: Node[] = lexicon.postings.length < MIN_POSTINGS ? [] : [root];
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
    ...emptyTopKCache(nodes.length),
    dense: [],
  };
}
