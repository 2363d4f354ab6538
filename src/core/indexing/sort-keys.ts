import { countsToStarts } from '../base/sort-numbers.js';
import type { Steps } from '../base/steps.js';
import { KEY_HEADER, type Keys } from './keys.js';

/** Up to this size, insertion sort beats another radix pass. */
const SMALL_GROUP = 16;
const WORK_PER_STEP = 200_000;
/** All zero between passes. */
const counts = new Int32Array(256);

/**
 * A stable radix sort, most significant byte first. It works on a copy of four bytes of each key,
 * so the keys themselves, scattered over a buffer far larger than the cache, are rarely touched.
 */
class BucketSorter {
  private readonly heads: Uint32Array;
  private readonly spareHeads: Uint32Array;
  private readonly spareOffsets: Int32Array;
  /** Groups still to sort, as `from, to, depth`: their keys agree on the first `depth` bytes. */
  private readonly pending: number[] = [];
  private bucket = 0;
  /** Where the bucket starts in `offsets`; the other arrays start there too. */
  base = 0;

  constructor(
    private readonly view: DataView,
    private readonly offsets: Int32Array,
    private readonly bucketEnds: Int32Array,
    largestBucket: number,
  ) {
    this.heads = new Uint32Array(largestBucket);
    this.spareHeads = new Uint32Array(largestBucket);
    this.spareOffsets = new Int32Array(largestBucket);
  }

  /** Works for about one step, and says whether all is sorted. */
  advance(): boolean {
    const { pending } = this;
    for (let work = 0; work < WORK_PER_STEP;) {
      if (pending.length === 0 && !this.startBucket()) return true;
      const depth = pending.pop()!;
      const to = pending.pop()!;
      const from = pending.pop()!;
      if (to - from <= SMALL_GROUP) this.insertionSort(from, to, depth);
      else this.radixPass(from, to, depth);
      work += to - from;
    }
    return false;
  }

  private startBucket(): boolean {
    const { bucketEnds } = this;
    for (; this.bucket < bucketEnds.length; this.bucket++) {
      this.base = this.bucket > 0 ? bucketEnds[this.bucket - 1] : 0;
      const size = bucketEnds[this.bucket] - this.base;
      if (size < 2) continue;
      this.load(0, size, 0);
      this.pending.push(0, size, bucketEnds.length > 1 ? 2 : 0);
      this.bucket++;
      return true;
    }
    return false;
  }

  private load(from: number, to: number, depth: number): void {
    const { view, offsets, heads, base } = this;
    for (let i = from; i < to; i++) heads[i] = view.getUint32(offsets[base + i] + depth);
  }

  /** Queues a group of two or more, unless its keys have ended and are therefore equal. */
  private descend(from: number, to: number, depth: number): void {
    const lastByte = (this.heads[from] >>> (-8 * depth)) & 0xff;
    if (lastByte === 0) return;
    if ((depth & 3) === 0) this.load(from, to, depth);
    this.pending.push(from, to, depth);
  }

  private insertionSort(from: number, to: number, depth: number): void {
    const { offsets, heads, base } = this;
    for (let i = from + 1; i < to; i++) {
      const head = heads[i];
      const offset = offsets[base + i];
      let at = i;
      for (; at > from && heads[at - 1] > head; at--) {
        heads[at] = heads[at - 1];
        offsets[base + at] = offsets[base + at - 1];
      }
      heads[at] = head;
      offsets[base + at] = offset;
    }
    for (let start = from, end = from + 1; start < to; start = end++) {
      while (end < to && heads[end] === heads[start]) end++;
      if (end - start > 1) this.descend(start, end, (depth | 3) + 1);
    }
  }

  private radixPass(from: number, to: number, depth: number): void {
    const { offsets, heads, spareHeads, spareOffsets, base } = this;
    const shift = 24 - 8 * (depth & 3);
    // Bounds on the heads that need no comparisons.
    let low = -1;
    let high = 0;
    for (let i = from; i < to; i++) {
      const head = (spareHeads[i] = heads[i]);
      spareOffsets[i] = offsets[base + i];
      counts[(head >>> shift) & 0xff]++;
      low &= head;
      high |= head;
    }
    const [first, last] = [(low >>> shift) & 0xff, (high >>> shift) & 0xff];
    if (first === last) {
      counts[first] = 0;
      return this.descend(from, to, low === high ? (depth | 3) + 1 : depth + 1);
    }

    for (let byte = first, start = from; byte <= last; byte++) {
      const count = counts[byte];
      counts[byte] = start;
      start += count;
    }
    for (let i = from; i < to; i++) {
      const at = counts[(spareHeads[i] >>> shift) & 0xff]++;
      heads[at] = spareHeads[i];
      offsets[base + at] = spareOffsets[i];
    }
    for (let byte = first, start = from; byte <= last; byte++) {
      const end = counts[byte];
      counts[byte] = 0;
      if (end - start > 1) this.descend(start, end, depth + 1);
      start = end;
    }
  }
}

/** Puts some keys into their buckets, and advances `ends`. Returns the offset of the next key. */
function distribute(
  view: DataView,
  at: number,
  stop: number,
  ends: Int32Array,
  offsets: Int32Array,
) {
  const mask = ends.length - 1;
  for (; at < stop; at += 4 + KEY_HEADER) {
    offsets[ends[view.getUint16(at) & mask]++] = at;
    while (view.getUint8(at + 3) !== 0) at += 4;
  }
  return at;
}

/** The offsets of the keys, in key order. */
export function* sortKeys({ data, count, bucketSizes }: Keys): Steps<Int32Array> {
  // A first pass by the keys' first two bytes leaves buckets that fit the processor's cache.
  const offsets = new Int32Array(count);
  const ends = bucketSizes.slice();
  countsToStarts(ends, ends.length);
  for (let at = KEY_HEADER; at < data.length;) {
    at = distribute(data.wide, at, Math.min(at + WORK_PER_STEP * 4, data.length), ends, offsets);
    yield 0;
  }

  const sorter = new BucketSorter(
    data.wide,
    offsets,
    ends,
    bucketSizes.reduce((a, b) => Math.max(a, b)),
  );
  while (!sorter.advance()) yield sorter.base / count;
  return offsets;
}
