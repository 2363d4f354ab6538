import { emptyBits, hasBit, setBit, type BitSet } from '../../../base/bit-set.js';
import { IntList } from '../../../base/int-list.js';
import { sortInts } from '../../../base/sort-numbers.js';
import type { Records } from '../../../rows/records.js';
import { countRows, type Run } from '../../page/merge.js';
import { equivalentGrade, fuzzyGrade } from './costs.js';
import type { Reading } from './pattern.js';

interface FuzzyRun extends Run {
  names: IntList;
}

/** Grows to the largest segment's size. All clear between calls. */
let claimed = emptyBits(0);

/** The names that one query's fuzzy matches find in one segment, in a run for each reading and cost. */
export class FuzzyNames {
  runs: FuzzyRun[] = [];
  private reading?: Reading;
  private readonly lists = new Map<number, IntList>();

  constructor(private readonly records: Records) {}

  /** The list for the names of `source` that match so. */
  listFor(reading: Reading, source: number, cost: number, usesDetail = false): IntList {
    const { lists, records } = this;
    if (reading !== this.reading) lists.clear();
    this.reading = reading;
    // An equivalent has only three grades: with the detail's help, equal, and the rest.
    const step = reading.isEquivalent ? (usesDetail ? 2 : Math.sign(cost)) : cost;
    let names = lists.get(step * 3 + source);
    if (!names) {
      lists.set(step * 3 + source, (names = new IntList()));
      const grade = reading.isEquivalent
        ? equivalentGrade(source, cost, usesDetail)
        : fuzzyGrade(source, cost);
      this.runs.push({ records, grade, names, reading });
    }
    return names;
  }

  /** Sorts the runs, and keeps only the best name of each allowed record that is not in `exact`. */
  settle(exact: Run[], allowed: BitSet | undefined): void {
    const { records } = this;
    if (this.runs.length === 0) return;
    if (claimed.length * 32 < records.count) claimed = emptyBits(records.count);
    const forEachRecord = (runs: Run[], visit: (record: number) => void) => {
      for (const { names } of runs) {
        for (let i = 0; i < names.length; i++) visit(records.ownerOf(names.at(i)));
      }
    };
    forEachRecord(exact, (record) => setBit(claimed, record));
    const spare = new IntList();
    this.runs.sort(({ grade: a }, { grade: b }) => a.level - b.level || a.source - b.source);
    for (const { names } of this.runs) {
      sortInts(names, records.nameCount, spare);
      this.claim(names, allowed);
    }
    this.runs = this.runs.filter(({ names }) => names.length > 0);
    const all = [...exact, ...this.runs];
    if (countRows(all) > claimed.length >> 4) claimed.fill(0);
    else forEachRecord(all, (record) => (claimed[record >>> 5] = 0));
  }

  private claim(names: IntList, allowed: BitSet | undefined): void {
    const { values, length } = names;
    let kept = 0;
    for (let i = 0; i < length; i++) {
      const record = this.records.ownerOf(values[i]);
      if (hasBit(claimed, record) || (allowed !== undefined && !hasBit(allowed, record))) continue;
      setBit(claimed, record);
      values[kept++] = values[i];
    }
    names.length = kept;
  }
}
