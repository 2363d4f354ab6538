// A loop with branches waits out each cache miss alone, about 40 ns. These loops have none, so the
// processor overlaps their misses, and the real work then finds its data in the cache.

/** Keeps the compiler from dropping the reads. */
const sink = new Int32Array(1);

export function prefetch(bytes: Uint8Array, offsets: Int32Array, from: number, to: number): void {
  const last = bytes.length - 1;
  let sum = 0;
  for (let i = from; i < to; i++)
    sum ^= bytes[Math.max(offsets[i] - 4, 0)] ^ bytes[Math.min(offsets[i] + 15, last)];
  sink[0] = sum;
}

/** For a table with `width` numbers in each row. */
export function prefetchRows(
  table: Int32Array,
  width: number,
  rows: Int32Array,
  from: number,
  to: number,
): void {
  let sum = 0;
  for (let i = from; i < to; i++) sum ^= table[rows[i] * width];
  sink[0] = sum;
}

export function gather(
  values: Int32Array,
  indexes: Int32Array,
  from: number,
  to: number,
  out: Int32Array,
): void {
  for (let i = from; i < to; i++) out[i - from] = values[indexes[i]];
}
