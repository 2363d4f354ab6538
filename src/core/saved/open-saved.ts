import { hashSlice } from '../base/bytes.js';
import type { Steps } from '../base/steps.js';
import { mergeSegments } from '../indexing/build-segment.js';
import { LiveIndex } from '../live-index.js';
import type { Layout } from '../rows/table.js';
import { Segment, type SegmentData } from '../segment.js';
import { describeFolding } from '../text/describe-folding.js';
import { unpack } from './unpack.js';

/** The manifest of a saved index. */
export interface Saved {
  layout: Layout;
  nextPosition: number;
  /** Every character beyond ASCII in the searched columns, and a hash of how they were folded. */
  alphabet: string;
  folding: number;
  segments: SegmentData[];
}

export function hashFolding(alphabet: string): number {
  const bytes = new TextEncoder().encode(describeFolding(alphabet));
  return hashSlice({ bytes, start: 0, end: bytes.length });
}

export function* open(bytes: Uint8Array): Steps<LiveIndex> {
  const saved = unpack(bytes) as Saved;
  const { layout } = saved;
  const segments = saved.segments.map((data) => {
    // Removing a record writes to these two, and the caller's bytes must stay as they are.
    const trie = { ...data.trie, totals: data.trie.totals.slice() };
    return new Segment(layout, { ...data, trie, alive: data.alive?.slice() });
  });
  // Words folded by other Unicode tables could be missed by a query, so they are folded again.
  const isCurrent = segments.length === 0 || saved.folding === hashFolding(saved.alphabet);
  const current = isCurrent ? segments : [yield* mergeSegments(layout, segments)];
  return new LiveIndex(layout, current, saved.nextPosition);
}
