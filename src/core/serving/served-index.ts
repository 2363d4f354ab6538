import { finish, type Steps } from '../base/steps.js';
import { cellTexts, meets } from '../conditions.js';
import { mergeSegments } from '../indexing/build-segment.js';
import { LiveIndex } from '../live-index.js';
import { checkHasLocation } from '../location.js';
import { columnsOf, type SearchRequest } from '../request.js';
import { valueAt, type Fields } from '../rows/path.js';
import type { Layout, Table } from '../rows/table.js';
import type { Hit, Id, Page } from '../types.js';
import type { Guard } from './guard.js';
import { KnownColumns } from './known-columns.js';
import { servedLayout } from './served-layout.js';

/**
 * An index as the callers of a handler see it. Words and weights are built into an index, so where
 * some come from withheld columns, a copy without those answers in its place.
 */
export class ServedIndex {
  private readonly columns: KnownColumns;
  private readonly copies = new Map<string, { copy: LiveIndex; named: readonly string[] }>();

  constructor(private readonly index: LiveIndex) {
    this.columns = new KnownColumns(index);
  }

  search(original: SearchRequest, guard: Guard): Page {
    const request = this.restrict(original, guard);
    return request ? this.indexFor(guard.namedColumns).search(request) : { total: 0, hits: [] };
  }

  /** Does the slow part of that search in advance, in steps. */
  *prepare(original: SearchRequest, guard: Guard): Steps {
    for (const column of columnsOf(original)) {
      this.columns.has(column);
      yield 0;
    }
    const request = this.restrict(original, guard);
    if (request) yield* this.indexFor(guard.namedColumns).prepare(request);
  }

  get(ids: Id[], guard: Guard): (Hit | undefined)[] {
    const { servedRows = [] } = this.index.layout;
    const isServed = ({ item }: Hit) =>
      servedRows.every((one) => meets(one)(cellTexts(valueAt(item as Fields, one.column))));
    const hits = this.indexFor(guard.namedColumns).get(ids);
    return hits.map((hit) => (hit && isServed(hit) ? hit : undefined));
  }

  /** Repeats on the copies an `add` that the index has accepted. */
  add({ layout, rows }: Table): void {
    this.columns.forgetAbsent();
    for (const { copy, named } of this.copies.values()) {
      finish(copy.add({ layout: layoutOfCopy(layout, named), rows }));
      finish(copy.compact());
    }
  }

  remove(ids: Id[]): void {
    for (const { copy } of this.copies.values()) {
      copy.remove(ids);
      finish(copy.compact());
    }
  }

  /** The index that answers for a handler with these `columns`. */
  indexFor(named: readonly string[]): LiveIndex {
    const { index, copies } = this;
    const layout = layoutOfCopy(index.layout, named);
    const key = builtInRoles(layout);
    if (key === builtInRoles(index.layout)) return index;
    if (!copies.has(key)) {
      const segments = index.size > 0 ? [finish(mergeSegments(layout, index.segments))] : [];
      copies.set(key, { copy: new LiveIndex(layout, segments, index.nextPosition), named });
    }
    return copies.get(key)!.copy;
  }

  private restrict(original: SearchRequest, guard: Guard): SearchRequest | undefined {
    const { index, columns } = this;
    const request = guard.restrict(original, (column) => index.size === 0 || columns.has(column));
    if (!request) return undefined;
    if (request.near) checkHasLocation(servedLayout(index.layout, guard.namedColumns));
    return { ...request, conditions: [...request.conditions, ...(index.layout.servedRows ?? [])] };
  }
}

/** The location is not built in, so handlers that differ only in that share a copy. */
function layoutOfCopy(layout: Layout, named: readonly string[]): Layout {
  return { ...servedLayout(layout, named), location: layout.location };
}

function builtInRoles({ search, detail, aliases, weight }: Layout): string {
  return JSON.stringify([search, detail, aliases, weight]);
}
