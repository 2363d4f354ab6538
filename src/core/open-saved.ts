import { mergeSegments } from './build-segment.js';
import { hashSlice } from './bytes.js';
import { unpack } from './container.js';
import { describeFolding } from './fold-rules.js';
import { LiveIndex } from './live-index.js';
import { Segment, type SegmentData } from './segment.js';
import type { Steps } from './steps.js';
import type { Layout } from './table.js';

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
