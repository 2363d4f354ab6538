/** A growable run of bytes. Hot loops call `reserve` once, then write to `bytes` directly. */
export class ByteList {
  bytes: Uint8Array;
  length = 0;

  constructor(capacity = 64) {
    this.bytes = new Uint8Array(capacity);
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

  /** Seven bits a byte, low bits first; a set top bit means that more follow. */
  pushVarint(value: number): void {
    const bytes = this.reserve(5);
    for (; value > 0x7f; value >>>= 7) bytes[this.length++] = value | 0x80;
    bytes[this.length++] = value;
  }

  view(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}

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

export function compareBytes(a: ByteList, b: ByteList): number {
  const shared = sharedLength(a, b);
  if (shared === a.length || shared === b.length) return a.length - b.length;
  return a.bytes[shared] - b.bytes[shared];
}
