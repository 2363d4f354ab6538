import { decodeText } from '../../core/base/utf8.js';
import { BufferedRow } from '../../core/rows/row.js';
import type { RowBuffer, Table } from '../../core/rows/table.js';
import { SAMPLE_ROWS, type SampleRow } from '../cells.js';
import { findFooters, mayBeTotal, type Footer } from '../guess/footers.js';

/** A power of two, and more than a table has notes. */
const LAST_ROWS = 32;
const MAX_CELL_BYTES = 500;

/** `at` is the footer's place in the table. */
type PlacedFooter = Footer & { at: number };

/**
 * The rows that one file has added to a table. Which of them are footers shows only at its end, so
 * they are taken out again then, and no row has to wait on its way in.
 */
export class FileRows {
  /** The line of each of the first rows, and then a ring of those of the last. */
  private readonly lines = new Int32Array(SAMPLE_ROWS + LAST_ROWS);
  private readonly weights = new Float64Array(SAMPLE_ROWS + LAST_ROWS).fill(NaN);
  /** Of the rows that have left the ring, only the heaviest may rank first. */
  private heaviest = { weight: 0, line: 0 };
  private count = 0;

  /** `isSheet` says that they were laid out for people, with totals and notes, as JSON is not. */
  constructor(private readonly isSheet: boolean) {}

  add(line: number, weight: number): void {
    const { lines, weights } = this;
    const slot = slotOf(this.count++);
    if (weights[slot] > this.heaviest.weight) {
      this.heaviest = { weight: weights[slot], line: lines[slot] };
    }
    lines[slot] = line;
    weights[slot] = weight;
  }

  /** They come in the order of the table. */
  footersIn(table: Table): PlacedFooter[] {
    const footers = this.isSheet ? this.footersAtEnds(table) : [];
    return [...footers, ...this.leadingTotal(table, footers)].sort((a, b) => a.at - b.at);
  }

  private footersAtEnds(table: Table): PlacedFooter[] {
    const { count } = this;
    const places = new Map<SampleRow, number>();
    for (let i = 0; i < count; i++) {
      if (i === SAMPLE_ROWS) i = Math.max(i, count - LAST_ROWS);
      const at = table.rows.count - count + i;
      places.set({ texts: textsAt(table, at), line: this.lines[slotOf(i)] }, at);
    }
    const isWhole = places.size === count;
    return findFooters({
      rows: [...places.keys()],
      isWhole,
      label: table.layout.label,
    }).map((footer) => ({ ...footer, at: places.get(footer.row)! }));
  }

  private leadingTotal(table: Table, footers: PlacedFooter[]): PlacedFooter[] {
    const { layout, rows } = table;
    if (layout.weight === undefined) return [];
    const first = rows.count - this.count;
    const found = new Set(footers.map(({ at }) => at));
    let [at, weight, sum, count] = [0, 0, 0, 0];
    for (let each = first; each < rows.count; each++) {
      const own = rows.weightOf(each);
      if (!(own > 0) || (found.size > 0 && found.has(each))) continue;
      if (own > weight) [at, weight] = [each, own];
      sum += own;
      count++;
    }
    if (count === 0) return [];
    const isAtEnds = at - first < SAMPLE_ROWS || at >= rows.count - LAST_ROWS;
    const line = isAtEnds ? this.lines[slotOf(at - first)] : this.heaviest.line;
    const row = { texts: textsAt(table, at), line };
    const others = { sum: sum - weight, count: count - 1 };
    const leader = { row, weight, others, isJudged: this.isSheet && isAtEnds };
    return mayBeTotal(leader, layout.label) ? [{ row, at, isSure: false }] : [];
  }
}

function textsAt({ layout, rows }: Table, at: number): string[] {
  const reader = new BufferedRow(layout, rows);
  reader.at(at);
  return layout.columns.map((_, column) => {
    const { bytes, start, end } = reader.text(column);
    return decodeText(bytes, start, Math.min(end, start + MAX_CELL_BYTES));
  });
}

function slotOf(row: number): number {
  return row < SAMPLE_ROWS ? row : SAMPLE_ROWS + (row & (LAST_ROWS - 1));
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
  rows.firstMoved = Math.min(rows.firstMoved, ...places);
  data.length -= removedBytes;
  rows.starts.length -= places.length;
  weights.fill(NaN, rows.count);
}
