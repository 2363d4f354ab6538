// Pinned rows go to the front. All the others keep the order that they would have had without them.
import { emptyBits, hasBit, setBit, type BitSet } from '../../../base/bit-set.js';
import { IntList } from '../../../base/int-list.js';
import type { Records } from '../../../rows/records.js';
import { promoted } from '../match-quality.js';
import type { Ranking } from '../ranking.js';
import type { Run } from '../run.js';
import type { StoredRecord } from '../../../segment.js';
import { mergeRuns, type MatchedRow } from '../merge.js';
import { mergeWithEqualLabelOnTop, TOP_ROWS } from './equal-label.js';

/**
 * A run of one row for each of the `pinned` that matches, with a quality that keeps their order. A
 * row that is only a fuzzy match is not moved if there are exact matches.
 */
export function findPinned(pinned: StoredRecord[], rankings: Ranking[]): Run[] {
  if (pinned.length === 0) return [];
  const found = rankings.map((ranking) => {
    const own = pinned.filter(({ segment }) => segment === ranking.segment);
    return ranking.runsOf(own.map(({ record }) => record));
  });
  const inOrder = pinned.map(({ segment, record }) =>
    found[rankings.findIndex((ranking) => ranking.segment === segment)].get(record),
  );
  const isExact = ({ quality }: Pick<Run, 'quality'>) => quality.cost === undefined;
  const hasExact = rankings.some(({ lists }) => lists.some(isExact));
  const runs = [...new Set(inOrder)]
    .filter((run) => run !== undefined)
    .filter((run) => isExact(run) || !hasExact);
  return runs.map((run, i) => ({ ...run, quality: promoted(run.quality, runs.length - i) }));
}

/** Rows `from` up to `to`, with the pinned ones first. */
export function mergeWithPinnedFirst(
  pinned: Run[],
  runs: Run[],
  from: number,
  to: number,
): MatchedRow[] {
  const first = mergeRuns(pinned, 0, Infinity);
  // The equal-label override applies to the top rows, so they are chosen before any row is taken
  // out.
  const top = mergeWithEqualLabelOnTop(runs, 0, TOP_ROWS);
  const isPinned = ({ run, record }: MatchedRow) =>
    first.some((row) => row.record === record && row.run.records === run.records);
  first.push(...top.filter((row) => !isPinned(row)));
  const others = without(runs, first, to);
  return [...first.slice(from, to), ...mergeRuns(others, from - first.length, to - first.length)];
}

/** Runs that have each row once, and the pinned ones ahead of all others. */
export function withPinned(pinned: Run[], runs: Run[]): Run[] {
  return [...pinned, ...without(runs, mergeRuns(pinned, 0, Infinity), Infinity)];
}

/** At least the first `count` rows of each run, leaving out `rows`. */
function without(runs: Run[], rows: MatchedRow[], count: number): Run[] {
  const bySegment = new Map<Records, BitSet>();
  for (const { run, record } of rows) {
    if (!bySegment.has(run.records)) bySegment.set(run.records, emptyBits(run.records.count));
    setBit(bySegment.get(run.records)!, record);
  }
  return runs.map((run) => {
    const leftOut = bySegment.get(run.records);
    return leftOut ? { ...run, names: namesWithout(run, leftOut, count) } : run;
  });
}

function namesWithout({ records, names }: Run, leftOut: BitSet, count: number): IntList {
  const kept = new IntList();
  const length = Math.min(names.length, count);
  kept.reserve(length);
  for (let i = 0; i < length; i++) {
    const name = names.at(i);
    if (!hasBit(leftOut, records.ownerOf(name))) kept.push(name);
  }
  return kept;
}
