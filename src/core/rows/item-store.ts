export type Fields = Record<string, unknown>;

/**
 * Rows that are kept outside the index, by their position in the input. An index with a store
 * holds only the columns that its schema names.
 */
export interface ItemStore {
  /** Undefined where the item is the label itself. */
  item(position: number): unknown;
  /** Undefined when no row has the column. */
  column(name: string): ((position: number) => unknown) | undefined;
  /** Some row's columns, for messages. */
  columnNames(): string[];
}

export function hasFields(item: unknown): item is Fields {
  return typeof item === 'object' && item !== null;
}

/** Pages keep any one array small, so that growing never copies millions of entries at once. */
const PAGE_BITS = 14;
const PAGE_MASK = (1 << PAGE_BITS) - 1;

/** The caller's own objects. Strings are not kept: the index has them, in less memory. */
export class ObjectStore implements ItemStore {
  /** One more than the highest position that was ever set. */
  length = 0;
  /** Those of objects that have gone, so that a filter does not fail when its last match does. */
  readonly formerColumns = new Set<string>();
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
      this.formerColumns.has(name) ||
      this.pages.some((page) => page.some((item) => item && name in item));
    return exists ? (position: number) => this.item(position)?.[name] : undefined;
  }

  columnNames(): string[] {
    return Object.keys(this.pages.find((page) => page?.some(Boolean))?.find(Boolean) ?? {});
  }
}
