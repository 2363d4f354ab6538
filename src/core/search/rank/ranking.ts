import { BitList, type BitSet } from '../../base/bit-set.js';
import { IntList } from '../../base/int-list.js';
import { sortInts } from '../../base/sort-numbers.js';
import { LABEL, type Records } from '../../rows/records.js';
import type { Segment } from '../../segment.js';
import type { Matches, NameList, Way } from '../match/matches.js';
import { claimRecords } from './claims.js';
import { gradeOf, isEqualLabel, type Grade } from './order.js';

/** Up to this many best names are picked out of a list; for more, all of it is sorted. */
const MAX_PICKED = 64;

export interface Names {
  readonly length: number;
  at(index: number): number;
}

/** The names of one segment that have one grade, best first, and one for each record. */
export interface Run {
  records: Records;
  grade: Grade;
  names: Names;
  mark?: Way['mark'];
  /** What its rows rank by, in place of their own weights. */
  weight?: number;
}

interface GradedList extends NameList {
  grade: Grade;
  /** The number of its records. */
  rows: number;
}

/** The allowed records of one segment that match one query, each under its best grade. */
export class Ranking {
  /** Best first. None is empty. */
  lists: GradedList[] = [];
  /** The rows that match but are in no list, since a trie's node keeps only its best. */
  unlisted = 0;

  constructor(
    private readonly segment: Segment,
    readonly allowed: BitSet | undefined,
  ) {}

  get total(): number {
    return this.lists.reduce((sum, { rows }) => sum + rows, this.unlisted);
  }

  add(found: Matches[]): this {
    const { lists, segment } = this;
    const { length } = lists;
    for (const matches of found) {
      for (const { way, source, names } of matches.lists) {
        if (names.length > 0)
          lists.push({ way, source, names, grade: gradeOf(way, source), rows: 0 });
      }
    }
    if (lists.length === length) return this;
    lists.sort((a, b) => a.grade.level - b.grade.level || a.source - b.source);
    const counts = claimRecords(lists, segment.records, this.allowed, segment.marks);
    lists.forEach((list, i) => (list.rows = counts[i]));
    this.lists = lists.filter(({ rows }) => rows > 0);
    return this;
  }

  /** Each run has at least its best `wanted` names. The others may be lost, so this comes last. */
  toRuns(wanted: number): Run[] {
    const { records } = this.segment;
    return this.lists.map(({ way: { mark }, source, names, grade, rows }) => {
      if (!(names instanceof IntList))
        return { records, grade, names: new BitList(names, rows), mark };
      // Any equal label may be the one that is spelled as typed.
      if (wanted <= MAX_PICKED && !isEqualLabel(grade)) pickBest(names, wanted, records);
      else {
        sortInts(names, records.nameCount, new IntList());
        if (source !== LABEL) pickBest(names, names.length, records);
      }
      return { records, grade, names, mark };
    });
  }
}

/** An insertion sort that keeps `count` names, and of each record only its first. */
function pickBest(list: IntList, count: number, records: Records): void {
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
