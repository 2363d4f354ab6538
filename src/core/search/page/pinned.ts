// Pinned rows go to the front. All the others keep the order that they would have had without them.
import { IntList } from '../../base/int-list.js';
import type { Records } from '../../rows/records.js';
import { pinnedGrade, TOP_ROWS } from '../rank/order.js';
import type { Ranking } from '../rank/ranking.js';
import type { Run } from '../rank/run.js';
import type { StoredRecord } from '../../segment.js';
import { mergeRuns, type Match } from './merge.js';
import { selectPage } from './select.js';

/** A run of one row for each of the `pinned` that matches, with a grade that keeps their order. */
export function findPinned(pinned: StoredRecord[], rankings: Ranking[]): Run[] {
  if (pinned.length === 0) return [];
  const found = rankings.map((ranking) => {
    const own = pinned.filter(({ segment }) => segment === ranking.segment);
    return ranking.runsOf(own.map(({ record }) => record));
  });
  const inOrder = pinned.map(({ segment, record }) =>
    found[rankings.findIndex((ranking) => ranking.segment === segment)].get(record),
  );
  const runs = [...new Set(inOrder)].filter((run) => run !== undefined);
  return runs.map((run, i) => ({ ...run, grade: pinnedGrade(run.grade, runs.length - i) }));
}

/** `selectPage`, with the pinned rows first. */
export function selectPinnedPage(pinned: Run[], runs: Run[], from: number, to: number): Match[] {
  const first = mergeRuns(pinned, 0, Infinity);
  const isPinned = testOf(first);
  // The top rows have a rule of their own, so they are settled before any is taken out.
  const top = selectPage(runs, 0, TOP_ROWS);
  first.push(...top.filter(({ run, record }) => !isPinned(run.records, record)));
  const others = without(runs, first, to);
  return [...first.slice(from, to), ...mergeRuns(others, from - first.length, to - first.length)];
}

/** Runs that have each row once, and the pinned ones ahead of all others. */
export function withPinned(pinned: Run[], runs: Run[]): Run[] {
  return [...pinned, ...without(runs, mergeRuns(pinned, 0, Infinity), Infinity)];
}

/** The first `count` rows of each run, but for `rows`. */
function without(runs: Run[], rows: Match[], count: number): Run[] {
  const isLeftOut = testOf(rows);
  return runs.map((run) => {
    const { records, names } = run;
    const kept = new IntList();
    for (let i = 0; i < Math.min(names.length, count); i++) {
      const name = names.at(i);
      if (!isLeftOut(records, records.ownerOf(name))) kept.push(name);
    }
    return { ...run, names: kept };
  });
}

function testOf(rows: Match[]): (records: Records, record: number) => boolean {
  const bySegment = new Map<Records, Set<number>>();
  for (const { run, record } of rows) {
    bySegment.set(run.records, (bySegment.get(run.records) ?? new Set<number>()).add(record));
  }
  return (records, record) => bySegment.get(records)?.has(record) ?? false;
}
