import { ByteList } from '../base/bytes.js';
import { IntList } from '../base/int-list.js';
import type { Condition } from '../conditions.js';
import { IncipitError } from '../errors.js';
import { MAX_BYTES, MAX_ROW_BYTES, MAX_ROWS } from '../limits.js';
import { encodeCell } from './cell.js';

/** A schema resolved to the positions of a row's cells. */
export interface Layout {
  /** What a row is as `hit.item`: its label, an array of its cells, or an object of them. */
  shape: 'text' | 'array' | 'object';
  /** One name for each cell of the widest row. Rows of the shape `array` use '0', '1' and so on. */
  columns: string[];
  label: number[];
  search: number[];
  /** Missing when there are none. */
  detail?: number[];
  aliases?: number;
  weight?: number;
  id?: number;
  /** The latitude's and the longitude's. */
  location?: number[];
  order?: 'input';
  synonyms?: string[][];
  /** The columns that copy a value out of another column's objects, and are no field of the item. */
  paths?: number[];
  /** The columns that got their role by a guess which a handler must not act on. */
  withheld?: string[];
  /** Where a guess has joined several lists: what the rows meet that a handler may serve. */
  servedRows?: Condition[];
}

/** What an index is built from. */
export interface Table {
  layout: Layout;
  rows: RowBuffer;
}

/** Some finished rows, as plain data that can cross to a worker. */
export interface RowChunk {
  data: Uint8Array<ArrayBuffer>;
  ends: Int32Array<ArrayBuffer>;
  weights: Float64Array<ArrayBuffer>;
}

/**
 * Rows in input order, as length-prefixed cells in one buffer: no object or string per row.
 * A row may have fewer cells than the layout has columns; the rest are absent.
 */
export class RowBuffer {
  readonly data: ByteList;
  /** Where each row starts in `data`, and one more entry for the row being written. */
  readonly starts: IntList;
  /** One number a row, NaN where it is missing. Stays empty while no row has a weight. */
  weights = new Float64Array(0);
  /** Where a row was first taken out. What was made of the rows from there on is out of date. */
  firstMoved = Infinity;
  /** The rows that `take` has handed on, so that messages still count from the first. */
  private taken = 0;

  /** A good guess at the size spares the copies, and the garbage, of growing. */
  constructor(expectedBytes = 64) {
    this.data = new ByteList(expectedBytes);
    this.starts = new IntList(Math.min(expectedBytes >> 3, MAX_ROWS));
    this.starts.push(0);
  }

  get count(): number {
    return this.starts.length - 1;
  }

  /** Adds a cell that is already encoded: valid UTF-8, for text. */
  addBytes(bytes: Uint8Array, start: number, end: number): void {
    this.data.pushVarint(end - start);
    this.data.append(bytes, start, end);
  }

  /** Adds a cell with a string or any other JSON value; `undefined` is an absent cell. */
  addValue(value: unknown): void {
    const { data } = this;
    if (typeof value === 'string' && value.length > MAX_ROW_BYTES) throw this.rowTooLarge();
    // Nearly every length fits one byte, so the cell is written in place and moved only if not.
    const head = data.length;
    data.reserve(1);
    data.length++;
    encodeCell(value, data);
    const length = data.length - head - 1;
    if (length < 0x80) {
      data.bytes[head] = length;
      return;
    }
    const cell = data.bytes.slice(head + 1, data.length);
    data.length = head;
    this.addBytes(cell, 0, length);
  }

  endRow(weight = NaN): void {
    const row = this.count;
    if (this.data.length - this.starts.values[row] > MAX_ROW_BYTES + 4096) throw this.rowTooLarge();
    if (row >= MAX_ROWS || this.data.length > MAX_BYTES * 1.25) {
      const limit = row >= MAX_ROWS ? '20 million rows' : '1 GiB';
      throw new IncipitError('too-large', `The list is over ${limit}. Split it, or trim it.`);
    }
    if (!Number.isNaN(weight)) this.setWeight(row, weight);
    this.starts.push(this.data.length);
  }

  /** A copy of some rows. */
  slice(from: number, to: number): RowChunk {
    const starts = this.starts.values;
    const ends = starts.slice(from + 1, to + 1);
    for (let row = 0; row < ends.length; row++) ends[row] -= starts[from];
    return {
      data: this.data.bytes.slice(starts[from], starts[to]),
      ends,
      weights: this.weights.slice(from, to),
    };
  }

  /** Hands on all rows, and starts again empty. */
  take(): RowChunk {
    const chunk = this.slice(0, this.count);
    this.taken += this.count;
    this.data.length = 0;
    this.starts.length = 1;
    this.weights.fill(NaN);
    return chunk;
  }

  append({ data, ends, weights }: RowChunk): void {
    const base = this.data.length;
    this.data.append(data, 0, data.length);
    for (let row = 0; row < ends.length; row++) {
      this.data.length = base + ends[row];
      this.endRow(row < weights.length ? weights[row] : NaN);
    }
  }

  weightOf(row: number): number {
    return row < this.weights.length ? this.weights[row] : NaN;
  }

  private setWeight(row: number, weight: number): void {
    if (row >= this.weights.length) {
      const grown = new Float64Array(row * 2 + 8).fill(NaN, this.weights.length);
      grown.set(this.weights);
      this.weights = grown;
    }
    this.weights[row] = weight;
  }

  private rowTooLarge(): IncipitError {
    const row = this.taken + this.count + 1;
    return new IncipitError('too-large', `Row ${row} is over 1 MiB. Shorten it.`);
  }
}
