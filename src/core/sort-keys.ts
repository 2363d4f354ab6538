import { KEY_HEADER, type Keys } from './keys.js';
import type { Steps } from './steps.js';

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
  /** Where the bucket starts in `offsets`; the other arrays start there too. */
  private base = 0;

  constructor(
    private readonly view: DataView,
    private readonly offsets: Int32Array,
    largestBucket: number,
  ) {
    this.heads = new Uint32Array(largestBucket);
    this.spareHeads = new Uint32Array(largestBucket);
    this.spareOffsets = new Int32Array(largestBucket);
  }

  start(from: number, to: number, depth: number): void {
    this.base = from;
    this.load(0, to - from, 0);
    this.pending.push(0, to - from, depth);
  }

  /** Works for about one step, and says whether the bucket is sorted. */
  advance(): boolean {
    const { pending } = this;
    for (let work = 0; work < WORK_PER_STEP && pending.length > 0;) {
      const depth = pending.pop()!;
      const to = pending.pop()!;
      const from = pending.pop()!;
      if (to - from <= SMALL_GROUP) this.insertionSort(from, to, depth);
      else this.radixPass(from, to, depth);
      work += to - from;
    }
    return pending.length === 0;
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

/** Calls `visit` with each key's offset and first four bytes, in the order they were written. */
function* walkKeys(view: DataView, visit: (offset: number, head: number) => void): Steps {
  const walk = (at: number, stop: number) => {
    for (; at < stop; at += 4 + KEY_HEADER) {
      visit(at, view.getInt32(at));
      while (view.getUint8(at + 3) !== 0) at += 4;
    }
    return at;
  };
  for (let at = KEY_HEADER; at < view.byteLength;) {
    at = walk(at, Math.min(at + WORK_PER_STEP * 4, view.byteLength));
    yield 0;
  }
}

/** The offsets of the keys, in key order. */
export function* sortKeys({ data, count }: Keys): Steps<Int32Array> {
  const view = new DataView(data.bytes.buffer, 0, data.length);
  const offsets = new Int32Array(count);

  // Dealing the keys out by their first two bytes leaves buckets that fit the cache.
  const depth = count > 20_000 ? 2 : 0;
  const mask = (1 << (8 * depth)) - 1;
  const ends = new Int32Array(mask + 2);
  yield* walkKeys(view, (_, head) => void ends[((head >>> 16) & mask) + 1]++);
  let largestBucket = 0;
  for (let bucket = 1; bucket < ends.length; bucket++) {
    largestBucket = Math.max(largestBucket, ends[bucket]);
    ends[bucket] += ends[bucket - 1];
  }
  yield* walkKeys(view, (offset, head) => void (offsets[ends[(head >>> 16) & mask]++] = offset));

  const sorter = new BucketSorter(view, offsets, largestBucket);
  for (let bucket = 0, from = 0; from < count; from = ends[bucket++]) {
    if (ends[bucket] - from < 2) continue;
    sorter.start(from, ends[bucket], depth);
    do yield from / count;
    while (!sorter.advance());
  }
  return offsets;
}
