import {
  ByteList,
  emptySlice,
  equalSlices,
  hashSlice,
  pointAt,
  type Slice,
} from '../base/bytes.js';
import { inChunks, type Steps } from '../base/steps.js';
import { IncipitError, show } from '../errors.js';
import type { Records } from './records.js';

// An open-addressed hash table over the id column. A slot holds record + 1 in its low bits and
// some bits of the hash above them, so a collision rarely has to read a cell.
const RECORD_BITS = 25;
const RECORD_MASK = (1 << RECORD_BITS) - 1;

/** The slot that holds `id`, or the empty one where it belongs. */
function findSlot(slots: Int32Array, records: Records, column: number, id: Slice): number {
  const hash = hashSlice(id);
  let slot = (hash >>> 1) % slots.length;
  for (; slots[slot] !== 0; slot = (slot + 1) % slots.length) {
    if ((slots[slot] ^ hash) >>> RECORD_BITS !== 0) continue;
    if (equalSlices(id, records.at((slots[slot] & RECORD_MASK) - 1).text(column))) break;
  }
  return slot;
}

/** The record whose id has this text, or -1. */
export function findId(slots: Int32Array, records: Records, column: number, id: Slice): number {
  return (slots[findSlot(slots, records, column, id)] & RECORD_MASK) - 1;
}

/** `rowOf` gives a record's row in the input, for messages. */
export function* buildIdIndex(
  records: Records,
  column: number,
  rowOf: Int32Array,
): Steps<Int32Array> {
  const slots = new Int32Array(Math.ceil(records.count * 1.4) + 1);
  const name = show(records.layout.columns[column]);
  const copy = new ByteList();
  const id = emptySlice();
  yield* inChunks(records.count, (from, to) => {
    for (let record = from; record < to; record++) {
      const { bytes, start, end } = records.at(record).text(column);
      if (start === end) {
        const problem = `Row ${rowOf[record] + 1} has no id in column ${name}`;
        throw new IncipitError('schema', `${problem}. Give every row a string or a number there.`);
      }
      copy.length = 0;
      copy.append(bytes, start, end);
      const slot = findSlot(slots, records, column, pointAt(id, copy.bytes, 0, copy.length));
      if (slots[slot] !== 0) {
        const other = (slots[slot] & RECORD_MASK) - 1;
        const rows = [rowOf[other] + 1, rowOf[record] + 1].sort((a, b) => a - b).join(' and ');
        const problem = `Rows ${rows} have the same id ${show(records.idOf(record))}`;
        throw new IncipitError('schema', `${problem} in column ${name}. Use a unique column.`);
      }
      slots[slot] = (hashSlice(id) & ~RECORD_MASK) | (record + 1);
    }
  });
  return slots;
}
