import { decodeCell } from './cell.js';
import { IncipitError, show, unknownColumn } from './errors.js';
import type { ItemStore } from './item-store.js';
import type { Records } from './records.js';
import type { Layout } from './table.js';
import type { Filter } from './types.js';

export interface RecordFilter {
  /** Equal for filters that mean the same. */
  key: string;
  tester(records: Records): (record: number) => boolean;
}

/**
 * Values are compared as text, so that 2020 finds "2020" in a file. Missing, null and empty are one
 * value; objects and arrays have no text, and equal nothing.
 */
export function filterText(value: unknown): string | undefined {
  if (value == null) return '';
  return typeof value === 'object' || typeof value === 'function' ? undefined : String(value);
}

/** The columns that a filter names, each with the texts that it accepts. */
export function filterConditions(filter: Filter | undefined): [string, string[]][] {
  if (filter == null) return [];
  if (typeof filter !== 'object' || Array.isArray(filter)) {
    const remedy = "Pass an object such as { country: ['ES', 'PT'] }.";
    throw new IncipitError('argument', `The filter is ${show(filter)}. ${remedy}`);
  }
  const named = Object.entries(filter).filter(([, wanted]) => wanted !== undefined);
  return named.map(([column, wanted]) => [
    column,
    [wanted].flat().map((value) => {
      const text = filterText(value);
      if (text !== undefined) return text;
      const problem = `The filter on ${show(column)} has ${show(value)} as a value`;
      throw new IncipitError('argument', `${problem}. Use strings, numbers, booleans or null.`);
    }),
  ]);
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
    if (!known.includes(name)) throw unknownColumn('the filter', name, known);
    const column = records.columns[known.indexOf(name)];
    return column ? column.tester((cell) => accepts(decodeCell(cell))) : () => accepts(undefined);
  };

  return {
    key: JSON.stringify(conditions),
    tester: (records) =>
      conditions
        .map(([name, texts]) => columnTester(records, name, texts))
        .reduce((one, other) => (record) => one(record) && other(record)),
  };
}
