// The bytes of a saved index. All numbers are little-endian.
//
//   offset  size
//    0      8     MAGIC
//    8      4     the version
//   12      4     the `checksum` of all bytes from offset 16
//   16      4     the length of the whole, a multiple of 16
//   20      4     the length of the manifest
//   24      8     zeros
//   32            the manifest: JSON in UTF-8, padded with zeros to a multiple of 16
//                 the body: typed arrays, each padded likewise
//
// The manifest is a `Saved` (open-saved.ts), and the types that it leads to describe each field.
// In place of a typed array it has `{ array, offset, length }`: a key of `ARRAY_TYPES`, the offset
// in the body, and the number of elements.
//
// Every release opens every earlier version, and test/fixtures has a file of each. Version 1 has no
// `detail`, `synonyms` or `paths` in its layout. It has an array `lexicon.initials`, now ignored.

export const MAGIC = [0x89, 0x49, 0x4e, 0x43, 0x49, 0x50, 0x49, 0x54]; // \x89INCIPIT
export const VERSION = 2;
export const FIELDS = { version: 8, checksum: 12, length: 16, manifestLength: 20 };
export const HEADER_SIZE = 32;
export const ALIGNMENT = 16;
export const ARRAY_TYPES = {
  u8: Uint8Array,
  u16: Uint16Array,
  i32: Int32Array,
  f32: Float32Array,
  f64: Float64Array,
};

/** The files of a split list have an S where a saved index has its version. */
export const SPLIT_MARK = 0x53;
export const isSplitFile = (bytes: Uint8Array) =>
  [...MAGIC, SPLIT_MARK].every((byte, i) => bytes[i] === byte);

export const aligned = (size: number) => Math.ceil(size / ALIGNMENT) * ALIGNMENT;

/** Every step can be undone, so a change to any one word always shows. */
function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return (product << 13) | (product >>> 19);
}

/** Four lanes, which a processor runs side by side, over all that follows the checksum itself. */
export function checksum(bytes: Uint8Array): number {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  const lanes = Int32Array.of(1, 2, 3, 4);
  // Short calls are compiled sooner than one long loop is.
  for (let from = FIELDS.length / 4; from < words.length; from += 4096) {
    mixLanes(lanes, words, from, Math.min(from + 4096, words.length));
  }
  return lanes.reduce(mix, 0);
}

function mixLanes(lanes: Int32Array, words: Int32Array, from: number, to: number): void {
  let a = lanes[0];
  let b = lanes[1];
  let c = lanes[2];
  let d = lanes[3];
  for (let i = from; i < to; i += 4) {
    a = mix(a, words[i]);
    b = mix(b, words[i + 1]);
    c = mix(c, words[i + 2]);
    d = mix(d, words[i + 3]);
  }
  lanes.set([a, b, c, d]);
}
