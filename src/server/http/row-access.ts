import { IncipitError, show } from '../../core/errors.js';
import { cellTexts, conditionsOf, meets, type Condition } from '../../core/conditions.js';
import { hasColumn, hasFields, valueAt } from '../../core/rows/path.js';
import type { Filter, Hit } from '../../core/types.js';
import { intersect } from './intersect.js';
import { Refusal } from './refusal.js';

/** The rows that the app's own filter lets one request see. */
export class RowAccess {
  private readonly filter: Filter;
  private readonly tests: { column: string; accepts(item: unknown): boolean }[];

  /** Elsewhere `undefined` means "any value". Here it is a tenant that could not be found. */
  constructor(filter: Filter | undefined) {
    if (filter == null || Object.values(filter).flatMap(operandsOf).includes(undefined)) {
      throw new Refusal('This request may not see the list. Sign in, and try again.', 403);
    }
    this.filter = filter;
    this.tests = conditionsOf(filter).map(toTest);
    const prototype: unknown = Object.getPrototypeOf(filter);
    if (this.tests.length === 0 && prototype !== Object.prototype && prototype !== null) {
      // Such as an Error, which has no keys and so would allow everything.
      throw new IncipitError('argument', "The handler's filter must give a plain object.");
    }
  }

  narrow(asked: Filter | undefined): Filter {
    return intersect(this.filter, asked ?? {});
  }

  /** For rows that were found by id, which no filter has seen. */
  allows({ item }: Hit): boolean {
    return this.tests.every(({ accepts }) => accepts(item));
  }

  /** A source that ignores its filter must not show one tenant the rows of another. */
  checkObeyed({ item }: Hit): void {
    for (const { column, accepts } of this.tests) {
      if (!hasFields(item) || !hasColumn(item, column) || accepts(item)) continue;
      const problem = `The source gave a row that the filter on ${show(column)} rules out`;
      throw new IncipitError('argument', `${problem}. Make its search obey the filter.`);
    }
  }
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
