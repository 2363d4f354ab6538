import { ByteList, emptySlice, equalSlices, hashSlice, pointAt, type Slice } from './bytes.js';
import { IntList } from './int-list.js';

const SIEVE_SIZE = 2 ** 16;

/**
 * Numbers byte strings, from 0. A `Map` of a million strings would take several times as long, and
 * would fill a small heap.
 */
export class Dictionary {
  private readonly keys = new ByteList();
  /** Where each key starts, and where the last one ends. */
  private readonly starts = new IntList(16);
  private readonly hashes = new IntList(16);
  /** Open addressing, in pairs of a hash and its code + 1. */
  private slots = new Int32Array(64);
  private readonly known = emptySlice();

  /** Once it has `mostDistinct` keys it stops looking for repeats, each of which is a cache miss. */
  constructor(private readonly mostDistinct = Infinity) {
    this.starts.push(0);
  }

  get size(): number {
    return this.hashes.length;
  }

  /** The key's code, which is the next one if the key is new. */
  add(key: Slice): number {
    const { slots, keys, size } = this;
    const hash = hashSlice(key);
    if (size < this.mostDistinct) {
      const slot = this.slotOf(key, hash);
      if (slots[slot + 1] !== 0) return slots[slot + 1] - 1;
      slots[slot] = hash;
      slots[slot + 1] = size + 1;
      if (size * 3 > slots.length) this.slots = doubled(slots);
    }
    keys.append(key.bytes, key.start, key.end);
    this.starts.push(keys.length);
    this.hashes.push(hash);
    return size;
  }

  /** Visits each code whose key is also in `other`, which must have all its keys distinct. */
  forEachShared(other: Dictionary, visit: (code: number) => void): void {
    // Of many keys, this rules out nearly all, and by a branch that can be predicted.
    const sieve = new Uint8Array(this.size > SIEVE_SIZE ? SIEVE_SIZE : 1);
    const mask = sieve.length - 1;
    for (const hash of other.hashes.view()) sieve[hash & mask] = 1;
    const { values, length } = this.hashes;
    for (let code = 0; code < length; code++) {
      if (sieve[values[code] & mask] === 0) continue;
      if (other.slots[other.slotOf(this.keyOf(code), values[code]) + 1] !== 0) visit(code);
    }
  }

  /** The bytes of all keys, and where each code's key starts in them, and the last one ends. */
  copyKeys(): { bytes: Uint8Array; starts: Int32Array } {
    return { bytes: this.keys.view().slice(), starts: this.starts.view().slice() };
  }

  private keyOf(code: number): Slice {
    const starts = this.starts.values;
    return pointAt(this.known, this.keys.bytes, starts[code], starts[code + 1]);
  }

  /** The slot that holds the key, or the empty one where it belongs. */
  private slotOf(key: Slice, hash: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && equalSlices(key, this.keyOf(slots[slot + 1] - 1))) break;
    }
    return slot;
  }
}

function doubled(old: Int32Array) {
  const slots = new Int32Array(old.length * 2);
  const mask = slots.length - 1;
  for (let from = 0; from < old.length; from += 2) {
    if (old[from + 1] === 0) continue;
    let slot = (old[from] << 1) & mask;
    while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    slots[slot] = old[from];
    slots[slot + 1] = old[from + 1];
  }
  return slots;
}
