import { bisect, gallop } from '../../base/bisect.js';
import { bitAt, emptyBits, hasBit, setBit, type BitSet } from '../../base/bit-set.js';
import type { ByteList } from '../../base/bytes.js';
import { IntList } from '../../base/int-list.js';
import { gather } from '../../base/prefetch.js';
import { sortInts } from '../../base/sort-numbers.js';
import { LABEL, type Records } from '../../rows/records.js';
import { LabelBits } from '../match/exact/label-bits.js';
import {
  LATER_WORD,
  ONLY_WORD,
  PLACE_BITS,
  PLACE_MASK,
  type Lexicon,
  type Span,
} from '../../words/lexicon.js';
import type { Run } from '../page/merge.js';
import { EQUAL, GRADES, OTHER, STARTS } from './order.js';

/** Up to this many best names are picked out of a list; for more, all of it is sorted. */
const MAX_PICKED = 64;
/** With a posting for one record in this many, bit sets beat lists. */
const DENSE_SHARE = 64;
/** Searching one of a filter's lists takes about as long as reading this many postings. */
const POSTINGS_PER_LIST = 64;
/** For each grade, the set of `LabelBits` that stands in for its list, or -1. */
const SETS = GRADES.map(({ source, match }) =>
  source === LABEL ? [STARTS, OTHER].indexOf(match) : -1,
);

/** Collects the names that match a query, by grade. Reused from one query to the next. */
export class GradedNames {
  /** In the order of `GRADES`. */
  readonly lists = GRADES.map(() => new IntList());
  private readonly listsByKind: IntList[] = [];
  private readonly spare = new IntList();
  private readonly picked = new IntList();
  private labelBits?: LabelBits;
  /** All clear between calls. */
  private readonly seen: BitSet;

  constructor(private readonly records: Records) {
    this.seen = emptyBits(records.count);
    GRADES.forEach(
      ({ source, match }, i) => (this.listsByKind[match * 3 + source] = this.lists[i]),
    );
  }

  clear(): void {
    for (const list of this.lists) list.reset();
    this.spare.reset();
    this.labelBits = undefined;
  }

  add(name: number, match: number): void {
    this.listsByKind[match * 3 + this.records.sourceOf(name)].push(name);
  }

  /**
   * Adds the names that a one-word query finds. `span` is the words that start with it. The
   * postings that are not `among` those lists may be left out.
   */
  addPrefix(lexicon: Lexicon, prefix: ByteList, span: Span, among?: Int32Array[]): void {
    const { postings } = lexicon;
    const [from, to] = [lexicon.firstPosting(span.from), lexicon.firstPosting(span.to)];
    const isOnlyWord = (i: number) => (postings[i] & PLACE_MASK) === ONLY_WORD;
    const equalEnd = gallop(from, lexicon.endOfWholeWord(prefix, span), isOnlyWord);
    if (!among || among.length * POSTINGS_PER_LIST > to - from) {
      for (let i = from; i < equalEnd; i++) this.add(postings[i] >> PLACE_BITS, EQUAL);
      return this.addOthers(postings, equalEnd, to);
    }
    const { picked } = this;
    for (const list of among) {
      const [a, b, c] = [from, equalEnd, to].map((at) =>
        bisect(0, list.length, (i) => list[i] < at),
      );
      for (let i = a; i < b; i++) this.add(postings[list[i]] >> PLACE_BITS, EQUAL);
      gather(postings, list, b, c, picked.reserve(c - b).subarray(picked.length));
      picked.length += c - b;
    }
    this.addOthers(picked.values, 0, picked.length);
    picked.reset();
  }

  private addOthers(postings: Int32Array, from: number, to: number): void {
    const { count } = this.records;
    if (to - from <= Math.max(count / DENSE_SHARE, MAX_PICKED))
      return this.addUnequal(postings, from, to);
    const rest = this.spare;
    rest.length = 0;
    (this.labelBits = new LabelBits(count)).add(postings, from, to, rest);
    for (let i = 0; i < rest.length; i++) {
      this.add(rest.values[i] >> PLACE_BITS, rest.values[i] & LATER_WORD ? OTHER : STARTS);
    }
  }

  /**
   * Keeps only the best name of each allowed record, and returns how many records there are. The
   * lists are then sorted, and each has at least its best `wanted` names.
   */
  settle(allowed: BitSet | undefined, wanted: number): number {
    const { lists, seen, labelBits } = this;
    let total = 0;
    for (let i = 0; i < lists.length; i++) {
      if (labelBits && SETS[i] >= 0) total += labelBits.claim(SETS[i], seen, allowed);
      else if (lists[i].length > 0) total += this.claimRecords(lists[i], allowed);
    }
    if (labelBits || total > seen.length >> 3) seen.fill(0);
    else for (const list of lists) this.unmark(list);

    for (let i = 0; i < lists.length; i++) {
      if (lists[i].length < 2) continue;
      // Ranking counts the equal labels, so it needs them all.
      if (wanted <= MAX_PICKED && GRADES[i].tier > 0) this.pickBest(lists[i], wanted);
      else {
        sortInts(lists[i], this.records.nameCount, this.spare);
        if (GRADES[i].source !== LABEL) this.pickBest(lists[i], lists[i].length);
      }
    }
    return total;
  }

  /** Valid until the next query. */
  runs(): Run[] {
    const runs: Run[] = [];
    const { records, lists, labelBits } = this;
    for (let i = 0; i < lists.length; i++) {
      const names = labelBits && SETS[i] >= 0 ? labelBits.list(SETS[i]) : lists[i];
      if (names.length > 0) runs.push({ records, grade: GRADES[i], names });
    }
    return runs;
  }

  private addUnequal(postings: Int32Array, from: number, to: number): void {
    const { count } = this.records;
    const starts = this.listsByKind[STARTS * 3 + LABEL];
    const others = this.listsByKind[OTHER * 3 + LABEL];
    const [startNames, otherNames] = [starts.reserve(to - from), others.reserve(to - from)];
    let [startCount, otherCount] = [starts.length, others.length];
    for (let i = from; i < to; i++) {
      const name = postings[i] >> PLACE_BITS;
      const isLater = (postings[i] & LATER_WORD) >> 1;
      if (name >= count) this.add(name, isLater ? OTHER : STARTS);
      else {
        // Written to both and counted in one, which spares a branch that cannot be predicted.
        startNames[startCount] = otherNames[otherCount] = name;
        startCount += 1 - isLater;
        otherCount += isLater;
      }
    }
    starts.length = startCount;
    others.length = otherCount;
  }

  /** Drops the names of records that are not allowed or in a better list, and counts the rest. */
  private claimRecords(list: IntList, allowed: BitSet | undefined): number {
    if (list.values[0] < this.records.count) return this.claimLabels(list, allowed);
    this.dropClaimed(list, allowed);
    return this.markOwners(list);
  }

  private claimLabels(list: IntList, allowed: BitSet | undefined): number {
    const { seen } = this;
    const { values, length } = list;
    let kept = 0;
    for (let i = 0; i < length; i++) {
      const record = values[i];
      if (hasBit(seen, record) || (allowed !== undefined && !hasBit(allowed, record))) continue;
      setBit(seen, record);
      values[kept++] = record;
    }
    return (list.length = kept);
  }

  private dropClaimed(list: IntList, allowed: BitSet | undefined): void {
    const { records, seen } = this;
    const { values, length } = list;
    let kept = 0;
    for (let i = 0; i < length; i++) {
      const record = records.ownerOf(values[i]);
      values[kept] = values[i];
      kept += (allowed === undefined ? 1 : bitAt(allowed, record)) & ~bitAt(seen, record);
    }
    list.length = kept;
  }

  private markOwners({ values, length }: IntList): number {
    const { records, seen } = this;
    let repeats = 0;
    for (let i = 0; i < length; i++) {
      const record = records.ownerOf(values[i]);
      repeats += bitAt(seen, record);
      setBit(seen, record);
    }
    return length - repeats;
  }

  private unmark({ values, length }: IntList): void {
    for (let i = 0; i < length; i++) this.seen[this.records.ownerOf(values[i]) >>> 5] = 0;
  }

  /** An insertion sort that keeps `count` names, and of each record only its first. */
  private pickBest(list: IntList, count: number): void {
    const { records } = this;
    const { values, length } = list;
    let kept = 1;
    for (let i = 1; i < length; i++) {
      const name = values[i];
      if (kept === count && name >= values[kept - 1]) continue;
      let at = kept;
      while (at > 0 && values[at - 1] > name) at--;
      const record = records.ownerOf(name);
      if (at > 0 && records.ownerOf(values[at - 1]) === record) continue;
      if (at === kept || records.ownerOf(values[at]) !== record) {
        if (kept < count) kept++;
        for (let last = kept - 1; last > at; last--) values[last] = values[last - 1];
      }
      values[at] = name;
    }
    list.length = kept;
  }
}
