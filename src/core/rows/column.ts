import type { Slice } from '../base/bytes.js';
import { StringList, type StringListData } from '../base/string-list.js';

/** The cells of one column. With `codes`, each distinct cell is in `cells` once. */
export interface ColumnData {
  cells: StringListData;
  codes?: Uint8Array | Uint16Array;
}

export class ColumnReader {
  readonly cells: StringList;
  readonly codes: ColumnData['codes'];

  constructor(data: ColumnData) {
    this.cells = new StringList(data.cells);
    this.codes = data.codes;
  }

  read(record: number): Slice {
    return this.cells.read(this.codes ? this.codes[record] : record);
  }

  /** Turns a function of a cell into one of a record. A coded cell is converted only once. */
  map<Result>(convert: (cell: Slice) => Result): (record: number) => Result {
    const { cells, codes } = this;
    if (!codes) return (record) => convert(cells.read(record));
    const results = Array.from({ length: cells.count }, (_, code) => convert(cells.read(code)));
    return (record) => results[codes[record]];
  }
}
