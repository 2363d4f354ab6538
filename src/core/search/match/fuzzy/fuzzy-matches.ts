import { IntList } from '../../../base/int-list.js';
import type { Records } from '../../../rows/records.js';
import type { Folded } from '../../../text/folded.js';
import { Matches, type Collector, type MatchKind } from '../matches.js';
import { costOfName } from './costs.js';
import { explainFit, type Fit } from './alignment.js';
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

  /** What goes into the list for a match that costs too much is lost. */
  listFor(source: number, { cost, usesDetail }: Omit<Fit, 'placements'>): IntList {
    const { reading } = this;
    const { isEquivalent, maxCost = Infinity } = reading;
    const ownCost = cost - costOfName(source, true);
    if (ownCost > maxCost) return new IntList();

    // An equivalent is as good as its word, so it has a kind and no cost.
    const inPart = usesDetail ? 'equivalentWithDetail' : 'equivalentWords';
    const kind = !isEquivalent ? 'fuzzy' : ownCost === 0 ? 'equivalent' : inPart;
    const key = isEquivalent ? kind : cost;
    const collectors = (this.collectors ??= new Map());
    if (!collectors.has(key)) {
      const mark = (row: Folded, source: number) => explainFit(reading, row, source);
      collectors.set(key, this.collector({ kind, cost: isEquivalent ? undefined : cost, mark }));
    }
    return collectors.get(key)!.listOf(source);
  }
}
