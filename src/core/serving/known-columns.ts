import type { LiveIndex } from '../live-index.js';
import { ColumnValues } from '../search/match/filter/column-values.js';

/** Which columns the rows of an index have. Finding out may read every row, so answers are kept. */
export class KnownColumns {
  private readonly present = new Set<string>();
  private readonly absent = new Set<string>();

  constructor(private readonly index: LiveIndex) {}

  has(column: string): boolean {
    const { present, absent } = this;
    if (!present.has(column) && !absent.has(column)) {
      (this.lookFor(column) ? present : absent).add(column);
    }
    return present.has(column);
  }

  /** For when rows have been added. A column stays known after its last row has gone. */
  forgetAbsent(): void {
    this.absent.clear();
  }

  private lookFor(column: string): boolean {
    const { layout, segments, store } = this.index;
    const values = new ColumnValues(layout, store);
    if (!values.canRead(column)) return false;
    if (!column.includes('.') || layout.columns.includes(column)) return true;
    // `canRead` checks only the first step of a path, so a misspelt later step shows only in the
    // rows.
    return segments.some(({ records }) => {
      const hasValue = values.map(records, column, 'the filter', (value) => value !== undefined);
      for (let record = 0; record < records.count; record++) if (hasValue(record)) return true;
      return false;
    });
  }
}
