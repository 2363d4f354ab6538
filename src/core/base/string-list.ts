// Byte strings, front-coded: each entry keeps only what differs from the one before it.
//
//   entry = one byte (shared length << 4 | suffix length), then the suffix
//
// A length of 15 or more is written as 15, and follows in full as a varint. Every 32nd entry
// shares nothing, so any entry can be read from the start of its block.
import {
  BLOCK,
  ByteList,
  emptySlice,
  pointAt,
  readVarint,
  varintSize,
  type Slice,
} from './bytes.js';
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
  readonly entries: Uint8Array;
  readonly blocks: Int32Array;
  private readonly view: DataView;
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
    this.view = new DataView(data.entries.buffer, data.entries.byteOffset, data.entries.length);
  }

  read(index: number): Slice {
    if (index !== this.currentIndex) this.decode(index);
    return pointAt(this.slice, this.current.bytes, 0, this.current.length);
  }

  /** `read(index).end`, without the copying. */
  lengthOf(index: number): number {
    let at = this.blocks[index >> BLOCK_BITS];
    for (let left = index & BLOCK_MASK; left >= 0; left--) at = this.readHeader(at) + this.suffix;
    return this.shared + this.suffix;
  }

  private decode(index: number): void {
    const { current, entries, view } = this;
    let at = this.nextOffset;
    let decoded = this.currentIndex;
    if (index < decoded || index >> BLOCK_BITS !== decoded >> BLOCK_BITS) {
      at = this.blocks[index >> BLOCK_BITS];
      decoded = (index & ~BLOCK_MASK) - 1;
    }
    for (; decoded < index; decoded++) {
      const start = this.readHeader(at);
      at = start + this.suffix;
      // Of an entry on the way, only what the next one shares is needed, and that is seldom long.
      const isWhole = decoded + 1 === index || entries[at] >> 4 === LONG;
      const end = isWhole ? at : Math.min(at, start + LONG);
      current.length = this.shared;
      if (end + BLOCK <= entries.length) current.appendBlocks(view, start, end);
      else current.append(entries, start, end);
    }
    this.currentIndex = index;
    this.nextOffset = at;
  }

  /**
   * In a sorted list, the first entry that is not below `key`, which must lie in [from, to]. It is
   * returned as `~index` when the search has seen that the entry does not start with `key`.
   */
  seek(key: ByteList, from: number, to: number): number {
    if (from === to) return ~from;
    const { entries } = this;
    const block = this.lastBlockBelow(key, from >> BLOCK_BITS, (to - 1) >> BLOCK_BITS);
    const end = Math.min((block + 1) << BLOCK_BITS, to);

    // An entry that shares more with its neighbour than the key does is still below the key, and
    // one that shares less is above it, so most entries are passed without looking at them.
    let at = this.blocks[block];
    for (let index = block << BLOCK_BITS, matched = 0; index < end; index++) {
      const header = entries[at];
      if (header >> 4 > matched && header >> 4 < LONG && (header & LONG) < LONG) {
        at += 1 + (header & LONG);
        continue;
      }
      at = this.readHeader(at);
      if (this.shared < matched) return ~index;
      if (this.shared === matched) {
        matched = this.match(key, at);
        if (matched === key.length) return index;
        if (!this.isBelow(key, at, matched)) return ~index;
      }
      at += this.suffix;
    }
    return end === to ? ~end : end;
  }

  private lastBlockBelow(key: ByteList, low: number, high: number): number {
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      const at = this.readHeader(this.blocks[middle]);
      if (this.isBelow(key, at, this.match(key, at))) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** How many bytes of `key` the entry has whose header was just read, and whose suffix is at `at`. */
  private match({ bytes, length }: ByteList, at: number): number {
    const { entries } = this;
    const end = at + this.suffix;
    let matched = this.shared;
    for (; at < end && matched < length && entries[at] === bytes[matched]; at++) matched++;
    return matched;
  }

  private isBelow({ bytes, length }: ByteList, at: number, matched: number): boolean {
    const own = matched - this.shared;
    return matched < length && (own === this.suffix || this.entries[at + own] < bytes[matched]);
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

/** Longer than any entry, and still a small integer. */
export const NO_LIMIT = 2 ** 30 - 1;

/** Goes through a list's entries in order, for a reader that can pass over most of them. */
export class EntryCursor {
  index = -1;
  private readonly entries: Uint8Array;
  private readonly blocks: Int32Array;
  // The current entry: what it shares, and where its suffix starts and ends.
  private shared = 0;
  private start = 0;
  private end = 0;

  constructor({ entries, blocks }: StringList) {
    this.entries = entries;
    this.blocks = blocks;
  }

  /** Makes `index` the next entry. */
  moveTo(index: number): void {
    if (this.index >= index || this.index < (index & ~BLOCK_MASK)) {
      this.index = (index & ~BLOCK_MASK) - 1;
      this.end = this.blocks[index >> BLOCK_BITS];
    }
    this.nextSharingLess(0, index);
  }

  /** Goes to the next entry that is coded as sharing less than `length` bytes, if one is before `to`. */
  nextSharingLess(length: number, to: number): boolean {
    const { entries } = this;
    let { index, end } = this;
    while (index + 1 < to) {
      index++;
      let shared = entries[end] >> 4;
      let suffix = entries[end++] & LONG;
      if (shared === LONG) end += varintSize((shared = readVarint(entries, end)));
      if (suffix === LONG) end += varintSize((suffix = readVarint(entries, end)));
      end += suffix;
      if (shared >= length) continue;
      this.index = index;
      this.shared = shared;
      this.start = end - suffix;
      this.end = end;
      return true;
    }
    this.index = index;
    this.end = end;
    return false;
  }

  /**
   * Turns `text` into the entry, and returns how many bytes stayed. `text` must have what the entry
   * shares. If `limit` bytes would stay, it is left as it is.
   */
  readOver(text: ByteList, limit: number): number {
    const { entries, end } = this;
    const { bytes, length } = text;
    let { shared, start } = this;
    // The first entry of a block has more in common with the one before than it says.
    for (; shared < length && start < end && entries[start] === bytes[shared]; start++) shared++;
    if (shared < limit) {
      text.length = shared;
      text.append(entries, start, end);
    }
    return shared;
  }
}
