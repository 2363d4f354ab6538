import { ByteList } from '../base/bytes.js';
import { RowBuffer } from '../rows/table.js';
import type { Records } from '../rows/records.js';
import type { Part } from './format.js';

/** A segment's rows, decoded once, since most go into several parts. */
export class RowBytes {
  private readonly rows = new RowBuffer();

  constructor(private readonly records: Records) {
    for (let record = 0; record < records.count; record++) {
      records.copyCells(record, this.rows);
      this.rows.endRow();
    }
  }

  /** With about what its position takes. */
  sizeOf(record: number): number {
    const { values } = this.rows.starts;
    return values[record + 1] - values[record] + 3;
  }

  /** `order` has the record of each of the part's rows. */
  toPart(members: Iterable<number>): Omit<Part, 'ends'> & { order: number[] } {
    const { records, rows } = this;
    const placed = Array.from(members, (record) => [records.positionOf(record), record]);
    placed.sort((a, b) => a[0] - b[0]);
    const order = placed.map(([, record]) => record);
    const starts = rows.starts.values;
    const cells = new ByteList();
    for (const record of order) cells.append(rows.data.bytes, starts[record], starts[record + 1]);
    return {
      order,
      positions: Int32Array.from(placed, ([position]) => position),
      weights:
        records.layout.weight === undefined ? undefined : order.map((one) => records.weightOf(one)),
      cells: cells.view(),
    };
  }
}
