import type { MatchedRow } from '../rank/merge.js';
import { mergeWithEqualLabelOnTop } from '../rank/overrides/equal-label.js';
import { mergeWithPinnedFirst } from '../rank/overrides/pinned.js';
import type { Run } from '../rank/run.js';

/** Rows `from` up to `to` of results that have no sections. The `pinned` rows are in `runs` too. */
export function selectPage(pinned: Run[], runs: Run[], from: number, to: number): MatchedRow[] {
  if (pinned.length > 0) return mergeWithPinnedFirst(pinned, runs, from, to);
  return mergeWithEqualLabelOnTop(runs, from, to);
}
