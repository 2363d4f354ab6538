/** Bytes that someone else owns. A reader hands out the same slice again on its next call. */
export interface Slice {
  bytes: Uint8Array;
  start: number;
  end: number;
}

const NO_BYTES = new Uint8Array(0);

export function emptySlice(): Slice {
  return { bytes: NO_BYTES, start: 0, end: 0 };
}

export function pointAt(slice: Slice, bytes: Uint8Array, start: number, end: number): Slice {
  slice.bytes = bytes;
  slice.start = start;
  slice.end = end;
  return slice;
}

export const BLOCK = 16;

/** A growable run of bytes. Hot loops call `reserve` once, then write to `bytes` directly. */
export class ByteList {
  bytes: Uint8Array;
  length = 0;

  private viewed?: Uint8Array;
  private lastView?: DataView;

  /** Takes a capacity, or memory that is no longer in use. */
  constructor(room: number | Uint8Array = 64) {
    this.bytes = typeof room === 'number' ? new Uint8Array(room) : room;
  }

  /** `bytes`, for reading and writing four at a time. */
  get wide(): DataView {
    const { bytes } = this;
    if (this.viewed !== bytes) {
      this.viewed = bytes;
      this.lastView = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    }
    return this.lastView!;
  }

  /** Makes room for `extra` more bytes, and returns the array to write them to. */
  reserve(extra: number): Uint8Array {
    if (this.length + extra > this.bytes.length) {
      const grown = new Uint8Array(Math.max(this.length + extra, this.bytes.length * 2));
      grown.set(this.view());
      this.bytes = grown;
    }
    return this.bytes;
  }

  push(byte: number): void {
    this.reserve(1)[this.length++] = byte;
  }

  append(source: Uint8Array, start: number, end: number): void {
    const bytes = this.reserve(end - start);
    let at = this.length;
    // Names are short, and for short runs a loop beats making a view to call `set` with.
    if (end - start > 96) bytes.set(source.subarray(start, end), at);
    else for (let i = start; i < end; i++) bytes[at++] = source[i];
    this.length += end - start;
  }

  /** `append` for hot loops. The source needs `BLOCK` bytes of room after `end`. */
  appendBlocks(source: DataView, start: number, end: number): void {
    this.reserve(end - start + BLOCK);
    const { wide } = this;
    // The excess is overwritten later. A loop of varying length would be hard to predict.
    for (let from = start, to = this.length; from < end; from += BLOCK, to += BLOCK) {
      wide.setInt32(to, source.getInt32(from, true), true);
      wide.setInt32(to + 4, source.getInt32(from + 4, true), true);
      wide.setInt32(to + 8, source.getInt32(from + 8, true), true);
      wide.setInt32(to + 12, source.getInt32(from + 12, true), true);
    }
    this.length += end - start;
  }

  /** Seven bits a byte, low bits first; a set top bit means that more follow. */
  pushVarint(value: number): void {
    const bytes = this.reserve(5);
    for (; value > 0x7f; value >>>= 7) bytes[this.length++] = value | 0x80;
    bytes[this.length++] = value;
  }

  /** Has room for one more byte, which the search for the end of a prefix adds. */
  copy(start: number, end: number): ByteList {
    const copy = new ByteList(end - start + 1);
    copy.append(this.bytes, start, end);
    return copy;
  }

  view(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}

/** Unsigned LEB128: seven bits a byte, low bits first. The top bit says that more follow. */
export function readVarint(bytes: Uint8Array, at: number): number {
  let value = 0;
  for (let shift = 0; ; shift += 7) {
    const byte = bytes[at++];
    value |= (byte & 0x7f) << shift;
    if (!(byte & 0x80)) return value;
  }
}

export function varintSize(value: number): number {
  return value < 0x80 ? 1 : ((38 - Math.clz32(value)) / 7) | 0;
}

/** How many leading bytes two lists share. */
export function sharedLength(a: ByteList, b: ByteList): number {
  const most = Math.min(a.length, b.length);
  let shared = 0;
  while (shared < most && a.bytes[shared] === b.bytes[shared]) shared++;
  return shared;
}

/** How many of `most` bytes are alike at two offsets. Reads up to three bytes beyond them. */
export function sharedAt(view: DataView, a: number, b: number, most: number): number {
  for (let at = 0; at < most; at += 4) {
    const difference = view.getInt32(a + at) ^ view.getInt32(b + at);
    if (difference !== 0) return Math.min(at + (Math.clz32(difference) >> 3), most);
  }
  return most;
}

export function compareBytes(a: ByteList, b: ByteList): number {
  const shared = sharedLength(a, b);
  if (shared === a.length || shared === b.length) return a.length - b.length;
  return a.bytes[shared] - b.bytes[shared];
}

export function startsWith(text: ByteList, prefix: ByteList): boolean {
  return sharedLength(text, prefix) === prefix.length;
}

export function equalSlices(a: Slice, b: Slice): boolean {
  const length = a.end - a.start;
  if (length !== b.end - b.start) return false;
  for (let i = 0; i < length; i++) if (a.bytes[a.start + i] !== b.bytes[b.start + i]) return false;
  return true;
}

/** FNV-1a with a final mix, so that high and low bits are both usable. Saved indexes rely on it. */
export function hashSlice({ bytes, start, end }: Slice): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return hash ^ (hash >>> 13);
}
