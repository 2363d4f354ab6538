// The way of a query. Each stage has a folder, and uses only the stages before it:
//
//   request → match (exact, then fuzzy) → rank → page → hits
import type { Steps } from '../base/steps.js';
import { SHORT_LIST } from '../limits.js';
import type { SearchRequest } from '../request.js';
import type { ItemStore } from '../rows/item-store.js';
import type { Layout } from '../rows/table.js';
import type { Segment } from '../segment.js';
import type { Page } from '../types.js';
import { toHit } from './hits/hit.js';
import { ColumnValues } from './match/filter/column-values.js';
import { compileFilter, type RecordFilter } from './match/filter/filter.js';
import { FuzzySearch } from './match/fuzzy/fuzzy-search.js';
import type { Reading } from './match/fuzzy/pattern.js';
import { FEW_MATCHES, Rounds, type Tally } from './match/fuzzy/rounds.js';
import { Query } from './match/query.js';
import { countRows } from './page/merge.js';
import { Sections } from './page/sections.js';
import { selectPage } from './page/select.js';
import { preferTypedSpelling } from './page/spelling.js';
import { TOP_ROWS } from './rank/order.js';
import type { Ranking, Run } from './rank/ranking.js';
import { SegmentSearch } from './segment-search.js';

/** Several fields may share an index, each grouped by another column. */
const CACHED_SECTIONS = 4;

/** What is searched. */
export interface Searched {
  layout: Layout;
  segments: readonly Segment[];
  size: number;
  /** The size of the list that these rows are from, which is larger for a split list's parts. */
  wholeSize: number;
  store?: ItemStore;
}

interface Results {
  total: number;
  runs: Run[];
}

/** Answers the requests to one index, and owns what is kept from one to the next. */
export class Searcher {
  private readonly searches = new WeakMap<Segment, SegmentSearch>();
  private sections: Sections[] = [];

  search(list: Searched, request: SearchRequest): Page {
    const { offset, limit, groupBy } = request;
    const end = offset + limit;
    const query = new Query(request.text);
    const values = new ColumnValues(list.layout, list.store);
    const filter = compileFilter(request.conditions, values, 'the filter');

    const { wholeSize } = list;
    const rounds = request.typos ? Rounds.of(query, list.layout.synonyms, wholeSize) : undefined;
    // Any row may turn out to be in the first section, or to be spelled as typed.
    const wanted =
      groupBy === undefined && wholeSize > SHORT_LIST ? Math.max(end, TOP_ROWS) : Infinity;
    const { total, runs } = query.isBlank
      ? this.listAll(list, filter)
      : this.rank(list, query, filter, rounds, wanted);

    const page =
      groupBy === undefined
        ? selectPage(runs, offset, end)
        : this.sectionsBy(groupBy).selectPage(runs, offset, end, values);
    return { total, hits: page.map((match) => toHit(match, query, list.store)) };
  }

  /** For a record that has been removed. */
  forget(segment: Segment, record: number): void {
    this.searches.get(segment)?.filters.remove(record);
  }

  answerNodes(segment: Segment): Steps {
    return this.searchOf(segment).answerNodes();
  }

  private listAll({ segments }: Searched, filter: RecordFilter | undefined): Results {
    const runs = segments.map((segment) => this.searchOf(segment).listAll(filter));
    return { total: countRows(runs), runs };
  }

  private rank(
    list: Searched,
    query: Query,
    filter: RecordFilter | undefined,
    rounds: Rounds | undefined,
    wanted: number,
  ): Results {
    const { segments } = list;
    // Rows can be added only to a ranking that lists every match, or one might be in it twice.
    const listed = rounds?.always.length ? Infinity : Math.max(wanted, FEW_MATCHES);
    const rankings = segments.map((segment) => this.searchOf(segment).rank(query, filter, listed));
    if (rounds) addFuzzyMatches(list, rankings, rounds);

    const results: Results = { total: 0, runs: [] };
    for (const ranking of rankings) {
      results.total += ranking.total;
      results.runs = results.runs.concat(ranking.toRuns(wanted));
    }
    results.runs = preferTypedSpelling(results.runs, query, list.wholeSize <= SHORT_LIST);
    return results;
  }

  private searchOf(segment: Segment): SegmentSearch {
    const { searches } = this;
    if (!searches.has(segment)) searches.set(segment, new SegmentSearch(segment));
    return searches.get(segment)!;
  }

  private sectionsBy(column: string): Sections {
    const sections = this.sections.find((known) => known.column === column) ?? new Sections(column);
    this.sections = [...new Set([sections, ...this.sections])].slice(0, CACHED_SECTIONS);
    return sections;
  }
}

function addFuzzyMatches({ segments, size }: Searched, rankings: Ranking[], rounds: Rounds): void {
  let search: FuzzySearch | undefined;
  const attempt = (readings: Reading[]) => {
    if (readings.length === 0) return;
    search ??= new FuzzySearch(
      segments,
      rankings.map(({ allowed }) => allowed),
      size,
    );
    search.match(readings).forEach((matches, i) => rankings[i].add(matches));
  };
  rounds.play(attempt, () => tallyOf(rankings));
}

function tallyOf(rankings: Ranking[]): Tally {
  const tally = { sure: 0, hasEqual: false, fuzzy: 0, cheapest: Infinity };
  for (const { lists, unlisted } of rankings) {
    tally.sure += unlisted;
    for (const { way, rows } of lists) {
      tally[way.cost === undefined ? 'sure' : 'fuzzy'] += rows;
      tally.hasEqual ||= way.kind === 'equal';
      tally.cheapest = Math.min(tally.cheapest, way.cost ?? Infinity);
    }
  }
  return tally;
}
