import { BitList, countBits, fullBits } from '../base/bit-set.js';
import type { ByteList } from '../base/bytes.js';
import { finish, type Steps } from '../base/steps.js';
import { FIRST_PAGE_SIZE } from '../limits.js';
import type { Position } from '../location.js';
import { LABEL } from '../rows/records.js';
import type { Segment } from '../segment.js';
import { KIND_BITS, UNKNOWN } from '../words/top-k-cache.js';
import type { PrefixSpan } from '../words/trie.js';
import { ExactMatcher } from './match/exact/exact-matcher.js';
import { matchEqual, matchOneWord } from './match/exact/one-word.js';
import type { RecordFilter } from './match/filter/filter.js';
import { FilterSubsets, type Subset } from './match/filter/subset.js';
import type { Scope } from './match/fuzzy/rewrite/vocabulary.js';
import { Matches, type MatchKind } from './match/matches.js';
import type { Query } from './match/query.js';
import { mergeRuns } from './rank/merge.js';
import { BoostedWeights } from './rank/boosted-weights.js';
import { qualityOf } from './rank/match-quality.js';
import { Ranking } from './rank/ranking.js';
import type { Run } from './rank/run.js';

/**
 * The kinds of match in the top-k cache, by their saved numbers. Equal names are quick to look up.
 */
const CACHED_KINDS: MatchKind[] = ['code', 'starts', 'words'];
const isCached = ({ kind }: { kind: MatchKind }) => CACHED_KINDS.includes(kind);

/** A run with a smaller share of the rows is quick to sort by itself. */
const MANY_ROWS = 1 / 8;

const keyOf = (near?: Position, prefer?: RecordFilter) => JSON.stringify([near, prefer?.key]);

/** Finds and ranks the exact matches of one segment, and owns that segment's caches. */
export class SegmentSearch {
  readonly filters: FilterSubsets;
  private readonly matcher: ExactMatcher;
  private sorting?: BoostedWeights;
  /** The last full sort by `near` or `prefer`, since its next page is likely to be asked for. */
  private sorted?: { key: string; weights: BoostedWeights };

  constructor(readonly segment: Segment) {
    this.filters = new FilterSubsets(segment);
    this.matcher = new ExactMatcher(segment);
  }

  /** The answer to a blank query. */
  listAll(filter: RecordFilter | undefined): Run {
    const { records, size } = this.segment;
    const { allowed } = this.subset(filter);
    const names = allowed
      ? new BitList(allowed, filter ? countBits(allowed) : size)
      : { length: size, at: (index: number) => index };
    return { records, quality: qualityOf({ kind: 'starts' }, LABEL), names };
  }

  /** The same rows, for a request that gives them an order of its own. */
  rankAll(filter: RecordFilter | undefined): Ranking {
    const { segment } = this;
    const matches = new Matches(segment.records);
    matches.addLabels({ kind: 'starts' }, fullBits(segment.records.count));
    return new Ranking(segment, this.subset(filter).allowed).add([matches]);
  }

  /** Nothing, unless the request has `near` or `prefer`. */
  boost(near: Position | undefined, prefer: RecordFilter | undefined): BoostedWeights | undefined {
    if (!near && !prefer) return undefined;
    if (this.sorted?.key === keyOf(near, prefer)) return this.sorted.weights;
    const preferred = prefer && finish(this.filters.preferredBy(prefer));
    return new BoostedWeights(this.segment, near, preferred);
  }

  scopeOf(filter: RecordFilter | undefined): Scope {
    return { segment: this.segment, allowed: this.subset(filter).allowed };
  }

  /**
   * Sorts for a blank query by `near` or `prefer` in advance, unless the filter leaves few rows.
   */
  *sortAll(
    near: Position | undefined,
    prefer: RecordFilter | undefined,
    filter: RecordFilter | undefined,
  ): Steps {
    const weights = this.boost(near, prefer);
    if (!weights || this.listAll(filter).names.length < this.segment.size * MANY_ROWS) return;
    // One sort at a time, since each takes several times the memory of its result.
    while (this.sorting?.isSorted === false) yield* this.sorting.sortAll();
    yield* (this.sorting = weights).sortAll();
    this.sorted = { key: keyOf(near, prefer), weights };
  }

  /** Counts every match, and lists at least the best `wanted`. */
  rank(query: Query, filter: RecordFilter | undefined, wanted: number): Ranking {
    const subset = this.subset(filter);
    const { terms } = query;
    const cached = terms.length === 1 && this.rankFromCache(terms[0].bytes, subset, wanted);
    if (cached) return cached;
    const matches = this.matcher.match(query, subset.postings);
    return new Ranking(this.segment, subset.allowed).add([matches]);
  }

  /** Warms the caches that the first query of each broad prefix would otherwise fill. */
  *fillTopKCache(): Steps {
    const { trie } = this.segment;
    for (const [found, prefix] of trie.nodes()) {
      this.fillNode(found, prefix, this.subset(undefined));
      trie.namesWithInitial(prefix);
      yield 1;
    }
  }

  private subset(filter: RecordFilter | undefined): Subset {
    const { alive, trie } = this.segment.data;
    if (filter) return finish(this.filters.of(filter));
    return { allowed: alive, topK: trie, postings: undefined };
  }

  /**
   * Answers from the top-k cache. Undefined for a deep page, or if too many cached rows were
   * removed.
   */
  private rankFromCache(prefix: ByteList, subset: Subset, wanted: number): Ranking | undefined {
    const { segment } = this;
    const { totals, best } = subset.topK;
    const found = segment.trie.findNode(prefix);
    if (!found || found.node >= totals.length) return undefined;
    this.fillNode(found, prefix, subset);

    const matches = new Matches(segment.records);
    matchEqual(matches, segment.lexicon, prefix, found);
    const collectors = CACHED_KINDS.map((kind) => matches.collector({ kind }));
    const first = found.node * FIRST_PAGE_SIZE;
    for (let i = first; i < first + FIRST_PAGE_SIZE && best[i] >= 0; i++) {
      collectors[best[i] & ((1 << KIND_BITS) - 1)].add(best[i] >> KIND_BITS);
    }
    const ranking = new Ranking(segment, subset.allowed).add([matches]);
    ranking.unlisted = totals[found.node] - ranking.total;
    const cached = ranking.lists.reduce(
      (sum, { type, rows }) => sum + (isCached(type) ? rows : 0),
      0,
    );
    return ranking.unlisted === 0 || cached >= wanted ? ranking : undefined;
  }

  /** The cache is filled by the ordinary search, so the two cannot disagree. */
  private fillNode(found: PrefixSpan, prefix: ByteList, { topK, allowed, postings }: Subset): void {
    const { segment } = this;
    if (topK.totals[found.node] !== UNKNOWN) return;
    const matches = new Matches(segment.records);
    matchOneWord(matches, segment.lexicon, prefix, found, postings);
    const ranking = new Ranking(segment, allowed).add([matches]);
    topK.totals[found.node] = ranking.total;

    const best = topK.best.subarray(found.node * FIRST_PAGE_SIZE).fill(-1, 0, FIRST_PAGE_SIZE);
    const runs = ranking.toRuns(FIRST_PAGE_SIZE).filter(({ quality }) => isCached(quality));
    mergeRuns(runs, 0, FIRST_PAGE_SIZE).forEach(({ name, run }, i) => {
      best[i] = (name << KIND_BITS) | CACHED_KINDS.indexOf(run.quality.kind);
    });
  }
}
