import { emptySlice, pointAt } from '../core/base/bytes.js';
import { decodeCell } from '../core/rows/cell.js';
import type { ItemStore } from '../core/rows/item-store.js';
import type { ColumnChunk, ColumnTexts } from '../protocol/messages.js';

/** Stands for an object, since like one it equals nothing. */
const NO_TEXT = {};
const cell = emptySlice();

/** A column stays in the form that it was sent in, which takes no room on the heap. */
class SentColumn {
  private readonly chunks: ColumnChunk[] = [];
  /** By position, for the rows that were added or replaced after the column was sent. */
  readonly changed: unknown[] = [];
  private rowsPerChunk = 1;
  /** Rows are mostly read in order, so each cell of a chunk is decoded once. */
  private last?: { chunk: ColumnChunk; cells: unknown[] };

  setChunk(first: number, chunk: ColumnChunk): void {
    if (first === 0) this.rowsPerChunk = chunk.codes.length;
    this.chunks[first / this.rowsPerChunk] = chunk;
  }

  readonly valueAt = (position: number): unknown =>
    position < this.changed.length && position in this.changed
      ? this.changed[position]
      : this.sentAt(position);

  private sentAt(position: number): unknown {
    const row = position % this.rowsPerChunk;
    const chunk = this.chunks[(position - row) / this.rowsPerChunk];
    const { numbers, codes, bytes, starts } = chunk;
    if (numbers && !Number.isNaN(numbers[row])) return numbers[row];
    if (this.last?.chunk !== chunk) this.last = { chunk, cells: [] };
    const code = codes[row];
    return (this.last.cells[code] ??=
      decodeCell(pointAt(cell, bytes, starts[code], starts[code + 1])) ?? NO_TEXT);
  }
}

/** Stands in for items that stay on the page. It has the columns that filters have asked for. */
export class SentColumns implements ItemStore {
  private readonly columns = new Map<string, SentColumn>();

  /** All chunks but the last have the same number of rows. */
  setChunk(name: string, first: number, chunk: ColumnChunk): void {
    this.named(name).setChunk(first, chunk);
  }

  change(name: string, texts: ColumnTexts, positions: Int32Array): void {
    const { changed } = this.named(name);
    texts.forEach((text, row) => (changed[positions[row]] = text ?? NO_TEXT));
  }

  item(position: number): number {
    return position;
  }

  column(name: string) {
    return this.columns.get(name)?.valueAt;
  }

  columnNames(): string[] {
    return [...this.columns.keys()];
  }

  private named(name: string): SentColumn {
    const { columns } = this;
    return columns.get(name) ?? columns.set(name, new SentColumn()).get(name)!;
  }
}
