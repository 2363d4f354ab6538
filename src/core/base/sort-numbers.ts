import type { IntList } from './int-list.js';

const SMALL_LIST = 32;
/** From this length on, fewer passes make up for a larger table of counts. */
const LARGE_LIST = 2048;
const counts = new Int32Array(2048);

// Each loop has a function of its own: V8 compiles a function while its first loop runs, and then
// keeps throwing that code away when it reaches the next.

function isSorted({ values, length }: IntList): boolean {
  for (let i = 1; i < length; i++) if (values[i - 1] > values[i]) return false;
  return true;
}

function insertionSort({ values, length }: IntList): void {
  for (let i = 1; i < length; i++) {
    const value = values[i];
    let at = i;
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
}

function countDigits({ values, length }: IntList, shift: number, mask: number): void {
  for (let i = 0; i < length; i++) counts[(values[i] >>> shift) & mask]++;
}

export function countsToStarts(table: Int32Array, size: number): void {
  for (let digit = 0, start = 0; digit < size; digit++) {
    const count = table[digit];
    table[digit] = start;
    start += count;
  }
}

function deal({ values, length }: IntList, shift: number, mask: number, out: Int32Array): void {
  for (let i = 0; i < length; i++) out[counts[(values[i] >>> shift) & mask]++] = values[i];
}

/** Sorts a list of numbers below `limit`, with `spare` as working space. */
export function sortInts(list: IntList, limit: number, spare: IntList): void {
  if (list.length <= SMALL_LIST) return insertionSort(list);
  if (isSorted(list)) return;
  const bits = 32 - Math.clz32(limit);
  const width = Math.ceil(bits / Math.ceil(bits / (list.length < LARGE_LIST ? 8 : 11)));
  const mask = (1 << width) - 1;
  spare.length = 0;
  spare.reserve(list.length);
  for (let shift = 0; shift < bits; shift += width) {
    counts.fill(0, 0, mask + 1);
    countDigits(list, shift, mask);
    countsToStarts(counts, mask + 1);
    deal(list, shift, mask, spare.values);
    [list.values, spare.values] = [spare.values, list.values];
  }
}
