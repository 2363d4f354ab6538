import { IncipitError, show } from '../../core/errors.js';
import { cellTexts, conditionsOf } from '../../core/conditions.js';
import { hasColumn, hasFields, valueAt } from '../../core/rows/path.js';
import type { Filter, Hit } from '../../core/types.js';
import { Refusal } from './refusal.js';

const textsByColumn = (filter: Filter | undefined) =>
  new Map(conditionsOf(filter).map(({ column, texts = [] }) => [column, texts]));

/** The rows that the app's own filter lets one request see. */
export class RowAccess {
  private readonly filter: Filter;
  private readonly conditions: Map<string, string[]>;

  /** Elsewhere `undefined` means "any value". Here it is a tenant that could not be found. */
  constructor(filter: Filter | undefined) {
    if (filter == null || Object.values(filter).flat().includes(undefined)) {
      throw new Refusal('This request may not see the list. Sign in, and try again.', 403);
    }
    this.filter = filter;
    this.conditions = textsByColumn(filter);
    const prototype: unknown = Object.getPrototypeOf(filter);
    if (this.conditions.size === 0 && prototype !== Object.prototype && prototype !== null) {
      // Such as an Error, which has no keys and so would allow everything.
      throw new IncipitError('argument', "The handler's filter must give a plain object.");
    }
  }

  /** Both filters as one. A column that both name keeps the values that they share. */
  narrow(asked: Filter | undefined): Filter {
    const wanted = textsByColumn(asked);
    const own = [...this.conditions].map(([column, texts]) => {
      const values = this.filter[column];
      const isWanted = (_: unknown, i: number) => wanted.get(column)!.includes(texts[i]);
      return [column, wanted.has(column) ? [values].flat().filter(isWanted) : values];
    });
    return { ...asked, ...Object.fromEntries(own) };
  }

  /** For rows that were found by id, which no filter has seen. */
  allows({ item }: Hit): boolean {
    return [...this.conditions.keys()].every((column) => this.accepts(item, column));
  }

  /** A source that ignores its filter must not show one tenant the rows of another. */
  checkObeyed({ item }: Hit): void {
    for (const column of this.conditions.keys()) {
      if (!hasFields(item) || !hasColumn(item, column) || this.accepts(item, column)) continue;
      const problem = `The source gave a row that the filter on ${show(column)} rules out`;
      throw new IncipitError('argument', `${problem}. Make its search obey the filter.`);
    }
  }

  private accepts(item: unknown, column: string): boolean {
    const texts = cellTexts(hasFields(item) ? valueAt(item, column) : undefined) ?? [];
    return [texts].flat().some((text) => this.conditions.get(column)!.includes(text));
  }
}
