// The output of matching: names, and how each one matched. Ranking decides what that is worth.
import type { BitSet } from '../../base/bit-set.js';
import { IntList } from '../../base/int-list.js';
import { ALIAS, LABEL, SPELLED_OUT, type Records } from '../../rows/records.js';
import type { Folded } from '../../text/folded.js';
import type { Hit } from '../../types.js';
import type { Highlight } from './align.js';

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
  /** With typos, or through some other rewrite that has a cost. */
  | 'fuzzy';

export interface MatchType {
  kind: MatchKind;
  /** Of a fuzzy match, in hundredths of a typo. */
  cost?: number;
  /** Finds what matched in a row's text, where the query's own words would not show it. */
  highlight?: (row: Folded, source: number) => { highlights: Highlight[]; by?: Hit['matchedBy'] };
}

/** The names of one source that match in one way: in any order, and perhaps with repeats. */
export interface NameList {
  type: MatchType;
  source: number;
  /** Very many labels come as a bit each. */
  names: IntList | BitSet;
}

/** The names that a query finds in one segment. Ranking takes the lists over, and changes them. */
export class Matches {
  readonly lists: NameList[] = [];

  constructor(readonly records: Records) {}

  collector(type: MatchType): Collector {
    return new Collector(this, type);
  }

  /** Takes over a list of names from any source, and splits it into one for each. */
  addNames(type: MatchType, names: IntList): void {
    const { count, firstAlias, nameCount } = this.records;
    if (firstAlias < nameCount)
      this.lists.push({ type, source: ALIAS, names: names.moveFrom(firstAlias) });
    if (count < firstAlias)
      this.lists.push({ type, source: SPELLED_OUT, names: names.moveFrom(count) });
    this.lists.push({ type, source: LABEL, names });
  }

  addLabels(type: MatchType, labels: BitSet): void {
    this.lists.push({ type, source: LABEL, names: labels });
  }
}

/** Sorts the names of one match type into a list for each source. */
export class Collector {
  private readonly bySource: (IntList | undefined)[] = [undefined, undefined, undefined];

  constructor(
    private readonly matches: Matches,
    private readonly type: MatchType,
  ) {}

  add(name: number): void {
    this.listOf(this.matches.records.sourceOf(name)).push(name);
  }

  listOf(source: number): IntList {
    return this.bySource[source] ?? this.open(source);
  }

  private open(source: number): IntList {
    const names = (this.bySource[source] = new IntList());
    this.matches.lists.push({ type: this.type, source, names });
    return names;
  }
}
