// A bit set is a plain Int32Array, so that it can be saved and viewed in place.
// Bit `i` is bit `i % 32` of word `i >> 5`.
export type BitSet = Int32Array;

export function emptyBits(size: number): BitSet {
  return new Int32Array((size + 31) >>> 5);
}

export function fullBits(size: number): BitSet {
  const bits = emptyBits(size).fill(-1);
  if (size & 31) bits[size >>> 5] = ~(-1 << size);
  return bits;
}

export function hasBit(bits: BitSet, index: number): boolean {
  return (bits[index >>> 5] & (1 << index)) !== 0;
}

/** 1 or 0, for loops that count instead of branching. */
export function bitAt(bits: BitSet, index: number): number {
  return (bits[index >>> 5] >>> index) & 1;
}

export function setBit(bits: BitSet, index: number): void {
  bits[index >>> 5] |= 1 << index;
}

export function clearBit(bits: BitSet, index: number): void {
  bits[index >>> 5] &= ~(1 << index);
}

export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

export function countOnes(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function countBits(bits: BitSet): number {
  let count = 0;
  for (let i = 0; i < bits.length; i++) count += countOnes(bits[i]);
  return count;
}

/** The set bit that follows `skip` other set bits, counting from `from` on. It must exist. */
export function selectBit(bits: BitSet, from: number, skip: number): number {
  let at = from >>> 5;
  let word = bits[at] & (-1 << from);
  for (let ones = countOnes(word); ones <= skip && at < bits.length; ones = countOnes(word)) {
    skip -= ones;
    word = bits[++at];
  }
  for (; skip > 0; skip--) word &= word - 1;
  return (at << 5) + lowestBit(word);
}

/** The set bits as a sorted list. Reading forwards is cheap; going back starts over. */
export class BitList {
  private index = 0;
  private bit = 0;

  constructor(
    private readonly bits: BitSet,
    readonly length: number,
  ) {}

  at(index: number): number {
    if (index < this.index) this.index = this.bit = 0;
    this.bit = selectBit(this.bits, this.bit, index - this.index);
    this.index = index;
    return this.bit;
  }

  has(bit: number): boolean {
    return hasBit(this.bits, bit);
  }

  copyTo(out: Int32Array): void {
    const { bits } = this;
    for (let at = 0, count = 0; at < bits.length; at++) {
      for (let word = bits[at]; word !== 0; word &= word - 1) {
        out[count++] = (at << 5) + lowestBit(word);
      }
    }
  }
}
