import { checkIterable, toIds } from './arguments.js';
import { finish } from './base/steps.js';
import type { LiveIndex } from './live-index.js';
import { toRequest } from './request.js';
import type { ObjectStore } from './rows/item-store.js';
import { ItemWriter } from './rows/item-writer.js';
import { RowBuffer, type Layout } from './rows/table.js';
import { save } from './saved/save.js';
import type { Hit, Page, PrefixIndex } from './types.js';

/** How the handler learns a list's schema. Registered, so that separate bundles agree on it. */
export const LAYOUT = Symbol.for('incipit.layout');

export interface HasLayout {
  [LAYOUT]?(): Layout | Promise<Layout>;
}

/** The public face of an index, on which every change runs to its end at once. */
export function toPrefixIndex<T>(index: LiveIndex, objects?: ObjectStore): PrefixIndex<T> {
  const face: PrefixIndex<T> & HasLayout = {
    [LAYOUT]: () => index.layout,
    get size() {
      return index.size;
    },
    get byteLength() {
      return index.byteLength;
    },
    search: (query, options) => index.search(toRequest(query, options)) as Page<T>,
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
    },
    remove(ids) {
      for (const position of index.remove(toIds(ids))) objects?.set(position, undefined);
      finish(index.compact());
    },
    toBytes: () => finish(save(index, objects)),
  };
  return face;
}
