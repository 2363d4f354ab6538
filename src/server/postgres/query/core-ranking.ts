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
import { compareRanks, labelIn, weightIn } from '../rank.js';
import type { State } from '../state.js';

/** Other rows of the list may have a column that none of these has. */
class SomeObjects extends ObjectStore {
  override column(name: string) {
    return super.column(name) ?? (() => undefined);
  }
}

/** A hit's id is its place among the items. */
function indexOf(items: unknown[], layout: Layout, listSize: number): LiveIndex {
  const writer = new ItemWriter({ ...layout, id: undefined }, false);
  const rows = new RowBuffer();
  const objects = new SomeObjects();
  items.forEach((item, place) => {
    objects.set(place, item);
    writer.write(item, rows);
  });
  const index = finish(LiveIndex.build({ layout: writer.layout, rows }, objects));
  index.partOf = listSize;
  return index;
}

/** Some stored rows, which the filter has already passed. */
export class Candidates {
  private readonly ranks: string[];
  private readonly ids: Id[];
  private readonly index: LiveIndex;

  constructor(entries: Map<string, string>, { layout, nextPosition }: State) {
    this.ranks = [...entries.keys()].sort(compareRanks);
    const parsed = this.ranks.map((rank) => JSON.parse(entries.get(rank)!) as [Id, unknown]);
    this.ids = parsed.map(([id]) => id);
    this.index = indexOf(
      parsed.map(([, item]) => item),
      layout,
      nextPosition,
    );
  }

  /** The hits are in order, each under its rank. */
  search(request: SearchRequest): { total: number; hits: Map<string, Hit> } {
    const places = new Map(this.ids.map((id, place) => [String(id), place]));
    const pinned = request.pinned.flatMap((id) => places.get(String(id)) ?? []);
    const page = this.index.search({ ...request, conditions: [], groupBy: undefined, pinned });
    return { total: page.total, hits: this.byRank(page.hits) };
  }

  /** A hit for every row. One that was found by a clipped word has no highlights. */
  highlight(text: string, typos: boolean): Map<string, Hit> {
    const { hits } = this.search(toRequest(text, { typos, limit: Infinity }));
    const unmarked = [...this.ranks.keys()].filter((place) => !hits.has(this.ranks[place]));
    return new Map([...hits, ...this.byRank(this.index.get(unmarked) as Hit[])]);
  }

  private byRank(hits: Hit[]): Map<string, Hit> {
    const { ranks, ids } = this;
    return new Map(hits.map((hit) => [ranks[+hit.id], { ...hit, id: ids[+hit.id] }]));
  }
}

/** The ranks whose labels match best. It takes no entries, so it can sift thousands. */
export function bestLabels(ranks: string[], state: State, text: string, limit: number): string[] {
  const { layout, nextPosition } = state;
  const isWeighted = layout.weight !== undefined;
  const items = ranks.map((rank) => [labelIn(rank, layout), isWeighted ? weightIn(rank) : 0]);
  const schema = { label: 0, weight: 1, synonyms: layout.synonyms };
  const { hits } = indexOf(items, layoutOf(schema), nextPosition).search(
    toRequest(text, { limit }),
  );
  return hits.map(({ id }) => ranks[+id]);
}
