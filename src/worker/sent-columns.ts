import { emptySlice, pointAt, type Slice } from '../core/base/bytes.js';
import { decodeCell, LIST } from '../core/rows/cell.js';
import { memoizedCodeOf, type Coder } from '../core/rows/coder.js';
import type { ItemStore } from '../core/rows/item-store.js';
import { COLUMN_CHUNK_BITS, type ColumnChunk, type ColumnTexts } from '../protocol/messages.js';

/** Stands for an object, since like one it equals nothing. */
const NO_TEXT = {};
const ROW_MASK = (1 << COLUMN_CHUNK_BITS) - 1;
const NO_CODE = -1;
const slice = emptySlice();

/** A column stays in the form that it was sent in, which takes no room on the heap. */
class SentColumn {
  private readonly chunks: ColumnChunk[] = [];
  /** By position, for the rows that were added or replaced after the column was sent. */
  readonly changed: unknown[] = [];

  setChunk(first: number, chunk: ColumnChunk): void {
    this.chunks[first >> COLUMN_CHUNK_BITS] = chunk;
  }

  readonly valueAt = (position: number): unknown => {
    if (this.isChanged(position)) return this.changed[position];
    const row = position & ROW_MASK;
    const chunk = this.chunks[position >> COLUMN_CHUNK_BITS];
    if (isNumber(chunk, row)) return chunk.numbers![row];
    return decodeCell(cellAt(chunk, row)) ?? NO_TEXT;
  };

  /** The coder sees each cell of a chunk once, however many rows have it. */
  codes(coder: Coder): (position: number) => number {
    const codeOf = memoizedCodeOf(coder);
    const known = this.chunks.map(({ starts }) => new Int32Array(starts.length).fill(NO_CODE));
    return (position) => {
      const row = position & ROW_MASK;
      const at = position >> COLUMN_CHUNK_BITS;
      const chunk = this.chunks[at];
      if (this.isChanged(position) || isNumber(chunk, row)) return codeOf(this.valueAt(position));
      const sent = chunk.codes[row];
      if (known[at][sent] === NO_CODE) known[at][sent] = codeOfCell(cellAt(chunk, row), coder);
      return known[at][sent];
    };
  }

  private isChanged(position: number): boolean {
    return position < this.changed.length && position in this.changed;
  }
}

function isNumber({ numbers }: ColumnChunk, row: number): boolean {
  return numbers !== undefined && !Number.isNaN(numbers[row]);
}

function cellAt({ codes, bytes, starts }: ColumnChunk, row: number): Slice {
  return pointAt(slice, bytes, starts[codes[row]], starts[codes[row] + 1]);
}

function codeOfCell(cell: Slice, coder: Coder): number {
  const isText = cell.start === cell.end || cell.bytes[cell.start] < LIST;
  return isText ? coder.codeOfText(cell) : coder.codeOf(decodeCell(cell) ?? NO_TEXT);
}

/** Stands in for items that stay on the page. It has the columns that filters have asked for. */
export class SentColumns implements ItemStore {
  private readonly columns = new Map<string, SentColumn>();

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

  codes(name: string, coder: Coder) {
    return this.named(name).codes(coder);
  }

  columnNames(): string[] {
    return [...this.columns.keys()];
  }

  private named(name: string): SentColumn {
    const { columns } = this;
    return columns.get(name) ?? columns.set(name, new SentColumn()).get(name)!;
  }
}
