import { unknownColumn } from '../errors.js';
import { decodeCell } from '../rows/cell.js';
import type { ItemStore } from '../rows/item-store.js';
import { valueAt } from '../rows/path.js';
import type { Records } from '../rows/records.js';
import type { Layout } from '../rows/table.js';
import type { Filter } from '../types.js';
import { filterConditions, filterText } from './filter-values.js';

export interface RecordFilter {
  /** Equal for filters that mean the same. */
  key: string;
  tester(records: Records): (record: number) => boolean;
}

export function compileFilter(
  filter: Filter | undefined,
  layout: Layout,
  store: ItemStore | undefined,
): RecordFilter | undefined {
  const conditions = filterConditions(filter);
  if (conditions.length === 0) return undefined;

  const columnTester = (records: Records, name: string, texts: string[]) => {
    const accepted = new Set<string | undefined>(texts);
    const accepts = (value: unknown) => accepted.has(filterText(value));
    if (store) {
      const read = store.column(name);
      if (!read) throw unknownColumn('the filter', name, store.columnNames());
      return (record: number) => accepts(read(records.positionOf(record)));
    }
    const known = layout.shape === 'text' ? [] : layout.columns;
    // A path is followed from the column that it starts with.
    const root = known.includes(name) ? name : known.find((one) => name.startsWith(`${one}.`));
    if (root === undefined) throw unknownColumn('the filter', name, known);
    const column = records.columns[known.indexOf(root)];
    const read = (value: unknown) => (root === name ? value : valueAt({ [root]: value }, name));
    if (!column) return () => accepts(undefined);
    return column.tester((cell) => accepts(read(decodeCell(cell))));
  };

  return {
    key: JSON.stringify(conditions),
    tester: (records) =>
      conditions
        .map(([name, texts]) => columnTester(records, name, texts))
        .reduce((one, other) => (record) => one(record) && other(record)),
  };
}
