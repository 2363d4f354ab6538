import { checkIterable, toIds } from './arguments.js';
import { finish } from './base/steps.js';
import type { LiveIndex } from './live-index.js';
import { toRequest } from './request.js';
import type { ObjectStore } from './rows/item-store.js';
import { ItemWriter } from './rows/item-writer.js';
import { RowBuffer, type Layout } from './rows/table.js';
import { save } from './saved/save.js';
import { GUARD, type Guarded } from './serving/guard.js';
import { KnownColumns } from './serving/known-columns.js';
import type { Hit, Page, PrefixIndex, SearchOptions } from './types.js';

/** How the handler learns a list's schema. Registered, so that separate bundles agree on it. */
export const LAYOUT = Symbol.for('incipit.layout');

export interface HasLayout {
  [LAYOUT]?(): Layout | Promise<Layout>;
}

/** The public face of an index, on which every change runs to its end at once. */
export function toPrefixIndex<T>(index: LiveIndex, objects?: ObjectStore): PrefixIndex<T> {
  const columns = new KnownColumns(index);
  const face: PrefixIndex<T> & HasLayout = {
    [LAYOUT]: () => index.layout,
    get size() {
      return index.size;
    },
    get byteLength() {
      return index.byteLength;
    },
    search(query, options?: SearchOptions & Guarded) {
      const request = toRequest(query, options);
      const guard = options?.[GUARD];
      if (!guard) return index.search(request) as Page<T>;
      const admitted = guard.admit(request, (column) => index.size === 0 || columns.has(column));
      return admitted ? (index.search(admitted) as Page<T>) : { total: 0, hits: [] };
    },
    get: (ids) => index.get(toIds(ids)) as (Hit<T> | undefined)[],
    groups: (prefix, options) => index.groups(prefix, options),
    add(items) {
      checkIterable('items', items);
      const batch = [...items];
      const writer = new ItemWriter(index.layout, !objects);
      const rows = new RowBuffer();
      for (const item of batch) writer.write(item, rows);
      writer.checkColumns(false);
      const positions = finish(index.add({ layout: writer.layout, rows }));
      positions.forEach((position, row) => objects?.set(position, batch[row]));
      finish(index.compact());
      columns.forgetAbsent();
    },
    remove(ids) {
      for (const position of index.remove(toIds(ids))) objects?.set(position, undefined);
      finish(index.compact());
    },
    toBytes: () => finish(save(index, objects)),
  };
  return face;
}
