/** Integers of up to 31 bits, each in no more bits than the largest needs. */
export interface PackedInts {
  width: number;
  words: Int32Array;
}

export function packInts(values: Int32Array): PackedInts {
  let union = 1;
  for (let i = 0; i < values.length; i++) union |= values[i];
  const width = 32 - Math.clz32(union);
  const words = new Int32Array(Math.floor((values.length * width) / 32) + 2);
  for (let i = 0, bit = 0; i < values.length; i++, bit += width) {
    words[bit >>> 5] |= values[i] << bit;
    // Two shifts, because a shift by 32 would be a shift by 0.
    words[(bit >>> 5) + 1] = (values[i] >>> 1) >>> ~bit;
  }
  return { width, words };
}

export function unpackInt({ width, words }: PackedInts, index: number): number {
  const bit = index * width;
  const joined = (words[bit >>> 5] >>> bit) | ((words[(bit >>> 5) + 1] << 1) << ~bit);
  return joined & ~(-1 << width);
}
