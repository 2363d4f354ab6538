import { ByteList } from '../base/bytes.js';
import { finish } from '../base/steps.js';
import { buildSegment } from '../indexing/build-segment.js';
import { RowBuffer } from '../rows/table.js';
import type { Records } from '../rows/records.js';
import type { Segment } from '../segment.js';
import type { Part } from './format.js';

/** About what a row's position takes. */
const POSITION_BYTES = 3;

/** A segment's rows, decoded once, since most go into several parts. */
export class RowBytes {
  private readonly rows = new RowBuffer();

  constructor(private readonly records: Records) {
    for (let record = 0; record < records.count; record++) {
      records.copyCells(record, this.rows);
      this.rows.endRow();
    }
  }

  /** Of all rows. */
  get size(): number {
    return this.rows.data.length + this.records.count * POSITION_BYTES;
  }

  sizeOf(record: number): number {
    const { values } = this.rows.starts;
    return values[record + 1] - values[record] + POSITION_BYTES;
  }

  sizeOfAll(members: Iterable<number>): number {
    let bytes = 0;
    for (const record of members) bytes += this.sizeOf(record);
    return bytes;
  }

  /** A segment of only these records, which keep their positions. */
  toSegment(members: number[]): Segment {
    const { records } = this;
    const rows = new RowBuffer();
    for (const record of members) {
      records.copyCells(record, rows);
      rows.endRow(records.layout.weight === undefined ? NaN : records.weightOf(record));
    }
    const positions = Int32Array.from(members, (record) => records.positionOf(record));
    return finish(buildSegment({ layout: records.layout, rows }, positions));
  }

  /** The records in the order that a part has them in. */
  inOrder(members: Iterable<number>): number[] {
    const placed = Array.from(members, (record) => [this.records.positionOf(record), record]);
    return placed.sort((a, b) => a[0] - b[0]).map(([, record]) => record);
  }

  toPart(members: Iterable<number>): Omit<Part, 'ends'> {
    const { records, rows } = this;
    const order = this.inOrder(members);
    const starts = rows.starts.values;
    const cells = new ByteList();
    for (const record of order) cells.append(rows.data.bytes, starts[record], starts[record + 1]);
    return {
      positions: Int32Array.from(order, (record) => records.positionOf(record)),
      weights:
        records.layout.weight === undefined ? undefined : order.map((one) => records.weightOf(one)),
      cells: cells.view(),
    };
  }
}
