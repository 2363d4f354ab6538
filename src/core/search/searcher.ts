// The query pipeline: request → match (exact, then fuzzy) → rank → page → hits. Each stage has a
// folder, and uses only the stages before it.
import { LruCache } from '../base/lru-cache.js';
import type { Steps } from '../base/steps.js';
import { CACHED_COLUMNS, SHORT_LIST } from '../limits.js';
import { checkHasLocation } from '../location.js';
import { isPersonal, type SearchRequest } from '../request.js';
import type { ItemStore } from '../rows/item-store.js';
import { ALIAS } from '../rows/records.js';
import type { Layout } from '../rows/table.js';
import type { Segment, StoredRecord } from '../segment.js';
import type { Id, Page } from '../types.js';
import { toHit } from './hits/hit.js';
import { matchDetailAlone } from './match/exact/detail-alone.js';
import { ColumnValues } from './match/filter/column-values.js';
import { compileFilter, type RecordFilter } from './match/filter/filter.js';
import { Budget } from './match/fuzzy/budget.js';
import { FuzzyMatcher } from './match/fuzzy/fuzzy-matcher.js';
import type { QueryRewrite } from './match/fuzzy/pattern.js';
import { allowsFuzzy, FEW_MATCHES, FuzzyPasses, type MatchSummary } from './match/fuzzy/passes.js';
import { Vocabulary } from './match/fuzzy/rewrite/vocabulary.js';
import { Query } from './match/query.js';
import { countRows, type MatchedRow } from './rank/merge.js';
import { findPinned, withPinned } from './rank/overrides/pinned.js';
import { Sections } from './page/sections.js';
import { selectPage } from './page/select.js';
import { hasSign, preferTypedSign, ROWS_READ_FOR_SIGN } from './rank/overrides/number-sign.js';
import { preferTypedSpelling } from './rank/overrides/typed-spelling.js';
import { MAX_BOOSTED_TOP_K } from './rank/boosted-weights.js';
import { TOP_ROWS } from './rank/overrides/equal-label.js';
import type { Ranking } from './rank/ranking.js';
import type { Run } from './rank/run.js';
import { SegmentSearch } from './segment-search.js';

/** What a search needs of an index. */
export interface SearchedList {
  layout: Layout;
  segments: readonly Segment[];
  size: number;
  /** The size of the list that these rows are from, which is larger for a split list's parts. */
  wholeSize: number;
  store?: ItemStore;
  find(id: Id): StoredRecord | undefined;
}

interface Results {
  total: number;
  /** The pinned rows that match. They are in `runs` too. */
  pinned: Run[];
  runs: Run[];
}

/** Answers the requests to one index, and owns the caches that they share. */
export class Searcher {
  private readonly searches = new WeakMap<Segment, SegmentSearch>();
  private readonly sections = new LruCache<Sections>(CACHED_COLUMNS);

  search(list: SearchedList, request: SearchRequest): Page {
    const query = new Query(request.text);
    const values = new ColumnValues(list.layout, list.store);
    const results = this.rank(list, request, query, values);
    const page = this.select(results, request, values);
    return { total: results.total, hits: page.map((match) => toHit(match, query, list.store)) };
  }

  /** Reads the columns that the request needs, and does its one long sort, so that its search is quick. */
  *prepare(list: SearchedList, request: SearchRequest): Steps {
    const { conditions, preferred, groupBy, near, text, offset, limit } = request;
    if (near) checkHasLocation(list.layout);
    const needsAllInOrder =
      text === '' && (groupBy !== undefined || offset + limit > MAX_BOOSTED_TOP_K);
    const values = new ColumnValues(list.layout, list.store);
    const prefer = compileFilter(preferred, values, 'prefer');
    const filter = compileFilter(conditions, values, 'the filter');
    for (const segment of list.segments) {
      if (near) yield* segment.readPoints();
      if (groupBy !== undefined) yield* this.sectionsBy(groupBy).read(segment.records, values);
      if (prefer) yield* this.searchOf(segment).filters.preferredBy(prefer);
      if (filter) yield* this.searchOf(segment).filters.of(filter);
      if (needsAllInOrder) yield* this.searchOf(segment).sortAll(near, prefer, filter);
    }
  }

  /** For a record that has been removed. */
  forget(segment: Segment, record: number): void {
    this.searches.get(segment)?.filters.remove(record);
  }

  fillTopKCache(segment: Segment): Steps {
    return this.searchOf(segment).fillTopKCache();
  }

  /** Matches the query, and gives the total and the sorted runs that a page is merged from. */
  private rank(list: SearchedList, request: SearchRequest, query: Query, values: ColumnValues) {
    const { near, offset, limit, groupBy } = request;
    if (near) checkHasLocation(list.layout);
    const filter = compileFilter(request.conditions, values, 'the filter');
    const prefer = compileFilter(request.preferred, values, 'prefer');
    const searches = list.segments.map((segment) => this.searchOf(segment));
    if (query.isBlank && !isPersonal(request)) {
      const runs = searches.map((search) => search.listAll(filter));
      return { total: countRows(runs), pinned: [], runs };
    }

    // With sections, or in a short list, any row may move to the top, so all must be listed.
    const isShort = list.wholeSize <= SHORT_LIST;
    const isSigned = hasSign(query, isShort);
    const end = Math.max(offset + limit, TOP_ROWS) + (isSigned ? ROWS_READ_FOR_SIGN : 0);
    const wanted = groupBy !== undefined || isShort ? Infinity : end;
    const rankings = query.isBlank
      ? searches.map((search) => search.rankAll(filter))
      : this.match(list, request, query, filter, wanted);

    const pinned = request.pinned.map((id) => list.find(id)).filter((row) => row !== undefined);
    const results: Results = { total: 0, pinned: findPinned(pinned, rankings), runs: [] };
    rankings.forEach((ranking, i) => {
      results.total += ranking.total;
      results.runs = results.runs.concat(ranking.toRuns(wanted, searches[i].boost(near, prefer)));
    });
    results.runs = preferTypedSpelling(results.runs, query, isShort, wanted);
    if (isSigned) results.runs = preferTypedSign(results.runs, query);
    return results;
  }

  /** A ranking for each segment: its exact matches, and the fuzzy ones that the passes add. */
  private match(
    list: SearchedList,
    request: SearchRequest,
    query: Query,
    filter: RecordFilter | undefined,
    wanted: number,
  ): Ranking[] {
    const { segments, layout, wholeSize } = list;
    const searches = segments.map((segment) => this.searchOf(segment));
    const vocabulary = new Vocabulary(searches.map((search) => search.scopeOf(filter)));
    const isFuzzy = request.typos && allowsFuzzy(query);
    const passes = isFuzzy ? new FuzzyPasses(query, layout, wholeSize, vocabulary) : undefined;
    // Fuzzy matches can be added only to a ranking that lists every exact match. Otherwise a row
    // could be counted twice.
    const listsAll = isPersonal(request) || passes?.always.length;
    const listed = listsAll ? Infinity : Math.max(wanted, FEW_MATCHES);
    const rankings = searches.map((search) => search.rank(query, filter, listed));
    if (!passes) return rankings;
    if (layout.detail && rankings.every(({ total }) => total === 0)) {
      for (const ranking of rankings) ranking.add([matchDetailAlone(ranking.segment, query)]);
    }
    addFuzzyMatches(list, rankings, passes);
    return rankings;
  }

  private select(
    { pinned, runs }: Results,
    request: SearchRequest,
    values: ColumnValues,
  ): MatchedRow[] {
    const { offset: from, groupBy } = request;
    const to = from + request.limit;
    if (groupBy !== undefined) {
      const all = pinned.length > 0 ? withPinned(pinned, runs) : runs;
      return this.sectionsBy(groupBy).selectPage(all, from, to, values);
    }
    return selectPage(pinned, runs, from, to);
  }

  private searchOf(segment: Segment): SegmentSearch {
    const { searches } = this;
    if (!searches.has(segment)) searches.set(segment, new SegmentSearch(segment));
    return searches.get(segment)!;
  }

  private sectionsBy(column: string): Sections {
    return this.sections.getOrCreate(column, () => new Sections(column));
  }
}

function addFuzzyMatches({ size }: SearchedList, rankings: Ranking[], passes: FuzzyPasses): void {
  const budget = new Budget(size);
  let matchers: FuzzyMatcher[] | undefined;
  const attempt = (rewrites: QueryRewrite[]) => {
    if (rewrites.length === 0) return;
    matchers ??= rankings.map(({ segment, allowed }) => new FuzzyMatcher(segment, allowed, budget));
    // Each rewrite is tried on all segments in turn, so that the first segment cannot use up the
    // budget.
    const found = rewrites.map((rewrite) => matchers!.map((matcher) => matcher.match(rewrite)));
    rankings.forEach((ranking, i) => ranking.add(found.map((bySegment) => bySegment[i])));
  };
  passes.run(attempt, () => summarize(rankings));
}

function summarize(rankings: Ranking[]): MatchSummary {
  const summary = { exact: 0, hasEqual: false, hasStart: false, fuzzy: 0, cheapest: Infinity };
  for (const { lists, unlisted } of rankings) {
    summary.exact += unlisted;
    for (const { type, source, rows } of lists) {
      summary[type.cost === undefined ? 'exact' : 'fuzzy'] += rows;
      summary.hasEqual ||= type.kind === 'equal';
      summary.hasStart ||= source !== ALIAS && (type.kind === 'equal' || type.kind === 'starts');
      summary.cheapest = Math.min(summary.cheapest, type.cost ?? Infinity);
    }
  }
  return summary;
}
