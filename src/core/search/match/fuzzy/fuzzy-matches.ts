import { IntList } from '../../../base/int-list.js';
import type { Records } from '../../../rows/records.js';
import type { Folded } from '../../../text/folded.js';
import { Matches, type Collector, type MatchKind, type Way } from '../matches.js';
import { costOfName } from './costs.js';
import { fit, marksOfFit, type Fit } from './fit.js';
import type { Reading } from './pattern.js';

type Outcome = Omit<Fit, 'placements'>;

/** The names that one reading finds in one segment, in a list for each cost. */
export class FuzzyMatches extends Matches {
  /** The ways of the names that have words left over. */
  readonly withRest: Way[] = [];
  private collectors?: Map<number | MatchKind, Collector>;

  constructor(
    records: Records,
    readonly reading: Reading,
  ) {
    super(records);
  }

  /** What goes into the list for a match that costs too much is lost. */
  listFor(source: number, outcome: Outcome): IntList {
    const { reading } = this;
    const { cost, hasRest } = outcome;
    if (cost - costOfName(source, true) > (reading.maxCost ?? Infinity)) return new IntList();

    // An equivalent is as good as its word, so it has a kind and no cost.
    const kind = reading.isEquivalent ? kindOfEquivalent(source, outcome) : 'fuzzy';
    const key = reading.isEquivalent ? kind : cost * 2 + Number(hasRest);
    const collectors = (this.collectors ??= new Map());
    if (!collectors.has(key)) {
      const mark = (row: Folded, source: number) => {
        const best = fit(reading, row, source);
        return best ? marksOfFit(best) : [];
      };
      const way = { kind, cost: reading.isEquivalent ? undefined : cost, mark };
      if (hasRest) this.withRest.push(way);
      collectors.set(key, this.collector(way));
    }
    return collectors.get(key)!.listOf(source);
  }
}

function kindOfEquivalent(source: number, { cost, usesDetail }: Outcome): MatchKind {
  if (cost === costOfName(source, true)) return 'equivalent';
  return usesDetail ? 'equivalentWithDetail' : 'equivalentWords';
}
