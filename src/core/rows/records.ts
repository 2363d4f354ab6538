import { pointAt, type Slice } from '../base/bytes.js';
import { IntList } from '../base/int-list.js';
import { unpackInt, type PackedInts } from '../base/packed-ints.js';
import type { Folded } from '../text/folded.js';
import type { Id } from '../types.js';
import { decodeCell } from './cell.js';
import { ColumnReader, type ColumnData } from './column.js';
import { ABSENT_CELL, Row } from './row.js';
import type { Layout, RowBuffer } from './table.js';

/**
 * Records are numbered in rank order: by weight, then folded label, then position in the input.
 * With the schema's `order: 'input'`, the label plays no part.
 *
 * A name is one way to find a record. Names are numbered in three ranges, each in rank order:
 *
 *   labels (name = record) | labels with their umlauts spelled out | aliases, either way
 */
export interface RecordsData {
  /** Removed records count too. */
  count: number;
  /** Where the layout has more columns than these, their cells are absent. */
  columns: ColumnData[];
  /** Each record's position in the input. */
  positions: PackedInts;
  /** Present when the schema has a weight; a missing one is -Infinity. */
  weights?: Float32Array | Float64Array;
  /** The number of the first name that is an alias. */
  firstAlias: number;
  /** For each name after the labels, its record. */
  owners: Int32Array;
  /** For each name after the labels, its `variant`. */
  variants: PackedInts;
}

/** The source of a name: which of those three ranges it is in. */
export const LABEL = 0;
export const SPELLED_OUT = 1;
export const ALIAS = 2;

/** Which of a record's names is meant: the label (0) or an alias, and in which spelling. */
export function variant(ordinal: number, spellOut: boolean): number {
  return (ordinal << 1) | Number(spellOut);
}

/** Reads records, and the names that find them. */
export class Records extends Row {
  readonly count: number;
  readonly nameCount: number;
  readonly firstAlias: number;
  readonly columns: ColumnReader[];

  constructor(
    layout: Layout,
    private readonly data: RecordsData,
  ) {
    super(layout);
    this.count = data.count;
    this.nameCount = data.count + data.owners.length;
    this.firstAlias = data.firstAlias;
    this.columns = data.columns.map((column) => new ColumnReader(column));
  }

  cell(column: number): Slice {
    if (column < this.columns.length) return this.columns[column].read(this.index);
    return pointAt(this.slice, ABSENT_CELL, 0, 1);
  }

  /** Adds the record's cells to the row that `rows` is writing. */
  copyCells(record: number, rows: RowBuffer): void {
    for (const column of this.columns) {
      const { bytes, start, end } = column.read(record);
      rows.addBytes(bytes, start, end);
    }
  }

  positionOf(record: number): number {
    return unpackInt(this.data.positions, record);
  }

  weightOf(record: number): number {
    return this.data.weights ? this.data.weights[record] : -Infinity;
  }

  idOf(record: number): Id {
    const { id } = this.layout;
    return id === undefined
      ? this.positionOf(record)
      : (decodeCell(this.at(record).cell(id)) as Id);
  }

  ownerOf(name: number): number {
    return name < this.count ? name : this.data.owners[name - this.count];
  }

  /** `ownerOf` for names that are no labels. In a loop of their own, the cache misses overlap. */
  ownersOf({ values, length }: IntList): Int32Array {
    const { count, owners } = this.data;
    const found = new IntList().reserve(length);
    for (let i = 0; i < length; i++) found[i] = owners[values[i] - count];
    return found;
  }

  sourceOf(name: number): number {
    return name < this.count ? LABEL : name < this.firstAlias ? SPELLED_OUT : ALIAS;
  }

  isSpelledOut(name: number): boolean {
    return (this.variantOf(name) & 1) === 1;
  }

  /** 0 for a label, and from 1 for an alias. */
  ordinalOf(name: number): number {
    return this.variantOf(name) >> 1;
  }

  nameText(name: number): Slice {
    return this.at(this.ownerOf(name)).name(this.ordinalOf(name));
  }

  foldName(name: number, into: Folded): Folded {
    return into.clear().add(this.nameText(name), this.isSpelledOut(name));
  }

  /** The name and the `search` columns: all the words that a query may use together. */
  foldWords(name: number, into: Folded): Folded {
    return this.addSearchWords(this.foldName(name, into), this.isSpelledOut(name));
  }

  /** Those, and the words of the detail. */
  foldRow(name: number, into: Folded): Folded {
    return this.addDetailWords(this.foldWords(name, into), this.isSpelledOut(name));
  }

  private variantOf(name: number): number {
    return name < this.count ? 0 : unpackInt(this.data.variants, name - this.count);
  }
}
