// What matching hands to ranking: names, and how each one matched. What that is worth is not known here.
import type { BitSet } from '../../base/bit-set.js';
import { IntList } from '../../base/int-list.js';
import { ALIAS, LABEL, SPELLED_OUT, type Records } from '../../rows/records.js';
import type { Folded } from '../../text/folded.js';
import type { Hit } from '../../types.js';
import type { Mark } from './align.js';

export type MatchKind =
  /** The name is the query. */
  | 'equal'
  /** The value of a `search` column is the query. */
  | 'code'
  /** The name starts with the query. */
  | 'starts'
  /** Each word of the query starts a word of the name or of a `search` column. */
  | 'words'
  /** The name is the first or the last words of the query, and the detail has the others. */
  | 'equalWithDetail'
  /** The same, and those others are whole words. */
  | 'equalWithWholeDetail'
  /** Some words of the query are only in the detail. */
  | 'wordsWithDetail'
  /** As `equal`, `words` and `wordsWithDetail`, once an abbreviation or a synonym stands in. */
  | 'equivalent'
  | 'equivalentWords'
  | 'equivalentWithDetail'
  /** The detail has all the words, and no name of the list does. */
  | 'detail'
  /** With typos, or some other liberty that has a cost. */
  | 'fuzzy';

export interface Way {
  kind: MatchKind;
  /** Of a fuzzy match, in hundredths of a typo. */
  cost?: number;
  /** Finds what matched in a row's text, where the query's own words would not show it. */
  mark?: (row: Folded, source: number) => { marks: Mark[]; by?: Hit['matchedBy'] };
}

/** The names of one source that match in one way: in any order, and perhaps with repeats. */
export interface NameList {
  way: Way;
  source: number;
  /** Very many labels come as a bit each. */
  names: IntList | BitSet;
}

/** The names that a query finds in one segment. Ranking takes the lists over, and changes them. */
export class Matches {
  readonly lists: NameList[] = [];

  constructor(readonly records: Records) {}

  collector(way: Way): Collector {
    return new Collector(this, way);
  }

  /** Takes over a list of names from any source, and parts it into one for each. */
  addNames(way: Way, names: IntList): void {
    const { count, firstAlias, nameCount } = this.records;
    if (firstAlias < nameCount)
      this.lists.push({ way, source: ALIAS, names: names.moveFrom(firstAlias) });
    if (count < firstAlias)
      this.lists.push({ way, source: SPELLED_OUT, names: names.moveFrom(count) });
    this.lists.push({ way, source: LABEL, names });
  }

  addLabels(way: Way, labels: BitSet): void {
    this.lists.push({ way, source: LABEL, names: labels });
  }
}

/** Deals the names that match in one way into a list for each source. */
export class Collector {
  private readonly bySource: (IntList | undefined)[] = [undefined, undefined, undefined];

  constructor(
    private readonly matches: Matches,
    private readonly way: Way,
  ) {}

  add(name: number): void {
    this.listOf(this.matches.records.sourceOf(name)).push(name);
  }

  listOf(source: number): IntList {
    return this.bySource[source] ?? this.open(source);
  }

  private open(source: number): IntList {
    const names = (this.bySource[source] = new IntList());
    this.matches.lists.push({ way: this.way, source, names });
    return names;
  }
}
