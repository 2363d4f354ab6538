// Gives each record a number for its value in one column, by the quickest way to where that is kept.
import type { Slice } from '../../../base/bytes.js';
import { gather } from '../../../base/prefetch.js';
import { inChunks, type Steps } from '../../../base/steps.js';
import { decodeCell, JSON_VALUE, LIST, narrowToText } from '../../../rows/cell.js';
import type { Coder } from '../../../rows/coder.js';
import type { ColumnReader } from '../../../rows/column.js';
import type { Records } from '../../../rows/records.js';

const [BRACKET, BRACE] = [0x5b, 0x7b];

export function* encodeEach(count: number, codeAt: (index: number) => number): Steps<Int32Array> {
  const codes = new Int32Array(count);
  yield* inChunks(count, (from, to) => {
    for (let i = from; i < to; i++) codes[i] = codeAt(i);
  });
  return codes;
}

/** For values that are kept outside the index, by their position in the input. */
export function* encodeItems(
  records: Records,
  codeAt: (position: number) => number,
): Steps<Int32Array> {
  const { count } = records;
  const { positions, first, end } = yield* positionsOf(records);
  if (end - first > count * 2) return yield* encodeEach(count, (i) => codeAt(positions[i]));

  // Objects lie in memory much as they do in the input. In rank order, each would be a cache miss.
  const inOrder = yield* encodeEach(end - first, (i) => codeAt(first + i));
  yield* inChunks(count, (from, to) => {
    for (let i = from; i < to; i++) positions[i] = inOrder[positions[i] - first];
  });
  return positions;
}

/** With `follow`, the value is one inside the cell's. */
export function* encodeCells(
  { cells, codes }: ColumnReader,
  coder: Coder,
  follow?: (value: unknown) => unknown,
): Steps<Int32Array> {
  const byCell = yield* encodeEach(cells.count, (i) => {
    const cell = cells.read(i);
    if (follow) return coder.codeOf(follow(decodeCell(cell)));
    return isSingle(cell) ? coder.codeOfText(narrowToText(cell)) : coder.codeOf(decodeCell(cell));
  });
  if (!codes) return byCell;
  const byRecord = new Int32Array(codes);
  gather(byCell, byRecord, 0, codes.length, byRecord);
  return byRecord;
}

/** Whether the cell is neither an array nor an object. */
function isSingle({ bytes, start, end }: Slice): boolean {
  if (start === end || bytes[start] !== JSON_VALUE) return start === end || bytes[start] !== LIST;
  return bytes[start + 1] !== BRACKET && bytes[start + 1] !== BRACE;
}

function* positionsOf(records: Records) {
  const positions = new Int32Array(records.count);
  let first = records.positionOf(0);
  let last = first;
  yield* inChunks(records.count, (from, to) => {
    for (let record = from; record < to; record++) {
      const position = (positions[record] = records.positionOf(record));
      if (position < first) first = position;
      if (position > last) last = position;
    }
  });
  return { positions, first, end: last + 1 };
}
