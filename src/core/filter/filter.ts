import type { Records } from '../rows/records.js';
import type { Filter } from '../types.js';
import type { ColumnValues } from './column-values.js';
import { cellTexts, filterConditions } from './filter-values.js';
import type { ColumnMapper } from './value-groups.js';

export interface RecordFilter {
  /** Equal for filters that mean the same. */
  key: string;
  /** Each column, and the texts that it accepts. */
  conditions: [string, string[]][];
  mapper(records: Records, column: string): ColumnMapper;
}

export function compileFilter(
  filter: Filter | undefined,
  values: ColumnValues,
): RecordFilter | undefined {
  const conditions = filterConditions(filter);
  if (conditions.length === 0) return undefined;
  return {
    key: JSON.stringify(conditions),
    conditions,
    mapper: (records, column) => (convert) =>
      values.map(records, column, 'the filter', (value) => convert(cellTexts(value))),
  };
}
