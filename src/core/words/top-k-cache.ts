import { FIRST_PAGE_SIZE } from '../limits.js';

export const UNKNOWN = -1;
export const KIND_BITS = 4;

/**
 * For the prefix of each trie node, the total and the first page that the ordinary search found.
 */
export interface TopKCache {
  /** The records that match and have not been removed; `UNKNOWN` until the node is first asked. */
  totals: Int32Array;
  /**
   * `FIRST_PAGE_SIZE` entries a node, as `name << KIND_BITS | kind`; -1 where there are fewer.
   * The kind is an index into `CACHED_KINDS` of segment-search.ts.
   */
  best: Int32Array;
}

export function emptyTopKCache(nodeCount: number): TopKCache {
  const totals = new Int32Array(nodeCount).fill(UNKNOWN);
  return { totals, best: new Int32Array(nodeCount * FIRST_PAGE_SIZE) };
}
