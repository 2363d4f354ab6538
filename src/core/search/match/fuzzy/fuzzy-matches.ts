import type { IntList } from '../../../base/int-list.js';
import type { Records } from '../../../rows/records.js';
import type { Folded } from '../../../text/folded.js';
import { Matches, type Collector, type MatchKind } from '../matches.js';
import { fit } from './fit.js';
import type { Reading } from './pattern.js';

/** The names that one reading finds in one segment, in a list for each cost. */
export class FuzzyMatches extends Matches {
  private collectors?: Map<number | MatchKind, Collector>;

  constructor(
    records: Records,
    readonly reading: Reading,
  ) {
    super(records);
  }

  listFor(source: number, cost: number, usesDetail = false): IntList {
    const { reading } = this;
    const kind = reading.isEquivalent ? kindOfEquivalent(cost, usesDetail) : 'fuzzy';
    // An equivalent is as good as its word, so it has a kind and no cost.
    const key = reading.isEquivalent ? kind : cost;
    const collectors = (this.collectors ??= new Map());
    if (!collectors.has(key)) {
      const mark = (row: Folded, source: number) =>
        fit(reading, row, source)?.marks.sort((a, b) => a.from - b.from) ?? [];
      collectors.set(
        key,
        this.collector({ kind, cost: kind === 'fuzzy' ? cost : undefined, mark }),
      );
    }
    return collectors.get(key)!.listOf(source);
  }
}

function kindOfEquivalent(cost: number, usesDetail: boolean): MatchKind {
  if (usesDetail) return 'equivalentWithDetail';
  return cost === 0 ? 'equivalent' : 'equivalentWords';
}
