// The core ranks and highlights rows from the database, in an index of just those rows. What a row
// scores does not depend on the others, so they come out as they would in an index of the whole list.
import { finish } from '../../../core/base/steps.js';
import { LiveIndex } from '../../../core/live-index.js';
import { toRequest, type SearchRequest } from '../../../core/request.js';
import { ObjectStore } from '../../../core/rows/item-store.js';
import { ItemWriter } from '../../../core/rows/item-writer.js';
import { layoutOf } from '../../../core/rows/schema.js';
import { RowBuffer, type Layout } from '../../../core/rows/table.js';
import type { Hit, Id } from '../../../core/types.js';
import { compareSortKeys, labelIn, weightIn } from '../sort-key.js';
import type { State } from '../state.js';

/** Other rows of the list may have a column that none of these has. */
class CandidateStore extends ObjectStore {
  override column(name: string) {
    return super.column(name) ?? (() => undefined);
  }
}

/** A hit's id is its position in `items`. */
function indexOf(items: unknown[], layout: Layout, listSize: number): LiveIndex {
  const writer = new ItemWriter({ ...layout, id: undefined }, false);
  const rows = new RowBuffer();
  const objects = new CandidateStore();
  items.forEach((item, at) => {
    objects.set(at, item);
    writer.write(item, rows);
  });
  const index = finish(LiveIndex.build({ layout: writer.layout, rows }, objects));
  index.partOf = listSize;
  return index;
}

/** Some stored rows, which the filter has already passed. */
export class Candidates {
  private readonly sortKeys: string[];
  private readonly ids: Id[];
  private readonly index: LiveIndex;

  constructor(entries: Map<string, string>, { layout, nextPosition }: State) {
    this.sortKeys = [...entries.keys()].sort(compareSortKeys);
    const parsed = this.sortKeys.map(
      (sortKey) => JSON.parse(entries.get(sortKey)!) as [Id, unknown],
    );
    this.ids = parsed.map(([id]) => id);
    this.index = indexOf(
      parsed.map(([, item]) => item),
      layout,
      nextPosition,
    );
  }

  /** The hits in order, by their sort keys. */
  search(request: SearchRequest): { total: number; hits: Map<string, Hit> } {
    const indexById = new Map(this.ids.map((id, at) => [String(id), at]));
    const pinned = request.pinned.flatMap((id) => indexById.get(String(id)) ?? []);
    const page = this.index.search({ ...request, conditions: [], groupBy: undefined, pinned });
    return { total: page.total, hits: this.bySortKey(page.hits) };
  }

  /** A hit for every row. One that was found by a clipped word has no highlights. */
  highlight(text: string, typos: boolean): Map<string, Hit> {
    const { hits } = this.search(toRequest(text, { typos, limit: Infinity }));
    const unmatched = [...this.sortKeys.keys()].filter((at) => !hits.has(this.sortKeys[at]));
    return new Map([...hits, ...this.bySortKey(this.index.get(unmatched) as Hit[])]);
  }

  private bySortKey(hits: Hit[]): Map<string, Hit> {
    const { sortKeys, ids } = this;
    return new Map(hits.map((hit) => [sortKeys[+hit.id], { ...hit, id: ids[+hit.id] }]));
  }
}

/** The sort keys whose labels match best. It needs no stored JSON, so it can sift thousands. */
export function bestLabels(
  sortKeys: string[],
  state: State,
  text: string,
  limit: number,
): string[] {
  const { layout, nextPosition } = state;
  const isWeighted = layout.weight !== undefined;
  const items = sortKeys.map((sortKey) => [
    labelIn(sortKey, layout),
    isWeighted ? weightIn(sortKey) : 0,
  ]);
  const schema = { label: 0, weight: 1, synonyms: layout.synonyms };
  const { hits } = indexOf(items, layoutOf(schema), nextPosition).search(
    toRequest(text, { limit }),
  );
  return hits.map(({ id }) => sortKeys[+id]);
}
