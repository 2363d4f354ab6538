// The envelope of a saved index: any tree of JSON values and typed arrays, as one checked buffer.
// docs/saved-format.md describes the bytes.
import { IncipitError } from './errors.js';

const MAGIC = [0x89, 0x49, 0x4e, 0x43, 0x49, 0x50, 0x49, 0x54]; // \x89INCIPIT
const VERSION = 1;
const FIELDS = { version: 8, checksum: 12, length: 16, manifestLength: 20 };
const HEADER_SIZE = 32;
const ALIGNMENT = 16;
const ARRAY_TYPES = {
  u8: Uint8Array,
  u16: Uint16Array,
  i32: Int32Array,
  f32: Float32Array,
  f64: Float64Array,
};

interface ArrayReference {
  array: keyof typeof ARRAY_TYPES;
  offset: number;
  length: number;
}

const aligned = (size: number) => Math.ceil(size / ALIGNMENT) * ALIGNMENT;

export function isSavedIndex(bytes: Uint8Array): boolean {
  return MAGIC.every((byte, i) => bytes[i] === byte);
}

/** Every step can be undone, so a change to any one word always shows. */
function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return (product << 13) | (product >>> 19);
}

/** Four lanes, which a processor runs side by side, over all that follows the checksum itself. */
function checksum(bytes: Uint8Array): number {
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

export function pack(tree: object): Uint8Array<ArrayBuffer> {
  const sections: { bytes: Uint8Array; offset: number }[] = [];
  let size = 0;
  const json = JSON.stringify(tree, (_, value: unknown) => {
    if (!ArrayBuffer.isView(value)) return value;
    const [array, type] = Object.entries(ARRAY_TYPES).find(([, type]) => value instanceof type)!;
    const offset = size;
    sections.push({
      bytes: new Uint8Array(value.buffer, value.byteOffset, value.byteLength),
      offset,
    });
    size += aligned(value.byteLength);
    return { array, offset, length: value.byteLength / type.BYTES_PER_ELEMENT };
  });
  const manifest = new TextEncoder().encode(json);
  const body = aligned(HEADER_SIZE + manifest.length);

  const bytes = new Uint8Array(body + size);
  bytes.set(MAGIC);
  bytes.set(manifest, HEADER_SIZE);
  for (const section of sections) bytes.set(section.bytes, body + section.offset);
  const header = new DataView(bytes.buffer);
  header.setUint32(FIELDS.version, VERSION, true);
  header.setUint32(FIELDS.length, bytes.length, true);
  header.setUint32(FIELDS.manifestLength, manifest.length, true);
  header.setInt32(FIELDS.checksum, checksum(bytes), true);
  return bytes;
}

function damaged(problem: string): IncipitError {
  return new IncipitError('malformed', `The saved index ${problem}. Download or build it again.`);
}

/** The arrays of the result are views of `input`, unless it is not aligned for them. */
export function unpack(input: Uint8Array): unknown {
  if (input.length === 0)
    throw new IncipitError('empty', 'The saved index is empty. Build it again.');
  if (input.subarray(0, MAGIC.length).some((byte, i) => byte !== MAGIC[i])) {
    const remedy = 'Make one with toBytes or "incipit build", or read a list with readIndex.';
    throw new IncipitError('unsupported', `These bytes are not a saved index. ${remedy}`);
  }
  if (input.length < HEADER_SIZE) throw damaged('is cut short');

  const bytes = input.byteOffset % 8 === 0 ? input : new Uint8Array(input);
  const header = new DataView(bytes.buffer, bytes.byteOffset);
  const version = header.getUint32(FIELDS.version, true);
  if (version > VERSION) {
    const problem = `The saved index has format version ${version}, and this release reads ${VERSION}`;
    throw new IncipitError('unsupported', `${problem}. Update incipit, or build the index again.`);
  }
  const length = header.getUint32(FIELDS.length, true);
  if (bytes.length < length) throw damaged(`is cut short, at ${bytes.length} of ${length} bytes`);
  const isIntact =
    version === VERSION &&
    bytes.length === length &&
    length % ALIGNMENT === 0 &&
    checksum(bytes) === header.getInt32(FIELDS.checksum, true);
  if (!isIntact) throw damaged('is damaged');

  const manifestEnd = HEADER_SIZE + header.getUint32(FIELDS.manifestLength, true);
  const body = bytes.byteOffset + aligned(manifestEnd);
  const json = new TextDecoder().decode(bytes.slice(HEADER_SIZE, manifestEnd));
  return JSON.parse(json, (_, value: Partial<ArrayReference> | null) =>
    value?.array
      ? new ARRAY_TYPES[value.array](
          bytes.buffer as ArrayBuffer,
          body + value.offset!,
          value.length,
        )
      : value,
  );
}
