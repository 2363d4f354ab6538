import { unknownColumn } from '../../../errors.js';
import { decodeCell } from '../../../rows/cell.js';
import type { ItemStore } from '../../../rows/item-store.js';
import { valueAt } from '../../../rows/path.js';
import type { Records } from '../../../rows/records.js';
import type { Layout } from '../../../rows/table.js';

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
    const { store, stored } = this;
    if (store) {
      const read = store.column(name);
      if (!read) throw unknownColumn(use, name, store.columnNames());
      return (record) => convert(read(records.positionOf(record)));
    }
    const root = this.rootOf(name);
    if (root === undefined) throw unknownColumn(use, name, stored);
    const column = records.columns[stored.indexOf(root)];
    if (!column) return () => convert(undefined);
    const follow = (value: unknown) => (root === name ? value : valueAt({ [root]: value }, name));
    return column.map((cell) => convert(follow(decodeCell(cell))));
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
