import { clearBit, emptyBits, hasBit, setBit, type BitSet } from './bit-set.js';
import { IntList } from './int-list.js';
import { PLACE_BITS } from './lexicon.js';

/** What one query word asks of a name: `need` postings in these ranges. */
export interface Requirement {
  /** Ranges of postings, as `from, to` pairs. */
  ranges: number[];
  size: number;
  need: number;
}

/** The names that are still candidates for a query of several words. A name may be in it twice. */
export class Candidates {
  names = new IntList();
  private spare = new IntList();
  /** All clear between calls. */
  private readonly marks: BitSet;

  constructor(
    private readonly postings: Int32Array,
    nameCount: number,
  ) {
    this.marks = emptyBits(nameCount);
  }

  start({ ranges, size, need }: Requirement): void {
    const { postings, names } = this;
    names.length = 0;
    const out = names.reserve(size);
    let count = 0;
    for (let range = 0; range < ranges.length; range += 2) {
      const to = ranges[range + 1];
      for (let i = ranges[range]; i < to; i++) out[count++] = postings[i] >> PLACE_BITS;
    }
    names.length = count;
    this.keepRepeated(need);
  }

  require({ ranges, need }: Requirement): void {
    const { postings, marks, names, spare: kept } = this;
    const { values, length } = names;
    for (let i = 0; i < length; i++) setBit(marks, values[i]);
    kept.length = 0;
    for (let range = 0; range < ranges.length; range += 2) {
      for (let i = ranges[range], to = ranges[range + 1]; i < to; i++) {
        const name = postings[i] >> PLACE_BITS;
        if (hasBit(marks, name)) kept.push(name);
      }
    }
    this.replaceWith(kept);
    this.keepRepeated(need);
  }

  keep(test: (name: number) => boolean): void {
    const { values, length } = this.names;
    let kept = 0;
    for (let i = 0; i < length; i++) if (test(values[i])) values[kept++] = values[i];
    this.names.length = kept;
  }

  /** Keeps the names that are there `times` times or more, by dropping one of each per round. */
  private keepRepeated(times: number): void {
    for (; times > 1 && this.names.length > 0; times--) {
      const { marks, names, spare: repeats } = this;
      const { values, length } = names;
      repeats.length = 0;
      for (let i = 0; i < length; i++) {
        if (hasBit(marks, values[i])) repeats.push(values[i]);
        else setBit(marks, values[i]);
      }
      this.replaceWith(repeats);
    }
  }

  private replaceWith(next: IntList): void {
    const { marks, names } = this;
    if (names.length > marks.length >> 3) marks.fill(0);
    else for (let i = 0; i < names.length; i++) clearBit(marks, names.values[i]);
    this.spare = names;
    this.names = next;
  }
}
