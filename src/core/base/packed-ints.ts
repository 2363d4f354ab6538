import { CHUNK } from './steps.js';

/** Integers of up to 31 bits, each in no more bits than the largest needs. */
export interface PackedInts {
  width: number;
  /** Values of `width` bits, one after the other, low bits first. */
  words: Int32Array;
}

/** No value is above `largest`. */
export function packInts(values: Int32Array, largest: number): PackedInts {
  const width = 32 - Math.clz32(largest | 1);
  const words = new Int32Array(Math.floor((values.length * width) / 32) + 2);
  for (let from = 0; from < values.length; from += CHUNK) {
    packRange(values, from, Math.min(from + CHUNK, values.length), width, words);
  }
  return { width, words };
}

function packRange(values: Int32Array, from: number, to: number, width: number, words: Int32Array) {
  for (let i = from, bit = from * width; i < to; i++, bit += width) {
    words[bit >>> 5] |= values[i] << bit;
    // Two shifts, because a shift by 32 would be a shift by 0.
    words[(bit >>> 5) + 1] = (values[i] >>> 1) >>> ~bit;
  }
}

export function unpackInt({ width, words }: PackedInts, index: number): number {
  const bit = index * width;
  const joined = (words[bit >>> 5] >>> bit) | ((words[(bit >>> 5) + 1] << 1) << ~bit);
  return joined & ~(-1 << width);
}
