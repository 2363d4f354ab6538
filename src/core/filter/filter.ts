import type { Records } from '../rows/records.js';
import type { Filter } from '../types.js';
import type { ColumnValues } from './column-values.js';
import { cellTexts, filterConditions } from './filter-values.js';

export interface RecordFilter {
  /** Equal for filters that mean the same. */
  key: string;
  tester(records: Records): (record: number) => boolean;
}

export function compileFilter(
  filter: Filter | undefined,
  values: ColumnValues,
): RecordFilter | undefined {
  const conditions = filterConditions(filter);
  if (conditions.length === 0) return undefined;

  const columnTester = (records: Records, name: string, wanted: string[]) => {
    const accepted = new Set<string | undefined>(wanted);
    return values.map(records, name, 'the filter', (value) => {
      const texts = cellTexts(value);
      return Array.isArray(texts) ? texts.some((text) => accepted.has(text)) : accepted.has(texts);
    });
  };

  return {
    key: JSON.stringify(conditions),
    tester: (records) =>
      conditions
        .map(([name, texts]) => columnTester(records, name, texts))
        .reduce((one, other) => (record) => one(record) && other(record)),
  };
}
