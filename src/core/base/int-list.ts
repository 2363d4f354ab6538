const NONE = new Int32Array(0);
const POOL_SIZE = 2 ** 14;
const MAX_POOLED = 2 ** 11;
let pool = NONE;
let pooled = 0;

/**
 * A query makes many short lists, and a buffer for each would cost a fifth of its time. So they
 * are cut from a shared one. No piece is handed out twice, so nobody has to give one back.
 */
function allocate(length: number): Int32Array {
  if (length > MAX_POOLED) return new Int32Array(length);
  if (pooled + length > pool.length) {
    pool = new Int32Array(POOL_SIZE);
    pooled = 0;
  }
  return pool.subarray(pooled, (pooled += length));
}

/** A growable list of integers below 2³¹. */
export class IntList {
  values: Int32Array;
  length = 0;

  constructor(capacity = 0) {
    this.values = capacity > 0 ? new Int32Array(capacity) : NONE;
  }

  /** Makes room for `extra` more values, and returns the array to write them to. */
  reserve(extra: number): Int32Array {
    if (this.length + extra > this.values.length) {
      const grown = allocate(Math.max(this.length + extra, this.values.length * 2, 32));
      if (this.length > 0) grown.set(this.view());
      this.values = grown;
    }
    return this.values;
  }

  push(value: number): void {
    if (this.length === this.values.length) this.reserve(1);
    this.values[this.length++] = value;
  }

  at(index: number): number {
    return this.values[index];
  }

  copy(): IntList {
    const copy = new IntList();
    copy.reserve(this.length).set(this.view());
    copy.length = this.length;
    return copy;
  }

  /** Moves the values of `least` or more to a new list. */
  moveFrom(least: number): IntList {
    const { values, length } = this;
    const moved = new IntList();
    const out = moved.reserve(length);
    let kept = 0;
    for (let i = 0; i < length; i++) {
      const value = values[i];
      values[kept] = out[i - kept] = value;
      kept += (value - least) >>> 31;
    }
    this.length = kept;
    moved.length = length - kept;
    return moved;
  }

  view(): Int32Array {
    return this.values.subarray(0, this.length);
  }

  toArray(): Int32Array {
    return this.values.slice(0, this.length);
  }
}
