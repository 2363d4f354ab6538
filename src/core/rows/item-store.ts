import type { Coder } from './coder.js';
import { hasColumn, hasFields, valueAt, type Fields } from './path.js';

/**
 * Rows that are kept outside the index, by their position in the input. An index with a store
 * holds only the columns that its schema names.
 */
export interface ItemStore {
  /** Undefined where the item is the label itself. */
  item(position: number): unknown;
  /** Undefined when no row has the column. */
  column(name: string): ((position: number) => unknown) | undefined;
  /** A shortcut for a store that keeps encoded cells, which get their codes without being decoded. */
  codes?(name: string, coder: Coder): (position: number) => number;
  /** Some row's columns, for messages. */
  columnNames(): string[];
}

/** Pages keep any one array small, so that growing never copies millions of entries at once. */
const PAGE_BITS = 14;
const PAGE_MASK = (1 << PAGE_BITS) - 1;

/** The caller's own objects. Strings are not kept: the index has them, in less memory. */
export class ObjectStore implements ItemStore {
  /** One more than the highest position that was ever set. */
  length = 0;
  /** Those of objects that have gone, so that a filter does not fail when its last match does. */
  private readonly formerColumns = new Set<string>();
  private readonly pages: (Fields | undefined)[][] = [];

  set(position: number, item: unknown): void {
    this.length = Math.max(this.length, position + 1);
    const fields = hasFields(item) ? item : undefined;
    const old = this.item(position);
    if (old) for (const name in old) this.formerColumns.add(name);
    else if (!fields) return;
    (this.pages[position >> PAGE_BITS] ??= [])[position & PAGE_MASK] = fields;
  }

  item(position: number): Fields | undefined {
    return this.pages[position >> PAGE_BITS]?.[position & PAGE_MASK];
  }

  column(name: string) {
    const exists =
      this.hadColumn(name) ||
      this.pages.some((page) => page.some((item) => item && hasColumn(item, name)));
    if (!exists) return undefined;
    return (position: number) => {
      const item = this.item(position);
      return item && valueAt(item, name);
    };
  }

  /** Whether an object that has gone had the column, or the field that its path starts with. */
  hadColumn(name: string): boolean {
    return this.formerColumns.has(name) || this.formerColumns.has(name.split('.')[0]);
  }

  columnNames(): string[] {
    return Object.keys(this.pages.find((page) => page?.some(Boolean))?.find(Boolean) ?? {});
  }
}
