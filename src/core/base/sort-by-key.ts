import { countsToStarts } from './sort-numbers.js';
import { during, finish, inChunks, type Steps } from './steps.js';

const SHORT_LIST = 2048;
const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

/** Rows with 32 bits of their keys beside them, so that a radix pass reads in order. */
interface Pairs {
  rows: Int32Array;
  bits: Int32Array;
}

const halvesOf = (keys: Float64Array) =>
  new Int32Array(keys.buffer, keys.byteOffset, keys.length * 2);

/** A float's bits sort like an integer, backwards when it is negative. */
function loadHalf(
  halves: Int32Array,
  half: number,
  { rows, bits }: Pairs,
  from: number,
  to: number,
) {
  const flip = half === 1 ? 0x7fffffff : -1;
  let differences = 0;
  for (let i = from; i < to; i++) {
    const isNegative = halves[rows[i] * 2 + 1] >> 31;
    bits[i] = halves[rows[i] * 2 + half] ^ (flip & ~isNegative);
    differences |= bits[i] ^ bits[0];
  }
  return differences;
}

function count({ bits }: Pairs, shift: number, counts: Int32Array, from: number, to: number) {
  for (let i = from; i < to; i++) counts[(bits[i] >>> shift) & DIGIT_MASK]++;
}

function deal(
  source: Pairs,
  shift: number,
  starts: Int32Array,
  out: Pairs,
  from: number,
  to: number,
) {
  const { rows, bits } = source;
  for (let i = from; i < to; i++) {
    const at = starts[(bits[i] >>> shift) & DIGIT_MASK]++;
    out.rows[at] = rows[i];
    out.bits[at] = bits[i];
  }
}

/** Sorts `order` by falling `keys[order[i]]`, keeping the order of equals. No key is NaN or -0. */
export function* sortByKeyDescending(order: Int32Array, keys: Float64Array): Steps<Int32Array> {
  const { length } = order;
  if (length < SHORT_LIST) return order.sort((a, b) => +(keys[a] < keys[b]) - +(keys[a] > keys[b]));
  return (yield* sortByHalves(order, keys, [0, 1]))[0].rows;
}

/** Each pass is by the low (0) or the high half (1) of the keys' bits. */
function* sortByHalves(
  order: Int32Array,
  keys: Float64Array,
  passes: number[],
): Steps<[sorted: Pairs, spare: Pairs]> {
  const { length } = order;
  const halves = halvesOf(keys);
  let source: Pairs = { rows: order, bits: new Int32Array(length) };
  let target: Pairs = { rows: new Int32Array(length), bits: new Int32Array(length) };
  for (const half of passes) {
    const pass = (work: (from: number, to: number) => void) =>
      during(half / 2, half / 2, inChunks(length, work));
    let differences = 0;
    yield* pass((from, to) => (differences |= loadHalf(halves, half, source, from, to)));
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      if (((differences >>> shift) & DIGIT_MASK) === 0) continue;
      const starts = new Int32Array(DIGIT_MASK + 1);
      yield* pass((from, to) => count(source, shift, starts, from, to));
      countsToStarts(starts, starts.length);
      yield* pass((from, to) => deal(source, shift, starts, target, from, to));
      [source, target] = [target, source];
    }
  }
  return [source, target];
}

/**
 * The places of `keys`, by falling key and otherwise in order. Computed keys differ in all their
 * bits, yet the high half tells nearly all of them apart, and sorting by that takes half the passes.
 */
export function* fallingOrder(keys: Float64Array): Steps<Int32Array> {
  const places = new Int32Array(keys.length);
  yield* inChunks(keys.length, (from, to) => {
    for (let i = from; i < to; i++) places[i] = i;
  });
  if (keys.length < SHORT_LIST) return yield* sortByKeyDescending(places, keys);
  const [sorted, spare] = yield* sortByHalves(places, keys, [1]);
  const low = { rows: sorted.rows, bits: spare.bits };
  yield* inChunks(keys.length, (from, to) => loadHalf(halvesOf(keys), 0, low, from, to));
  sortTies(sorted, low.bits, keys);
  return sorted.rows;
}

/** Sorts each stretch of equal high halves whose low halves are out of order. */
function sortTies({ rows, bits: high }: Pairs, low: Int32Array, keys: Float64Array): void {
  for (let at = 1; at < rows.length; at++) {
    // One branch, which is seldom taken.
    if (!(+(high[at - 1] === high[at]) & +(low[at - 1] >>> 0 > low[at] >>> 0))) continue;
    let from = at - 1;
    while (from > 0 && high[from - 1] === high[from]) from--;
    while (at < rows.length && high[at] === high[from]) at++;
    rows.set(finish(sortByKeyDescending(rows.subarray(from, at), keys)), from);
  }
}
