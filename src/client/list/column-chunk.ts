import { ByteList, emptySlice, pointAt } from '../../core/base/bytes.js';
import { Dictionary } from '../../core/base/dictionary.js';
import { cellTexts } from '../../core/conditions.js';
import { encodeCell } from '../../core/rows/cell.js';
import type { ColumnChunk } from '../../protocol/messages.js';

/** With more distinct cells, looking for repeats takes longer than sending them again. */
const MAX_DISTINCT_CELLS = 2048;

/** Codes cross to a worker far quicker than a string for each row does. */
export function toColumnChunk(count: number, valueAt: (row: number) => unknown): ColumnChunk {
  const codes = new Uint16Array(count);
  // A `Map` is slow to hash a string that it has not seen, as each of a parsed response is.
  const dictionary = new Dictionary(MAX_DISTINCT_CELLS);
  const [cell, slice] = [new ByteList(), emptySlice()];
  let numbers: Float64Array | undefined;
  for (let row = 0; row < count; row++) {
    const value = valueAt(row);
    if (typeof value === 'number' && !Number.isNaN(value)) {
      (numbers ??= new Float64Array(count).fill(NaN))[row] = value;
      continue;
    }
    cell.length = 0;
    encodeCell(cellTexts(value), cell);
    codes[row] = dictionary.add(pointAt(slice, cell.bytes, 0, cell.length));
  }
  return { numbers, codes, ...dictionary.copyKeys() };
}
