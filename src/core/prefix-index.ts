import { checkIterable, toIds } from './arguments.js';
import { finish, type Steps } from './base/steps.js';
import type { LiveIndex } from './live-index.js';
import { toRequest } from './request.js';
import type { ObjectStore } from './rows/item-store.js';
import { ItemWriter } from './rows/item-writer.js';
import { RowBuffer, type Layout } from './rows/table.js';
import { save } from './saved/save.js';
import { GUARD, type Guarded } from './serving/guard.js';
import { ServedIndex } from './serving/served-index.js';
import type { Hit, Page, PrefixIndex, SearchOptions } from './types.js';

/** How the handler learns a list's schema. Registered, so that separate bundles agree on it. */
export const LAYOUT = Symbol.for('incipit.layout');
/** How a handler has an index get ready for its `columns`, so that no request waits for that. */
export const PREPARE = Symbol.for('incipit.prepare');
/** How a handler has an index read the columns of one search, in steps between other requests. */
export const PREPARE_SEARCH = Symbol.for('incipit.prepareSearch');

export interface HasLayout {
  [LAYOUT]?(): Layout | Promise<Layout>;
  [PREPARE]?(namedColumns: readonly string[]): Layout;
  [PREPARE_SEARCH]?(query: string, options: SearchOptions & Required<Guarded>): Steps;
}

/** Wraps an index in the public API, where every change is synchronous. */
export function toPrefixIndex<T>(index: LiveIndex, objects?: ObjectStore): PrefixIndex<T> {
  const served = new ServedIndex(index);
  const face: PrefixIndex<T> & HasLayout = {
    [LAYOUT]: () => index.layout,
    [PREPARE](namedColumns) {
      served.indexFor(namedColumns);
      return index.layout;
    },
    [PREPARE_SEARCH]: (query, options) => served.prepare(toRequest(query, options), options[GUARD]),
    get size() {
      return index.size;
    },
    get byteLength() {
      return index.byteLength;
    },
    search(query, options?: SearchOptions & Guarded) {
      const request = toRequest(query, options);
      const guard = options?.[GUARD];
      return (guard ? served.search(request, guard) : index.search(request)) as Page<T>;
    },
    get(given, options?: Guarded) {
      const ids = toIds(given);
      const guard = options?.[GUARD];
      return (guard ? served.get(ids, guard) : index.get(ids)) as (Hit<T> | undefined)[];
    },
    groups: (prefix, options) => index.groups(prefix, options),
    add(items) {
      checkIterable('items', items);
      const batch = [...items];
      const writer = new ItemWriter(index.layout, !objects);
      const rows = new RowBuffer();
      for (const item of batch) writer.write(item, rows);
      writer.checkColumns(false);
      const table = { layout: writer.layout, rows };
      const positions = finish(index.add(table));
      positions.forEach((position, row) => objects?.set(position, batch[row]));
      finish(index.compact());
      served.add(table);
    },
    remove(given) {
      const ids = toIds(given);
      for (const position of index.remove(ids)) objects?.set(position, undefined);
      finish(index.compact());
      served.remove(ids);
    },
    toBytes: () => finish(save(index, objects)),
  };
  return face;
}
