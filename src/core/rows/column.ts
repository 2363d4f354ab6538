import type { Slice } from '../base/bytes.js';
import { StringList, type StringListData } from '../base/string-list.js';

/** The cells of one column. With `codes`, each distinct cell is in `cells` once. */
export interface ColumnData {
  cells: StringListData;
  codes?: Uint8Array | Uint16Array;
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
