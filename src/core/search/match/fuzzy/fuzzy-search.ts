import { hasBit, type BitSet } from '../../../base/bit-set.js';
import type { IntList } from '../../../base/int-list.js';
import type { Segment } from '../../../segment.js';
import type { Matches } from '../matches.js';
import { Budget } from './budget.js';
import { COSTS } from './costs.js';
import { FuzzyMatcher } from './fuzzy-matcher.js';
import type { FuzzyMatches } from './fuzzy-matches.js';
import type { Reading } from './pattern.js';

/** Beyond this many rows, one word is as common as another. */
const MAX_COUNTED = 1024;

/** Tries the readings of one query on all segments, within one budget. */
export class FuzzySearch {
  private readonly matchers: FuzzyMatcher[];

  constructor(
    segments: readonly Segment[],
    private readonly allowed: (BitSet | undefined)[],
    size: number,
  ) {
    const budget = new Budget(size);
    this.matchers = segments.map((segment, i) => new FuzzyMatcher(segment, allowed[i], budget));
  }

  /** For each segment, what each reading finds. */
  match(readings: Reading[]): Matches[][] {
    const bySegment = this.matchers.map((): Matches[] => []);
    for (const reading of readings) {
      const found = this.matchers.map((matcher) => matcher.match(reading));
      if (reading.dropped) this.chargeForBeingCommon(found);
      found.forEach((matches, i) => bySegment[i].push(matches));
    }
    return bySegment;
  }

  /** In `kenneth griffey`, the word that finds fewer rows is the one to keep. A whole name tells enough. */
  private chargeForBeingCommon(found: FuzzyMatches[]): void {
    const rows = found.reduce((sum, matches, i) => sum + countRecords(matches, this.allowed[i]), 0);
    const doublings = Math.floor(Math.log2(Math.min(rows, MAX_COUNTED)));
    for (const way of found.flatMap(({ withRest }) => withRest)) {
      way.cost! += Math.max(doublings, 0) * COSTS.commonAfterDropping;
    }
  }
}

function countRecords({ lists, records }: Matches, allowed: BitSet | undefined): number {
  const rows = new Set<number>();
  for (const { names } of lists) {
    for (let i = 0; i < names.length && rows.size < MAX_COUNTED; i++) {
      const record = records.ownerOf((names as IntList).at(i));
      if (!allowed || hasBit(allowed, record)) rows.add(record);
    }
  }
  return rows.size;
}
