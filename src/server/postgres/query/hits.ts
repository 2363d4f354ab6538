import { finish } from '../../../core/base/steps.js';
import { LiveIndex } from '../../../core/live-index.js';
import { toRequest } from '../../../core/request.js';
import { ObjectStore } from '../../../core/rows/item-store.js';
import { ItemWriter } from '../../../core/rows/item-writer.js';
import { RowBuffer, type Layout } from '../../../core/rows/table.js';
import type { Hit, Id } from '../../../core/types.js';

/**
 * Makes hits of stored entries, in their order. An index of just these rows finds the alias that
 * matched and the ranges, so they are the index's own.
 */
export function toHits(entries: string[], layout: Layout, query: string): Hit[] {
  const parsed = entries.map((entry) => JSON.parse(entry) as [Id, unknown]);
  // With no id column, a hit's id is its place among the entries.
  const writer = new ItemWriter({ ...layout, id: undefined }, false);
  const rows = new RowBuffer();
  const objects = new ObjectStore();
  parsed.forEach(([, item], place) => {
    objects.set(place, item);
    writer.write(item, rows);
  });
  const index = finish(LiveIndex.build({ layout: writer.layout, rows }, objects));
  const { hits } = index.search(toRequest(query, { typos: false, limit: Infinity }));
  const marked = new Map(hits.map((hit) => [hit.id, hit]));
  // A word that was clipped for the tables can match there, and not here.
  return parsed.map(([id], place) => ({ ...(marked.get(place) ?? index.get([place])[0]!), id }));
}
