import type { IntList } from './int-list.js';
import { during, inChunks, type Steps } from './steps.js';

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

/** Sorts `order` by falling `keys[order[i]]`, keeping the order of equals. No key is NaN or -0. */
export function* sortByKeyDescending(order: Int32Array, keys: Float64Array): Steps<Int32Array> {
  if (order.length < 2048) return order.sort((a, b) => +(keys[a] < keys[b]) - +(keys[a] > keys[b]));

  // A float's bits sort like an integer, backwards when it is negative: 16 bits a pass.
  const digits = new Uint16Array(keys.buffer, keys.byteOffset, keys.length * 4);
  let source = order;
  let target: Int32Array = new Int32Array(order.length);
  for (let pass = 0; pass < 4; pass++) {
    const flip = pass === 3 ? 0x7fff : 0xffff;
    const digitOf = (row: number) => digits[row * 4 + pass] ^ (keys[row] < 0 ? 0 : flip);
    const starts = new Int32Array(0x10000);
    const count = (from: number, to: number) => {
      for (let i = from; i < to; i++) starts[digitOf(source[i])]++;
    };
    const place = (from: number, to: number) => {
      for (let i = from; i < to; i++) target[starts[digitOf(source[i])]++] = source[i];
    };
    yield* during(pass / 4, pass / 4, inChunks(order.length, count));
    if (starts[digitOf(source[0])] === order.length) continue;
    countsToStarts(starts, starts.length);
    yield* during(pass / 4, (pass + 1) / 4, inChunks(order.length, place));
    [source, target] = [target, source];
  }
  return source;
}
