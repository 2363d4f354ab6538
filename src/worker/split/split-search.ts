// Answers from as few parts as will do. A row's rank does not depend on other rows, so an index of
// any rows that include all the matches gives the same pages as the whole list would.
import { FIRST_PAGE_SIZE, SHORT_LIST } from '../../core/limits.js';
import type { LiveIndex } from '../../core/live-index.js';
import { withoutTypos, type SearchRequest } from '../../core/request.js';
import { Query } from '../../core/search/match/query.js';
import { hasAccentsOrSymbols } from '../../core/search/rank/overrides/typed-spelling.js';
import { bucketOf, type Head } from '../../core/split/format.js';
import type { Hit, Id, Page } from '../../core/types.js';
import type { WorkerPage } from '../../protocol/messages.js';
import type { FetchPlan } from './catalog-reader.js';
import { correctSpelling } from './spelling-corrections.js';
import { pageAfterStored } from './page-after.js';
import { wholeParts, type PartSlice, type PartStore } from './part-store.js';
import { CatalogSelector, type CatalogSelection } from './catalog-selector.js';

const MAX_FUZZY_WORDS = 4;
/** Each costs a part. */
const MAX_PINNED_FETCHED = 10;
/** The share of `maxParts` that may be spent on rows that the first page could do without. */
const SPARE_SHARE = 1 / 8;

/** A request, and where its matches are. */
interface Task extends FetchPlan {
  request: SearchRequest;
  words: string[];
  selection: CatalogSelection;
  signal: AbortSignal;
}

export class SplitSearch {
  private readonly selector: CatalogSelector;
  private readonly spareParts: number;

  constructor(
    readonly head: Head,
    readonly store: PartStore,
  ) {
    this.selector = new CatalogSelector(head, store);
    this.spareParts = Math.ceil(head.maxParts * SPARE_SHARE);
  }

  async search(request: SearchRequest, signal: AbortSignal): Promise<WorkerPage> {
    const query = new Query(request.text);
    const { words, isBlank } = query;
    if (!isBlank && words.length === 0) return { total: 0, hits: [] };
    // In a short list, accents and symbols can bring any row to the first page.
    const dependsOnSpelling = this.head.size <= SHORT_LIST && hasAccentsOrSymbols(query);
    const selection = await this.selector.of(request.conditions, words);
    const task = {
      ...(await planOf(selection, words, request.typos)),
      request,
      words,
      selection,
      signal,
    };

    if (!this.canFetch(task.first)) return this.searchPopularRows(task);
    if (task.unseen === 0) return this.searchAllParts(task);
    const canUseStoredPage =
      !dependsOnSpelling &&
      !selection.overlaps &&
      selection.unmet.length === 0 &&
      request.groupBy === undefined;
    return canUseStoredPage ? this.searchWithStoredPage(task) : this.searchWithoutStoredPage(task);
  }

  async get(ids: Id[], signal: AbortSignal): Promise<(Hit | undefined)[]> {
    const hits: (Hit | undefined)[] = ids.map(() => undefined);
    for (const left = this.partsOfIds(ids); left.length > 0;) {
      const rows = await this.store.withIds(left.splice(0, this.head.maxParts), ids, signal);
      const index = await this.store.build(rows, signal);
      index.get(ids).forEach((hit, i) => (hits[i] ??= hit));
    }
    return hits;
  }

  /** A partial answer, from the indexes that are cached. */
  searchCached(request: SearchRequest): Page {
    for (const index of this.store.cachedIndexes.slice(0, 4)) {
      const page = index.search(withoutTypos(request));
      if (page.total > 0) return page;
    }
    return { total: 0, hits: [] };
  }

  /** For several broad words that have no stored page. */
  private async searchPopularRows({ request, words, selection, signal }: Task): Promise<Page> {
    const names = selection.readers.flatMap((reader) =>
      words.flatMap((word) => reader.popularParts(word)),
    );
    return truncatedPage(await this.indexOfSome(names, signal), request);
  }

  /** Only a query with no exact match fetches more parts, to look for fuzzy matches. */
  private async searchAllParts({ request, words, selection, all, signal }: Task): Promise<Page> {
    const { head, store } = this;
    const index = await store.indexOf(all, signal);
    const exact = index.search(withoutTypos(request));
    if (!request.typos || words.length === 0) return exact;
    if (exact.total > 0) return index.search(request);

    const typed = words.slice(0, MAX_FUZZY_WORDS);
    const corrections = await correctSpelling(typed, head, store);
    const names = selection.readers.flatMap((reader) => [
      ...corrections.flatMap((word) => reader.partsWithWord(word)),
      ...typed.flatMap((word) => reader.partsWithSameStart(word)),
      ...reader.partsWithDetail(typed),
    ]);
    return (await this.indexOfSome(names, signal)).search(request);
  }

  /** The stored page has no fuzzy matches, so the later ones must have none. */
  private async searchWithStoredPage(task: Task): Promise<WorkerPage> {
    const { all, unseen, signal } = task;
    const request = withoutTypos(task.request);
    const { offset, limit } = request;
    const { leading, count } = await this.leadingRows(task);
    const total = count + unseen;
    if (offset + limit <= FIRST_PAGE_SIZE || offset >= total) {
      const page = { ...leading.search(request), total };
      return this.canFetch(all) ? page : { ...page, reachable: count };
    }
    if (!this.canFetch(all)) return truncatedPage(leading, request, count);
    return pageAfterStored(leading, await this.store.indexOf(all, signal), request);
  }

  /** For a request whose first page may be quite unlike the stored one. */
  private async searchWithoutStoredPage(task: Task): Promise<Page> {
    const { request, selection, all, signal } = task;
    const onlyExcludes =
      selection.unmet.length > 0 && selection.unmet.every(({ texts, range }) => !texts && !range);
    const isCostly = onlyExcludes && all.length > this.spareParts;
    if (isCostly || !this.canFetch(all)) {
      const { leading, count } = await this.leadingRows(task);
      const page = truncatedPage(leading, request, count);
      // Leaving out a row or two, such as the other end of a trip, is not worth megabytes.
      if (!this.canFetch(all) || page.total >= FIRST_PAGE_SIZE / 2) return page;
    }
    return (await this.store.indexOf(all, signal)).search(withoutTypos(request));
  }

  /**
   * An index of the stored rows and the boosted ones. Those change only the order, so `count` is of
   * the stored matches alone.
   */
  private async leadingRows(task: Task): Promise<{ leading: LiveIndex; count: number }> {
    const { request, first, signal } = task;
    const stored = await this.store.indexOf(first, signal);
    const count = stored.search({ ...withoutTypos(request), limit: 0 }).total;
    const leading = await this.store.indexOf([...first, ...(await this.boostedRows(task))], signal);
    return { leading, count };
  }

  /** Rows that `prefer` and `pinned` may bring to a first page, where a few parts have them. */
  private async boostedRows({ request, words, signal }: Task): Promise<PartSlice[]> {
    const ids = words.length === 0 ? request.pinned.slice(0, MAX_PINNED_FETCHED) : [];
    const selection = await this.selector.of(request.preferred, words);
    const hasOwnParts = !selection.readers.includes(this.selector.whole);
    const preferred = hasOwnParts ? (await planOf(selection, words, false)).first : [];
    const pinned = await this.store.withIds(this.partsOfIds(ids), ids, signal);
    return [...pinned, ...(this.canFetch(preferred) ? preferred : [])];
  }

  private partsOfIds(ids: Id[]): string[] {
    const names = this.head.ids;
    return [...new Set(ids.map((id) => names[bucketOf(id, names.length)]))];
  }

  private canFetch(slices: PartSlice[]): boolean {
    return slices.length <= this.head.maxParts;
  }

  /** An index of as many of the parts as one query may fetch. */
  private indexOfSome(names: string[], signal: AbortSignal): Promise<LiveIndex> {
    return this.store.indexOf(wholeParts([...new Set(names)].slice(0, this.head.maxParts)), signal);
  }
}

async function planOf(
  { readers }: CatalogSelection,
  words: string[],
  typos: boolean,
): Promise<FetchPlan> {
  const plans = await Promise.all(readers.map((reader) => reader.plan(words, typos)));
  return {
    all: plans.flatMap(({ all }) => all),
    first: plans.flatMap(({ first }) => first),
    unseen: plans.reduce((sum, { unseen }) => sum + unseen, 0),
  };
}

/** The list ends after `count` rows, or else with the last of this index. */
function truncatedPage(index: LiveIndex, request: SearchRequest, count = Infinity): Page {
  const { total, hits } = index.search(withoutTypos(request));
  const reached = hits.slice(0, Math.max(count - request.offset, 0));
  return { total: Math.min(total, count), hits: reached, more: true };
}
