import { ByteList, emptySlice, equalSlices, hashSlice, pointAt, type Slice } from './bytes.js';
import { IntList } from './int-list.js';
import { StringList, StringListWriter, type StringListData } from './string-list.js';

/** The cells of one column. With `codes`, each distinct cell is in `cells` once. */
export interface ColumnData {
  cells: StringListData;
  codes?: Uint8Array | Uint16Array;
}

/** Coding pays when the average value comes at least this often. */
const MIN_REPEATS = 16;
const MAX_CODES = 0xffff;
const TRIAL_CODES = 4096;

/** Numbers distinct cells in order of appearance, up to a limit. */
class Dictionary {
  private readonly data = new ByteList();
  private readonly starts = new IntList();
  private readonly slots: Uint16Array;
  private readonly slice = emptySlice();

  constructor(private readonly limit: number) {
    this.slots = new Uint16Array(4 << (31 - Math.clz32(limit)));
    this.starts.push(0);
  }

  get size(): number {
    return this.starts.length - 1;
  }

  cell(code: number): Slice {
    return pointAt(this.slice, this.data.bytes, this.starts.at(code), this.starts.at(code + 1));
  }

  /** -1 for a new cell when the dictionary is full. */
  codeOf(cell: Slice): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = hashSlice(cell) & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      if (equalSlices(cell, this.cell(slots[slot] - 1))) return slots[slot] - 1;
    }
    if (this.size === this.limit) return -1;
    this.data.append(cell.bytes, cell.start, cell.end);
    this.starts.push(this.data.length);
    return (slots[slot] = this.size) - 1;
  }
}

/** Codes the cells until too many prove distinct, then writes them out in full. */
export class ColumnWriter {
  private readonly cells: StringListWriter;
  private coding?: { dictionary: Dictionary; codes: Uint16Array };
  private count = 0;

  constructor(rowCount: number, room: Uint8Array) {
    this.cells = new StringListWriter(room);
    const limit = Math.min(MAX_CODES, Math.floor(rowCount / MIN_REPEATS));
    if (limit > 0) {
      this.coding = { dictionary: new Dictionary(limit), codes: new Uint16Array(rowCount) };
    }
  }

  add(cell: Slice): void {
    if (this.coding) {
      const { dictionary, codes } = this.coding;
      const code = dictionary.codeOf(cell);
      // Among the first thousands, mostly new cells show early that coding will not pay.
      if (code >= 0 && (code < TRIAL_CODES || code < this.count * 0.7)) {
        codes[this.count++] = code;
        return;
      }
      for (let row = 0; row < this.count; row++) this.write(dictionary.cell(codes[row]));
      this.coding = undefined;
    }
    this.write(cell);
  }

  finish(): ColumnData {
    if (!this.coding) return { cells: this.cells.finish() };
    const { dictionary, codes } = this.coding;
    for (let code = 0; code < dictionary.size; code++) this.write(dictionary.cell(code));
    const narrowest = dictionary.size > 0x100 ? codes : new Uint8Array(codes);
    return { cells: this.cells.finish(), codes: narrowest };
  }

  private write({ bytes, start, end }: Slice): void {
    this.cells.add(bytes, start, end);
  }
}

export class ColumnReader {
  readonly cells: StringList;
  private readonly codes: ColumnData['codes'];

  constructor(data: ColumnData) {
    this.cells = new StringList(data.cells);
    this.codes = data.codes;
  }

  read(record: number): Slice {
    return this.cells.read(this.codes ? this.codes[record] : record);
  }

  /** Turns a test of a cell into a test of a record. A coded cell is tested only once. */
  tester(accepts: (cell: Slice) => boolean): (record: number) => boolean {
    const { cells, codes } = this;
    if (!codes) return (record) => accepts(cells.read(record));
    const verdicts = Array.from({ length: cells.count }, (_, code) => accepts(cells.read(code)));
    return (record) => verdicts[codes[record]];
  }
}
