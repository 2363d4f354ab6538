import { IntList } from '../../../base/int-list.js';
import type { Records } from '../../../rows/records.js';
import type { Folded } from '../../../text/folded.js';
import { Matches, type Collector, type MatchKind } from '../matches.js';
import { costOfName } from './costs.js';
import { explainAlignment, type Alignment } from './alignment.js';
import type { QueryRewrite } from './pattern.js';

/** The names that one rewrite finds in one segment, in a list for each cost. */
export class FuzzyMatches extends Matches {
  private collectors?: Map<number | MatchKind, Collector>;

  constructor(
    records: Records,
    readonly rewrite: QueryRewrite,
  ) {
    super(records);
  }

  /** For a match over `maxCost`, it returns a list that is thrown away. */
  listFor(source: number, { cost, usesDetail }: Omit<Alignment, 'patternMatches'>): IntList {
    const { rewrite } = this;
    const { isEquivalent, maxCost = Infinity } = rewrite;
    const ownCost = cost - costOfName(source, true);
    if (ownCost > maxCost) return new IntList();

    // A synonym or an abbreviation ranks among the exact matches, so it has a kind and no cost.
    const inPart = usesDetail ? 'equivalentWithDetail' : 'equivalentWords';
    const kind = !isEquivalent ? 'fuzzy' : ownCost === 0 ? 'equivalent' : inPart;
    const key = isEquivalent ? kind : cost;
    const collectors = (this.collectors ??= new Map());
    if (!collectors.has(key)) {
      const highlight = (row: Folded, source: number) => explainAlignment(rewrite, row, source);
      collectors.set(
        key,
        this.collector({ kind, cost: isEquivalent ? undefined : cost, highlight }),
      );
    }
    return collectors.get(key)!.listOf(source);
  }
}
