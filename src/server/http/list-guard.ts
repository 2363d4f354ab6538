import { meets, type Condition } from '../../core/conditions.js';
import { IncipitError, show } from '../../core/errors.js';
import type { SearchRequest } from '../../core/request.js';
import { optionsOfType } from '../../core/search-options.js';
import type { Guard } from '../../core/serving/guard.js';

type HasColumn = (column: string) => boolean;

/** What one request asks of an index or a PostgreSQL list, beyond the options of any source. */
export class ListGuard implements Guard {
  /** Stays false for a source of the app's own, unless that passes its options on to a list. */
  wasApplied = false;

  constructor(
    readonly namedColumns: readonly string[],
    /** Rows must meet these too. */
    private readonly conditions: Condition[],
    /** These count as empty while no row has them. Any other unknown column is an error. */
    private readonly optionalColumns: string[],
  ) {}

  restrict(request: SearchRequest, hasColumn: HasColumn): SearchRequest | undefined {
    this.wasApplied = true;
    const all = [...request.conditions, ...this.conditions];
    for (const { column } of all) {
      if (this.optionalColumns.includes(column) || hasColumn(column)) continue;
      throw unknownFilterColumn(column, 'no row has');
    }
    // A column that no row has yet is empty, so it orders no rows, and may rule out all of them.
    const restricted = { ...request, conditions: all };
    for (const { field, onlyReorders } of optionsOfType('filter')) {
      const conditions = onPresentColumns(restricted[field], hasColumn);
      if (!conditions && !onlyReorders) return undefined;
      restricted[field] = conditions ?? [];
    }
    for (const { field, onlyReorders } of optionsOfType('column')) {
      const column = restricted[field];
      if (onlyReorders && column !== undefined && !hasColumn(column)) restricted[field] = undefined;
    }
    return restricted;
  }
}

/** Drops the conditions on absent columns. Returns nothing if an empty cell fails one of those. */
function onPresentColumns(conditions: Condition[], hasColumn: HasColumn): Condition[] | undefined {
  const canBeMet = conditions.every((one) => hasColumn(one.column) || meets(one)(''));
  return canBeMet ? conditions.filter(({ column }) => hasColumn(column)) : undefined;
}

export function unknownFilterColumn(column: string, lack: string): IncipitError {
  const problem = `The handler's filter names the column ${show(column)}, which ${lack}`;
  const remedy =
    "Check its spelling. If rows may lack it, name it in the handler's optionalColumns.";
  return new IncipitError('schema', `${problem}. ${remedy}`);
}
