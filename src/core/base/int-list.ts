const NONE = new Int32Array(0);
const KEPT_CAPACITY = 2 ** 12;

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
      const grown = new Int32Array(Math.max(this.length + extra, this.values.length * 2, 16));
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

  /** Empties the list, and lets go of the memory that one broad query may have needed. */
  reset(): void {
    this.length = 0;
    if (this.values.length > KEPT_CAPACITY) this.values = NONE;
  }

  view(): Int32Array {
    return this.values.subarray(0, this.length);
  }

  toArray(): Int32Array {
    return this.values.slice(0, this.length);
  }
}
