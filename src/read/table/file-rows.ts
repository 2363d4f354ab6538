import { decodeText } from '../../core/base/utf8.js';
import { BufferedRow } from '../../core/rows/row.js';
import type { RowBuffer, Table } from '../../core/rows/table.js';
import { Cells, SAMPLE_ROWS, type SampleRow } from '../cells.js';
import { findFooters, type Footer } from '../guess/footers.js';
import { WeightParser } from './weights.js';

/** A power of two, and more than a table has notes. */
const LAST_ROWS = 32;
const MAX_CELL_BYTES = 500;

/**
 * The rows that one file has added to a table. Which of them are footers shows only at its end, so
 * they are taken out again then, and no row has to wait on its way in.
 */
export class FileRows {
  /** The line of each of the first rows, and then a ring of those of the last. */
  private readonly lines = new Int32Array(SAMPLE_ROWS + LAST_ROWS);
  private count = 0;

  add(line: number): void {
    this.lines[slotOf(this.count++)] = line;
  }

  /** `at` is the footer's place in the table. They come in that order. */
  footersIn({ layout, rows }: Table): (Footer & { at: number })[] {
    const { count } = this;
    const reader = new BufferedRow(layout, rows);
    const places = new Map<SampleRow, number>();
    for (let i = 0; i < count; i++) {
      if (i === SAMPLE_ROWS) i = Math.max(i, count - LAST_ROWS);
      const at = rows.count - count + i;
      reader.at(at);
      const texts = layout.columns.map((_, column) => {
        const { bytes, start, end } = reader.text(column);
        return decodeText(bytes, start, Math.min(end, start + MAX_CELL_BYTES));
      });
      places.set({ texts, line: this.lines[slotOf(i)] }, at);
    }
    const isWhole = places.size === count;
    return findFooters({ rows: [...places.keys()], isWhole, label: layout.label, numbersOf })
      .map((footer) => ({ ...footer, at: places.get(footer.row)! }))
      .sort((a, b) => a.at - b.at);
  }
}

function slotOf(row: number): number {
  return row < SAMPLE_ROWS ? row : SAMPLE_ROWS + (row & (LAST_ROWS - 1));
}

function numbersOf(texts: string[]): number[] {
  const [parser, cells] = [new WeightParser(), new Cells()];
  const parseAll = () => texts.map((text) => parser.parse(cells.setValues([text], 0), 0));
  // A first pass shows the parser how the column writes its numbers.
  parseAll();
  return parseAll();
}

/** Closes up the rows in one pass. `places` are in rising order. */
export function removeRows(rows: RowBuffer, places: number[]): void {
  const { data, weights, count } = rows;
  const starts = rows.starts.values;
  let removedBytes = 0;
  places.forEach((place, i) => {
    const [from, to] = [place + 1, places[i + 1] ?? count];
    const removed = i + 1;
    removedBytes += starts[from] - starts[place];
    data.bytes.copyWithin(starts[from] - removedBytes, starts[from], starts[to]);
    for (let row = from; row <= to; row++) starts[row - removed] = starts[row] - removedBytes;
    for (let row = from; row < to && row - removed < weights.length; row++) {
      weights[row - removed] = rows.weightOf(row);
    }
  });
  data.length -= removedBytes;
  rows.starts.length -= places.length;
  weights.fill(NaN, rows.count);
}
