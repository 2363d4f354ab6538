import { BitList, clearBit, hasBit, setBit, type BitSet } from '../../base/bit-set.js';
import { IntList } from '../../base/int-list.js';
import { sortInts } from '../../base/sort-numbers.js';
import { LABEL, type Records } from '../../rows/records.js';
import type { Segment } from '../../segment.js';
import type { Matches, NameList } from '../match/matches.js';
import type { BoostedWeights } from './boosted-weights.js';
import { deduplicate } from './deduplicate.js';
import { qualityOf, isEqualLabel, type MatchQuality } from './match-quality.js';
import type { Names, Run } from './run.js';

/** Up to this k, a top-k selection is used. For more names, the whole list is sorted. */
const MAX_TOP_K = 64;

interface RankedList extends NameList {
  quality: MatchQuality;
  /** The number of its records. */
  rows: number;
}

/** The allowed records of one segment that match one query, each under its best quality. */
export class Ranking {
  /** Best first. None is empty. */
  lists: RankedList[] = [];
  /** The number of matches that are in no list, because a trie's node caches only its top-k. */
  unlisted = 0;

  constructor(
    readonly segment: Segment,
    readonly allowed: BitSet | undefined,
  ) {}

  get total(): number {
    return this.lists.reduce((sum, { rows }) => sum + rows, this.unlisted);
  }

  add(found: Matches[]): this {
    const { lists, segment } = this;
    const { length } = lists;
    for (const matches of found) {
      for (const { type, source, names } of matches.lists) {
        if (names.length > 0)
          lists.push({ type, source, names, quality: qualityOf(type, source), rows: 0 });
      }
    }
    if (lists.length === length) return this;
    lists.sort((a, b) => a.quality.precedence - b.quality.precedence || a.source - b.source);
    const counts = deduplicate(lists, segment.records, this.allowed, segment.scratch);
    lists.forEach((list, i) => (list.rows = counts[i]));
    this.lists = lists.filter(({ rows }) => rows > 0);
    return this;
  }

  /** A run of one row for each of these records that is listed. */
  runsOf(wanted: number[]): Map<number, Run> {
    const { records, scratch } = this.segment;
    const runs = new Map<number, Run>();
    for (const record of wanted) setBit(scratch, record);
    for (const { type, names, quality } of this.lists) {
      const found =
        names instanceof IntList
          ? namesOfMarked(names, records, scratch)
          : wanted.filter((record) => hasBit(names, record));
      // Of a record's names, the first is shown, so it is set last.
      for (const name of found.sort((a, b) => b - a)) {
        const only = { length: 1, at: () => name };
        runs.set(records.ownerOf(name), {
          records,
          quality,
          names: only,
          highlight: type.highlight,
        });
      }
    }
    for (const record of wanted) clearBit(scratch, record);
    return runs;
  }

  /**
   * Each run has at least its best `wanted` names. This may discard the others, so call it last.
   */
  toRuns(wanted: number, weights?: BoostedWeights): Run[] {
    const { records } = this.segment;
    return this.lists.map((list) => {
      const { quality, type } = list;
      // Any equal label may be the one that is spelled as typed.
      const count = isEqualLabel(quality) ? list.rows : Math.min(wanted, list.rows);
      const names = weights
        ? weights.heaviest(firstNames(list, list.rows, records), count)
        : firstNames(list, count, records);
      return { records, quality, names, highlight: type.highlight, weights };
    });
  }
}

/** At least the first `count` in rank order, with one name for each record. */
function firstNames({ names, source, rows }: RankedList, count: number, records: Records): Names {
  if (!(names instanceof IntList)) return new BitList(names, rows);
  if (count <= MAX_TOP_K) keepTopK(names, count, records);
  else {
    sortInts(names, records.nameCount, new IntList());
    if (source !== LABEL) keepTopK(names, names.length, records);
  }
  return names;
}

function namesOfMarked({ values, length }: IntList, records: Records, scratch: BitSet): number[] {
  const found = [];
  for (let i = 0; i < length; i++) {
    if (hasBit(scratch, records.ownerOf(values[i]))) found.push(values[i]);
  }
  return found;
}

/** Top-k by insertion, in place. It keeps `count` names, and only the first of each record. */
function keepTopK(list: IntList, count: number, records: Records): void {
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
