// Byte strings, front-coded: each entry keeps only what differs from the one before it.
//
//   entry = one byte (shared length << 4 | suffix length), then the suffix
//
// A length of 15 or more is written as 15, and follows in full as a varint. Every 32nd entry
// shares nothing, so any entry can be read from the start of its block.
import { ByteList, emptySlice, pointAt, readVarint, varintSize, type Slice } from './bytes.js';
import { IntList } from './int-list.js';

export const BLOCK_BITS = 5;
export const BLOCK_MASK = (1 << BLOCK_BITS) - 1;
const LONG = 15;

export interface StringListData {
  count: number;
  entries: Uint8Array;
  /** Where each block starts in `entries`. */
  blocks: Int32Array;
}

export class StringListWriter {
  count = 0;
  private readonly entries: ByteList;
  private readonly blocks = new IntList();

  constructor(room: number | Uint8Array) {
    this.entries = new ByteList(room);
  }

  /** The entry's first `shared` bytes are those of the entry before it. */
  add(source: DataView, start: number, end: number, shared: number): void {
    const { entries } = this;
    if ((this.count++ & BLOCK_MASK) === 0) {
      this.blocks.push(entries.length);
      shared = 0;
    }
    const suffix = end - start - shared;
    entries.push((Math.min(shared, LONG) << 4) | Math.min(suffix, LONG));
    if (shared >= LONG) entries.pushVarint(shared);
    if (suffix >= LONG) entries.pushVarint(suffix);
    entries.appendBlocks(source, start + shared, end);
  }

  finish(): StringListData {
    const entries = this.entries.bytes.slice(0, this.entries.length);
    return { count: this.count, entries, blocks: this.blocks.toArray() };
  }
}

export class StringList {
  readonly count: number;
  private readonly entries: Uint8Array;
  private readonly blocks: Int32Array;
  // The entry read last, so that reading in order decodes each entry once.
  private readonly current = new ByteList();
  private readonly slice = emptySlice();
  private currentIndex = -1;
  private nextOffset = 0;
  // What `readHeader` found.
  private shared = 0;
  private suffix = 0;

  constructor(data: StringListData) {
    this.count = data.count;
    this.entries = data.entries;
    this.blocks = data.blocks;
  }

  read(index: number): Slice {
    const { current, entries } = this;
    let at = this.nextOffset;
    let decoded = this.currentIndex;
    if (index < decoded || index >> BLOCK_BITS !== decoded >> BLOCK_BITS) {
      at = this.blocks[index >> BLOCK_BITS];
      decoded = (index & ~BLOCK_MASK) - 1;
    }
    for (; decoded < index; decoded++) {
      at = this.readHeader(at);
      current.length = this.shared;
      current.append(entries, at, (at += this.suffix));
    }
    this.currentIndex = index;
    this.nextOffset = at;
    return pointAt(this.slice, current.bytes, 0, current.length);
  }

  /** In a sorted list, the first entry that is not below `key`. It must lie in [from, to]. */
  lowerBound(key: ByteList, from: number, to: number): number {
    if (from === to) return from;
    let low = from >> BLOCK_BITS;
    let high = (to - 1) >> BLOCK_BITS;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.matchIfBelow(key, this.readHeader(this.blocks[middle])) >= 0) low = middle;
      else high = middle - 1;
    }

    // An entry that shares more with its neighbour than the key does is still below the key, and
    // one that shares less is above it, so most entries are passed without looking at them.
    const end = Math.min((low + 1) << BLOCK_BITS, to);
    for (let index = low << BLOCK_BITS, at = this.blocks[low], matched = 0; index < end; index++) {
      at = this.readHeader(at);
      if (this.shared < matched) return index;
      if (this.shared === matched && (matched = this.matchIfBelow(key, at)) < 0) return index;
      at += this.suffix;
    }
    return end;
  }

  /** How many bytes of `key` the entry with its suffix at `at` has, or -1 if it is not below it. */
  private matchIfBelow({ bytes, length }: ByteList, at: number): number {
    const { entries } = this;
    const end = at + this.suffix;
    let matched = this.shared;
    for (; at < end && matched < length && entries[at] === bytes[matched]; at++) matched++;
    return matched < length && (at === end || entries[at] < bytes[matched]) ? matched : -1;
  }

  private readHeader(at: number): number {
    const { entries } = this;
    const header = entries[at++];
    let shared = header >> 4;
    let suffix = header & LONG;
    if (shared === LONG) at += varintSize((shared = readVarint(entries, at)));
    if (suffix === LONG) at += varintSize((suffix = readVarint(entries, at)));
    this.shared = shared;
    this.suffix = suffix;
    return at;
  }
}
