import { BLOCK, readVarint, sharedAt, varintSize } from '../base/bytes.js';
import { IntList } from '../base/int-list.js';
import { gather, prefetch } from '../base/prefetch.js';
import { CHUNK, inChunks, type Steps } from '../base/steps.js';
import { StringListWriter } from '../base/string-list.js';
import { ABSENT } from '../rows/cell.js';
import type { ColumnData } from '../rows/column.js';
import type { Table } from '../rows/table.js';

/** Dictionary encoding pays when the average value comes at least this often. */
const MIN_REPEATS = 16;
const MAX_CODES = 0xffff;
/** When this many cells are distinct and nearly all cells are new, coding is not going to pay. */
const TRIAL_CODES = 4096;
const NEARLY_ALL = 0.7;

/** Numbers the distinct cells of a buffer in order of appearance. */
class Dictionary {
  /** Each code's first cell, as `start, end`. */
  readonly cells = new IntList();
  /** Pairs of a hash and its code + 1. */
  private readonly slots: Int32Array;

  constructor(
    private readonly source: DataView,
    limit: number,
  ) {
    this.slots = new Int32Array(8 << (31 - Math.clz32(limit)));
  }

  codeOf(start: number, end: number): number {
    const { slots, source, cells } = this;
    const length = end - start;
    const hash = this.hash(start, end);
    let slot = (hash << 1) & (slots.length - 1);
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & (slots.length - 1)) {
      if (slots[slot] !== hash) continue;
      const code = slots[slot + 1] - 1;
      const first = cells.values[code * 2];
      if (cells.values[code * 2 + 1] - first !== length) continue;
      // Up to four bytes, no two cells of one length have the same hash.
      if (length <= 4 || sharedAt(source, first, start, length) === length) return code;
    }
    cells.push(start);
    cells.push(end);
    slots[slot] = hash;
    return (slots[slot + 1] = cells.length / 2) - 1;
  }

  private hash(start: number, end: number): number {
    let hash = end - start;
    for (let at = start; at < end; at += 4) {
      const word = this.source.getInt32(at) >>> (8 * Math.max(at + 4 - end, 0));
      hash = Math.imul(hash ^ word, 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash;
  }
}

/**
 * Dictionary-encodes the cells until too many prove distinct, and then front-codes them instead.
 */
class ColumnWriter {
  private readonly cells: StringListWriter;
  private readonly limit: number;
  private coding?: { dictionary: Dictionary; codes: Uint16Array };
  private count = 0;
  private lastStart = 0;
  private lastLength = 0;

  constructor(
    private readonly source: DataView,
    rowCount: number,
    room: Uint8Array,
  ) {
    this.cells = new StringListWriter(room);
    this.limit = Math.min(MAX_CODES, Math.floor(rowCount / MIN_REPEATS));
    if (this.limit < 2) return;
    this.coding = {
      dictionary: new Dictionary(source, this.limit),
      codes: new Uint16Array(rowCount),
    };
  }

  add(start: number, end: number): void {
    if (this.coding) {
      const { dictionary, codes } = this.coding;
      const code = dictionary.codeOf(start, end);
      if (code < this.limit && (code < TRIAL_CODES || code < this.count * NEARLY_ALL)) {
        codes[this.count++] = code;
        return;
      }
      for (let row = 0; row < this.count; row++) this.writeCoded(dictionary, codes[row]);
      this.coding = undefined;
    }
    this.write(start, end);
  }

  finish(): ColumnData {
    if (!this.coding) return { cells: this.cells.finish() };
    const { dictionary, codes } = this.coding;
    const size = dictionary.cells.length / 2;
    for (let code = 0; code < size; code++) this.writeCoded(dictionary, code);
    return { cells: this.cells.finish(), codes: size > 0x100 ? codes : new Uint8Array(codes) };
  }

  private writeCoded({ cells }: Dictionary, code: number): void {
    this.write(cells.at(code * 2), cells.at(code * 2 + 1));
  }

  private write(start: number, end: number): void {
    const { source } = this;
    const most = Math.min(this.lastLength, end - start);
    this.cells.add(source, start, end, sharedAt(source, this.lastStart, start, most));
    this.lastStart = start;
    this.lastLength = end - start;
  }
}

/** The table's cells, column by column, with the rows in `order`. `spare` is memory to work in. */
export function* writeColumns(
  { layout, rows }: Table,
  order: Int32Array,
  spare: Uint8Array,
): Steps<ColumnData[]> {
  // The writers read whole blocks from this one buffer, so a short row's cells must be in it too.
  const absent = rows.data.length;
  const bytes = rows.data.reserve(1 + BLOCK);
  bytes[absent] = ABSENT;

  const share = Math.floor(spare.length / layout.columns.length);
  const writers = layout.columns.map((_, column) => {
    const room = spare.subarray(column * share, (column + 1) * share);
    return new ColumnWriter(rows.data.wide, order.length, room);
  });
  const starts = new Int32Array(Math.min(order.length, CHUNK));
  yield* inChunks(order.length, (from, to) => {
    gather(rows.starts.values, order, from, to, starts);
    prefetch(bytes, starts, 0, to - from);
    for (let record = from; record < to; record++) {
      writeRow(
        bytes,
        starts[record - from],
        rows.starts.values[order[record] + 1],
        absent,
        writers,
      );
    }
  });
  return writers.map((writer) => writer.finish());
}

function writeRow(
  bytes: Uint8Array,
  at: number,
  end: number,
  absent: number,
  writers: ColumnWriter[],
) {
  let column = 0;
  for (; at < end && column < writers.length; column++) {
    const length = readVarint(bytes, at);
    at += varintSize(length);
    writers[column].add(at, (at += length));
  }
  for (; column < writers.length; column++) writers[column].add(absent, absent + 1);
}
