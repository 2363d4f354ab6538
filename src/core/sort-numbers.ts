import type { IntList } from './int-list.js';
import { inChunks, type Steps } from './steps.js';

const SMALL_LIST = 32;
const counts = new Int32Array(257);

/** Sorts `list` in place, with `spare` as working space. Lists often arrive sorted. */
export function sortInts(list: IntList, spare: IntList): void {
  const { values, length } = list;
  let sorted = 1;
  while (sorted < length && values[sorted - 1] <= values[sorted]) sorted++;
  if (sorted >= length) return;

  if (length <= SMALL_LIST) {
    for (let i = sorted; i < length; i++) {
      const value = values[i];
      let at = i;
      for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
      values[at] = value;
    }
    return;
  }

  let differences = 0;
  for (let i = 1; i < length; i++) differences |= values[i] ^ values[0];
  spare.length = 0;
  spare.reserve(length);
  for (let shift = 0; shift < 32 && differences >>> shift !== 0; shift += 8) {
    const [source, target] = [list.values, spare.values];
    counts.fill(0);
    for (let i = 0; i < length; i++) counts[((source[i] >>> shift) & 0xff) + 1]++;
    for (let digit = 1; digit < 256; digit++) counts[digit] += counts[digit - 1];
    for (let i = 0; i < length; i++) target[counts[(source[i] >>> shift) & 0xff]++] = source[i];
    list.values = target;
    spare.values = source;
  }
}

/** Sorts `order` by falling `keys[order[i]]`, keeping the order of equals. No key is NaN or -0. */
export function* sortByKeyDescending(order: Int32Array, keys: Float64Array): Steps<Int32Array> {
  if (order.length < 2048) return order.sort((a, b) => +(keys[a] < keys[b]) - +(keys[a] > keys[b]));

  // A float's bits sort like an integer, backwards when it is negative: 16 bits a pass.
  const digits = new Uint16Array(keys.buffer, keys.byteOffset, keys.length * 4);
  const current = new Uint16Array(keys.length);
  let spare: Int32Array = new Int32Array(order.length);
  for (let pass = 0; pass < 4; pass++) {
    const flip = pass === 3 ? 0x7fff : 0xffff;
    const starts = new Int32Array(0x10001);
    const [source, target] = [order, spare];
    for (let row = 0; row < keys.length; row++) {
      current[row] = digits[row * 4 + pass] ^ (keys[row] < 0 ? 0 : flip);
    }
    yield pass / 4;
    if (current.every((digit) => digit === current[0])) continue;
    for (let i = 0; i < source.length; i++) starts[current[source[i]] + 1]++;
    for (let digit = 1; digit < 0x10000; digit++) starts[digit] += starts[digit - 1];
    for (const done of inChunks(source.length, (from, to) => {
      for (let i = from; i < to; i++) target[starts[current[source[i]]]++] = source[i];
    })) {
      yield (pass + done) / 4;
    }
    [order, spare] = [target, source];
  }
  return order;
}
