import { ByteList } from '../../core/base/bytes.js';
import { cellTexts } from '../../core/conditions.js';
import { encodeCell } from '../../core/rows/cell.js';
import type { ColumnChunk } from '../../protocol/messages.js';

/** In a column with more distinct cells, looking for repeats takes longer than sending them again. */
const MAX_KNOWN_CELLS = 2048;

/** Codes cross to a worker far quicker than a string for each row does. */
export function toColumnChunk(count: number, valueAt: (row: number) => unknown): ColumnChunk {
  const codes = new Uint16Array(count);
  const known = new Map<unknown, number>();
  const cells = new ByteList();
  const starts = [0];
  let numbers: Float64Array | undefined;
  for (let row = 0; row < count; row++) {
    const value = valueAt(row);
    if (typeof value === 'number' && !Number.isNaN(value)) {
      (numbers ??= new Float64Array(count).fill(NaN))[row] = value;
      continue;
    }
    const seeksRepeats = known.size < MAX_KNOWN_CELLS;
    let code = seeksRepeats ? known.get(value) : undefined;
    if (code === undefined) {
      code = starts.length - 1;
      if (seeksRepeats) known.set(value, code);
      encodeCell(cellTexts(value), cells);
      starts.push(cells.length);
    }
    codes[row] = code;
  }
  return { numbers, codes, bytes: cells.view().slice(), starts: new Int32Array(starts) };
}
