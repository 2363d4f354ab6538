import {
  ByteList,
  emptySlice,
  pointAt,
  readVarint,
  varintSize,
  type Slice,
} from '../base/bytes.js';
import type { Folded } from '../text/folded.js';
import { ABSENT, LIST, narrowToText } from './cell.js';
import type { Layout, RowBuffer } from './table.js';

const COMMA = 0x2c;
const BLANK = 0x20;
const BETWEEN_DETAILS = Uint8Array.of(COMMA, BLANK);
export const ABSENT_CELL = Uint8Array.of(ABSENT);

function trim(text: Slice): Slice {
  while (text.start < text.end && text.bytes[text.start] <= BLANK) text.start++;
  while (text.start < text.end && text.bytes[text.end - 1] <= BLANK) text.end--;
  return text;
}

/** Reads a row as the schema sees it, wherever its cells are kept. Move it with `at`. */
export abstract class Row {
  protected index = 0;
  protected readonly slice = emptySlice();
  private readonly joined = new ByteList();

  constructor(readonly layout: Layout) {}

  abstract cell(column: number): Slice;

  at(index: number): this {
    this.index = index;
    return this;
  }

  text(column: number): Slice {
    return narrowToText(this.cell(column));
  }

  label(): Slice {
    const { joined, layout } = this;
    if (layout.label.length === 1) {
      const cell = this.cell(layout.label[0]);
      if (cell.start === cell.end || cell.bytes[cell.start] !== LIST) return narrowToText(cell);
    }
    joined.length = 0;
    for (const column of layout.label) {
      const { bytes, start, end } = trim(this.text(column));
      if (joined.length > 0 && start < end) joined.push(BLANK);
      const out = joined.reserve(end - start);
      for (let i = start; i < end; i++) out[joined.length++] = bytes[i] === LIST ? BLANK : bytes[i];
    }
    return pointAt(this.slice, joined.bytes, 0, joined.length);
  }

  /** The detail columns, and the strings of any list among them, with a comma between. */
  detail(): Slice {
    const { joined } = this;
    joined.length = 0;
    for (const column of this.layout.detail ?? []) {
      const { bytes, start, end } = this.text(column);
      for (let from = start, to = from; from < end; from = ++to) {
        while (to < end && bytes[to] !== LIST) to++;
        const part = trim(pointAt(this.slice, bytes, from, to));
        if (joined.length > 0 && part.start < part.end) joined.append(BETWEEN_DETAILS, 0, 2);
        joined.append(bytes, part.start, part.end);
      }
    }
    return pointAt(this.slice, joined.bytes, 0, joined.length);
  }

  /** Visits the aliases, numbered from 1, until `visit` returns true. */
  findAlias(visit: (alias: Slice, ordinal: number) => boolean): void {
    if (this.layout.aliases === undefined) return;
    const cell = this.cell(this.layout.aliases);
    const separator = cell.bytes[cell.start] === LIST ? LIST : COMMA;
    const { bytes, start, end } = narrowToText(cell);
    for (let from = start, to = from, ordinal = 1; from < end; from = ++to, ordinal++) {
      while (to < end && bytes[to] !== separator) to++;
      if (visit(trim(pointAt(this.slice, bytes, from, to)), ordinal)) return;
    }
  }

  /** The label for 0, otherwise an alias. */
  name(ordinal: number): Slice {
    if (ordinal === 0) return this.label();
    this.findAlias((_, found) => found === ordinal);
    return this.slice;
  }

  addSearchWords(words: Folded, spellOut: boolean): Folded {
    const { search } = this.layout;
    words.nameWords = words.wordStarts.length;
    for (let i = 0; i < search.length; i++) words.add(this.text(search[i]), spellOut);
    words.searchedWords = words.wordStarts.length;
    return words;
  }

  addDetailWords(words: Folded, spellOut: boolean): Folded {
    return this.layout.detail ? words.add(this.detail(), spellOut) : words;
  }
}

/** A row that is still in a `RowBuffer`. */
export class BufferedRow extends Row {
  // The cell after the one read last, so that reading a row from left to right is linear.
  private nextColumn = 0;
  private nextOffset = 0;

  constructor(
    layout: Layout,
    private readonly rows: RowBuffer,
  ) {
    super(layout);
  }

  override at(index: number): this {
    this.index = index;
    this.nextColumn = 0;
    this.nextOffset = this.rows.starts.values[index];
    return this;
  }

  cell(column: number): Slice {
    if (column < this.nextColumn) this.at(this.index);
    const { bytes } = this.rows.data;
    const rowEnd = this.rows.starts.values[this.index + 1];
    while (this.nextOffset < rowEnd) {
      const length = readVarint(bytes, this.nextOffset);
      const start = this.nextOffset + varintSize(length);
      this.nextOffset = start + length;
      if (this.nextColumn++ === column) return pointAt(this.slice, bytes, start, start + length);
    }
    return pointAt(this.slice, ABSENT_CELL, 0, 1);
  }
}
