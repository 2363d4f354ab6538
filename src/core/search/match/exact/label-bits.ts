import { BitList, countOnes, emptyBits, type BitSet } from '../../../base/bit-set.js';
import type { IntList } from '../../../base/int-list.js';
import { LATER_WORD, PLACE_BITS } from '../../../words/lexicon.js';

/**
 * The labels among very many postings, as two bit sets: those that start with the word, and those
 * that have it later. Setting a bit sorts a label and drops its repeats, all at once.
 */
export class LabelBits {
  /** One set after the other, so that a posting picks its set without a branch. */
  private readonly both: BitSet;
  private readonly size: number;
  private readonly counts = [0, 0];

  constructor(private readonly labelCount: number) {
    this.size = (labelCount + 31) >>> 5;
    this.both = emptyBits(this.size * 64);
  }

  /** The postings of other names go to `rest`. */
  add(postings: Int32Array, from: number, to: number, rest: IntList): void {
    const { both, size, labelCount } = this;
    for (let i = from; i < to; i++) {
      const posting = postings[i];
      const name = posting >> PLACE_BITS;
      if (name >= labelCount) rest.push(posting);
      else both[((posting & LATER_WORD) >> 1) * size + (name >>> 5)] |= 1 << name;
    }
  }

  /** Drops the records that are `seen` or not allowed, adds the rest to `seen`, and counts them. */
  claim(set: number, seen: BitSet, allowed: BitSet | undefined): number {
    const bits = this.bits(set);
    let count = 0;
    for (let i = 0; i < bits.length; i++) {
      const kept = bits[i] & ~seen[i] & (allowed === undefined ? -1 : allowed[i]);
      bits[i] = kept;
      seen[i] |= kept;
      count += countOnes(kept);
    }
    return (this.counts[set] = count);
  }

  list(set: number): BitList {
    return new BitList(this.bits(set), this.counts[set]);
  }

  private bits(set: number): BitSet {
    return this.both.subarray(set * this.size, (set + 1) * this.size);
  }
}
