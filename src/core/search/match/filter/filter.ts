import type { Steps } from '../../../base/steps.js';
import type { Condition } from '../../../conditions.js';
import type { Coder } from '../../../rows/coder.js';
import type { Records } from '../../../rows/records.js';
import type { ColumnValues } from './column-values.js';

export interface RecordFilter {
  /** Equal for filters that mean the same. */
  key: string;
  conditions: Condition[];
  encode(records: Records, column: string, coder: Coder): Steps<Int32Array>;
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
    encode: (records, column, coder) => values.encode(records, column, use, coder),
  };
}
