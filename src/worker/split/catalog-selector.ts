// Which catalogs have the rows that a filter lets through.
import type { Condition } from '../../core/conditions.js';
import { partOfKey } from '../../core/split/directory.js';
import type { Catalog, FilterDirectory, Head } from '../../core/split/format.js';
import { CatalogReader } from './catalog-reader.js';
import type { PartStore } from './part-store.js';

/** Each value costs a part or two. */
const MAX_VALUES = 32;

/** Catalogs that have every row which meets some conditions, and perhaps others too. */
export interface CatalogSelection {
  readers: CatalogReader[];
  /** The conditions that their stored pages do not take into account. */
  unmet: Condition[];
  /** A row may be in several of them. */
  overlaps: boolean;
}

export class CatalogSelector {
  readonly whole: CatalogReader;

  constructor(
    private readonly head: Head,
    private readonly store: PartStore,
  ) {
    this.whole = new CatalogReader(head, head, store);
  }

  /** Of the selections that a filter allows, the one with the fewest rows. */
  async of(conditions: Condition[], words: string[]): Promise<CatalogSelection> {
    const mostValues = Math.min(MAX_VALUES, Math.max(1, this.whole.costOf(words) - 1));
    const candidates = conditions.flatMap((condition) => {
      const directory = this.head.filters?.find(({ column }) => column === condition.column);
      const values = condition.texts && [...new Set(condition.texts)];
      if (!directory?.names.length || !values || values.length > mostValues) return [];
      const unmet = conditions.filter((other) => other !== condition);
      const overlaps = directory.overlaps && values.length > 1;
      return this.readersOf(directory, values).then((readers) => ({ readers, unmet, overlaps }));
    });
    const [smallest] = (await Promise.all(candidates)).sort((a, b) => sizeOf(a) - sizeOf(b));
    return smallest ?? { readers: [this.whole], unmet: conditions, overlaps: false };
  }

  private readersOf({ from, names }: FilterDirectory, values: string[]): Promise<CatalogReader[]> {
    const readers = values.map(async (value) => {
      const name = names[partOfKey(from, value)];
      const own = (await this.store.part(name)).catalogs!.find(([key]) => key === value);
      return new CatalogReader(own?.[1] ?? inOnePart(name), this.head, this.store);
    });
    return Promise.all(readers);
  }
}

function inOnePart(name: string): Catalog {
  return { words: { from: [''], names: [name] }, pages: { from: [], names: [] }, ids: [name] };
}

function sizeOf({ readers }: CatalogSelection): number {
  return readers.reduce((sum, { catalog }) => sum + catalog.ids.length, 0);
}
