import { IncipitError, show } from '../../core/errors.js';
import { cellTexts, conditionsOf, meets, type Condition } from '../../core/conditions.js';
import { hasColumn, hasFields, valueAt } from '../../core/rows/path.js';
import type { Filter, Hit } from '../../core/types.js';
import { HttpError } from './http-error.js';

/** The rows that the app's own filter lets one request see. */
export class RowAccess {
  readonly filter: Filter;
  /** Those of the filter's columns that some row must have. */
  readonly requiredColumns: string[];
  private readonly tests: { column: string; accepts(item: unknown): boolean }[];

  /**
   * In other filters `undefined` means "any value". Here it may be a missing tenant, so it is a
   * 403.
   */
  constructor(filter: Filter | undefined, optionalColumns: string[]) {
    const operands = Object.values(filter ?? {}).flatMap(operandsOf);
    if (filter == null || operands.includes(undefined)) {
      throw new HttpError('This request may not see the list. Sign in, and try again.', 403);
    }
    if (operands.includes(NaN)) {
      // No cell is NaN, so `not` would allow every row.
      throw new IncipitError('argument', "The handler's filter has NaN as a value. Give a number.");
    }
    this.filter = filter;
    this.requiredColumns = Object.keys(filter).filter((name) => !optionalColumns.includes(name));
    this.tests = conditionsOf(filter).map(toTest);
    const prototype: unknown = Object.getPrototypeOf(filter);
    if (this.tests.length === 0 && prototype !== Object.prototype && prototype !== null) {
      // Such as an Error, which has no keys and so would allow everything.
      throw new IncipitError('argument', "The handler's filter must give a plain object.");
    }
  }

  /** A required column that none of these rows has. */
  columnMissingFrom(hits: Hit[]): string | undefined {
    return this.requiredColumns.find(
      (column) => !hits.some(({ item }) => itemHasColumn(item, column)),
    );
  }

  /** For rows that were found by id, which no filter has seen. */
  allows({ item }: Hit): boolean {
    return this.tests.every(({ accepts }) => accepts(item));
  }

  /** A source that ignores its filter must not show one tenant the rows of another. */
  checkPassesFilter({ item }: Hit): void {
    for (const { column, accepts } of this.tests) {
      if (!itemHasColumn(item, column) || accepts(item)) continue;
      const problem = `The source gave a row that the filter on ${show(column)} rules out`;
      throw new IncipitError('argument', `${problem}. Make its search obey the filter.`);
    }
  }
}

function itemHasColumn(item: unknown, column: string): boolean {
  return hasFields(item) && hasColumn(item, column);
}

function operandsOf(wanted: Filter[string]): unknown[] {
  return hasFields(wanted) ? Object.values(wanted).flat() : [wanted];
}

function toTest(condition: Condition) {
  const { column } = condition;
  const isMet = meets(condition);
  const accepts = (item: unknown) =>
    isMet(cellTexts(hasFields(item) ? valueAt(item, column) : undefined));
  return { column, accepts };
}
