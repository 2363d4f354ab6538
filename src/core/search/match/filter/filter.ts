import type { Records } from '../../../rows/records.js';
import type { ColumnValues } from './column-values.js';
import { cellTexts, type Condition } from '../../../conditions.js';
import type { ColumnMapper } from './value-groups.js';

export interface RecordFilter {
  /** Equal for filters that mean the same. */
  key: string;
  conditions: Condition[];
  mapper(records: Records, column: string): ColumnMapper;
}

/** `use` names the option, in a message. */
export function compileFilter(
  conditions: Condition[],
  values: ColumnValues,
  use: string,
): RecordFilter | undefined {
  if (conditions.length === 0) return undefined;
  return {
    key: JSON.stringify(conditions),
    conditions,
    mapper: (records, column) => (convert) =>
      values.map(records, column, use, (value) => convert(cellTexts(value))),
  };
}
