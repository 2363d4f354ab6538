import { emptyBits, hasBit, setBit, type BitSet } from './bit-set.js';
import { IntList } from './int-list.js';
import { LATER_WORD, ONLY_WORD, PLACE_BITS, PLACE_MASK } from './lexicon.js';
import type { Run } from './merge.js';
import { ALIAS, EQUAL, GRADES, LABEL, OTHER, SPELLED_OUT, STARTS } from './ranking.js';
import type { Records } from './records.js';
import { sortInts } from './sort-numbers.js';

/** Collects the names that match a query, by grade. Reused from one query to the next. */
export class GradedNames {
  /** In the order of `GRADES`. */
  readonly lists = GRADES.map(() => new IntList());
  private readonly listsByKind: IntList[] = [];
  private readonly spare = new IntList();
  private readonly seen: BitSet;

  constructor(private readonly records: Records) {
    this.seen = emptyBits(records.count);
    GRADES.forEach(
      ({ source, match }, i) => (this.listsByKind[match * 3 + source] = this.lists[i]),
    );
  }

  clear(): void {
    for (const list of this.lists) list.length = 0;
  }

  add(name: number, match: number): void {
    const { count, firstAlias } = this.records;
    const source = name < count ? LABEL : name < firstAlias ? SPELLED_OUT : ALIAS;
    this.listsByKind[match * 3 + source].push(name);
  }

  /** Adds the postings of a one-word query. Those before `wholeEnd` are of that very word. */
  addPostings(postings: Int32Array, from: number, wholeEnd: number, to: number): void {
    for (let i = from; i < to; i++) {
      const place = postings[i] & PLACE_MASK;
      const isEqual = place === ONLY_WORD && i < wholeEnd;
      this.add(postings[i] >> PLACE_BITS, place === LATER_WORD ? OTHER : isEqual ? EQUAL : STARTS);
    }
  }

  /** Sorts the lists, and keeps only the best name of each allowed record. Returns their count. */
  settle(allowed?: BitSet): number {
    const { records, seen } = this;
    let total = 0;
    for (const list of this.lists) {
      if (list.length === 0) continue;
      sortInts(list, this.spare);
      const { values, length } = list;
      let kept = 0;
      for (let i = 0; i < length; i++) {
        const record = records.ownerOf(values[i]);
        if (hasBit(seen, record) || (allowed && !hasBit(allowed, record))) continue;
        setBit(seen, record);
        values[kept++] = values[i];
      }
      total += list.length = kept;
    }

    if (total > seen.length >> 3) seen.fill(0);
    else {
      for (const { values, length } of this.lists) {
        for (let i = 0; i < length; i++) seen[records.ownerOf(values[i]) >>> 5] = 0;
      }
    }
    return total;
  }

  /** Valid until the next query. */
  addRunsTo(runs: Run[]): Run[] {
    const { records, lists } = this;
    for (let i = 0; i < lists.length; i++) {
      if (lists[i].length > 0) runs.push({ records, grade: GRADES[i], names: lists[i] });
    }
    return runs;
  }
}
