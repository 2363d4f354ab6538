import { hashSlice } from '../base/bytes.js';
import type { Steps } from '../base/steps.js';
import { mergeSegments } from '../indexing/build-segment.js';
import { LiveIndex } from '../live-index.js';
import type { Layout } from '../rows/table.js';
import { Segment, type SegmentData } from '../segment.js';
import { describeFolding, FOLDING_SINCE, RULES_VERSION } from '../text/describe-folding.js';
import { emptyTopKCache } from '../words/top-k-cache.js';
import { unpack } from './unpack.js';

/** The manifest of a saved index. */
export interface Saved {
  layout: Layout;
  /** The position that the next added row gets. */
  nextPosition: number;
  /** Every character beyond ASCII in the searched columns, and a hash of how they were folded. */
  alphabet: string;
  folding: number;
  segments: SegmentData[];
}

export function hashFolding(alphabet: string, rulesVersion = RULES_VERSION): number {
  const bytes = new TextEncoder().encode(describeFolding(alphabet, rulesVersion));
  return hashSlice({ bytes, start: 0, end: bytes.length });
}

/** The version of the rules that wrote it, if this machine folds its words as the writer did. */
function rulesVersionOf({ alphabet, folding }: Saved): number | undefined {
  for (let version = RULES_VERSION; version >= FOLDING_SINCE; version--) {
    if (folding === hashFolding(alphabet, version)) return version;
  }
  return undefined;
}

export function* open(bytes: Uint8Array): Steps<LiveIndex> {
  const saved = unpack(bytes) as Saved;
  const { layout } = saved;
  const version = rulesVersionOf(saved);
  const segments = saved.segments.map((data) => {
    const { totals } = data.trie;
    // Removing a record writes to `totals` and `alive`, and the caller's bytes must stay as they
    // are. A top-k cache that was saved under older rules of order is dropped, and filled again on
    // use.
    const topK =
      version === RULES_VERSION ? { totals: totals.slice() } : emptyTopKCache(totals.length);
    const trie = { ...data.trie, ...topK };
    return new Segment(layout, { ...data, trie, alive: data.alive?.slice() });
  });
  // Words folded by other Unicode tables could be missed by a query, so they are folded again.
  const isUsable = segments.length === 0 || version !== undefined;
  const current = isUsable ? segments : [yield* mergeSegments(layout, segments)];
  return new LiveIndex(layout, current, saved.nextPosition);
}
