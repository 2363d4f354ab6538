import type { Steps } from '../../../base/steps.js';
import { unknownColumn } from '../../../errors.js';
import { decodeCell } from '../../../rows/cell.js';
import { memoizedCodeOf, type Coder } from '../../../rows/coder.js';
import type { ItemStore } from '../../../rows/item-store.js';
import { valueAt } from '../../../rows/path.js';
import type { Records } from '../../../rows/records.js';
import type { Layout } from '../../../rows/table.js';
import { encodeCells, encodeEach, encodeItems } from './encode.js';

/** Reads any column of an index, in its schema or not, wherever the values are kept. */
export class ColumnValues {
  constructor(
    private readonly layout: Layout,
    private readonly store: ItemStore | undefined,
  ) {}

  canRead(name: string): boolean {
    return (this.store ? this.store.column(name) : this.rootOf(name)) !== undefined;
  }

  /** Turns a function of a value into one of a record. `use` says what for, in a message. */
  map<Result>(
    records: Records,
    name: string,
    use: string,
    convert: (value: unknown) => Result,
  ): (record: number) => Result {
    if (this.store) {
      const read = this.inStore(this.store, name, use);
      return (record) => convert(read(records.positionOf(record)));
    }
    const { column, follow = (value) => value } = this.inIndex(records, name, use);
    if (!column) return () => convert(undefined);
    return column.map((cell) => convert(follow(decodeCell(cell))));
  }

  /** The code of each record's value. Records may be removed or replaced between its steps. */
  encode(records: Records, name: string, use: string, coder: Coder): Steps<Int32Array> {
    if (this.store) {
      const read = this.inStore(this.store, name, use);
      const codeOf = memoizedCodeOf(coder);
      const codeAt = this.store.codes?.(name, coder) ?? ((position) => codeOf(read(position)));
      return encodeItems(records, codeAt);
    }
    const { column, follow } = this.inIndex(records, name, use);
    if (column) return encodeCells(column, coder, follow);
    const absent = coder.codeOf(undefined);
    return encodeEach(records.count, () => absent);
  }

  private inStore(store: ItemStore, name: string, use: string) {
    const read = store.column(name);
    if (!read) throw unknownColumn(use, name, store.columnNames());
    return read;
  }

  /** A segment lacks the columns that only later rows brought. */
  private inIndex(records: Records, name: string, use: string) {
    const { stored } = this;
    const root = this.rootOf(name);
    if (root === undefined) throw unknownColumn(use, name, stored);
    const follow = (value: unknown) => valueAt({ [root]: value }, name);
    const column = records.columns.at(stored.indexOf(root));
    return { column, follow: root === name ? undefined : follow };
  }

  private get stored(): string[] {
    return this.layout.shape === 'text' ? [] : this.layout.columns;
  }

  /** A path is followed from the column that it starts with. */
  private rootOf(name: string): string | undefined {
    const { stored } = this;
    return stored.includes(name) ? name : stored.find((one) => name.startsWith(`${one}.`));
  }
}
