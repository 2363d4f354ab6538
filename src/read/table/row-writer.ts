import type { ByteList } from '../../core/base/bytes.js';
import { ABSENT_CELL } from '../../core/rows/row.js';
import type { RowBuffer } from '../../core/rows/table.js';
import type { Cells } from '../cells.js';

/** A line is copied this many bytes at a time, so a copy may read and write past its end. */
const STRIDE = 8;
/** In a line up to this long, each cell's length takes one byte. */
const SHORT = 0x7f;

/** Copies the cells of a row into a `RowBuffer`. */
export class RowWriter {
  private source: Uint8Array = ABSENT_CELL;
  private target = this.source;
  private from = viewOf(this.source);
  private to = this.from;

  /** `order` gives the cell for each column, where they differ. */
  write(cells: Cells, count: number, order: number[] | undefined, rows: RowBuffer): void {
    if (!order && this.copyLine(cells, count, rows.data)) return;
    const { bytes, starts, ends } = cells;
    for (let column = 0; column < count; column++) {
      const cell = order?.[column] ?? column;
      if (cell < cells.count) rows.addBytes(bytes, starts[cell], ends[cell]);
      else rows.addBytes(ABSENT_CELL, 0, 1);
    }
  }

  /** Most lines need only be copied whole, with each cell's length in place of the byte before it. */
  private copyLine({ bytes, starts, ends }: Cells, count: number, out: ByteList): boolean {
    const first = starts[0];
    const size = ends[count - 1] - first + 1;
    if (size < 1 || size > SHORT || first + size + STRIDE > bytes.length) return false;
    const target = out.reserve(size + STRIDE);
    if (bytes !== this.source) this.from = viewOf((this.source = bytes));
    if (target !== this.target) this.to = viewOf((this.target = target));
    const { from, to } = this;
    const at = out.length;
    for (let i = 0; i < size; i += STRIDE) {
      to.setInt32(at + 1 + i, from.getInt32(first + i, true), true);
      to.setInt32(at + 5 + i, from.getInt32(first + i + 4, true), true);
    }
    for (let cell = 0, start = first; cell < count; start = ends[cell++] + 1) {
      if (starts[cell] !== start) return false;
      target[at + start - first] = ends[cell] - start;
    }
    out.length += size;
    return true;
  }
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
