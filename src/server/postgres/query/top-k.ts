// Finds the k matches with the best scores, without reading all the matches of a broad query.
//
// A coordinator sends no LIMIT to its shards, and a planner cannot tell where in the order the
// matches lie. So no statement asks outright for the best k:
//
//   1. Any 10,001 matches give the count, and often they are all.
//   2. If not, the k-th best of them is the score to beat.
//   3. For each rule, that score gives a cutoff: a sort key beyond which no row can win.
//   4. The rows before the cutoff are read. The planner knows what that range costs in the B-tree,
//      and can weigh it against the GIN index.
import type { SearchRequest } from '../../../core/request.js';
import { isEqualLabel, type MatchQuality } from '../../../core/search/rank/match-quality.js';
import { circlesAround } from '../keys/grid.js';
import { firstWeightWhere, justAfter, labelOffset } from '../sort-key.js';
import type { State } from '../state.js';
import { whereConditions } from './filter.js';
import { MAX_MATCHES, type RowTable, type Scan } from './row-table.js';
import { compareScored, rulesFor, Scorer, type Rule, type Scored } from './scores.js';
import type { SqlQuery } from './sql-query.js';
import { and, isNarrowed, type Where } from './where.js';

/** Beyond this many rows, a page is deep. */
const DEEP_PAGE = 1000;
/** With weights, only circles between these radii are read. Farther out, the heaviest rows win. */
const RADII_KM = [0, 4000];
/** A range or many filter values make each circle costly, so then fewer are read. */
const FEWER_RADII_KM = [50, 300];
/** The core gets this many whole-name matches of each rule. */
const WHOLE_NAMES_PER_RULE = 8;

/** The rows that the filter allows, or those of them that are preferred. The better score counts. */
interface Subset {
  where: Where;
  isPreferred: boolean;
}

/** Some of the matches. None has a better quality than `quality`, or is nearer than `km`. */
interface Region {
  where: Where;
  quality: MatchQuality;
  km: number;
  /** How many of its first rows may be needed. */
  maxRows: number;
}

export class TopK {
  private readonly rules: Rule[];
  private readonly scorer: Scorer;
  private readonly matches: Where;
  private readonly all: Subset;
  private readonly preferred?: Subset;
  /** The best rows so far, in order. */
  private top: Scored[] = [];

  constructor(
    private readonly rows: RowTable,
    private readonly state: State,
    private readonly request: SearchRequest,
    private readonly query: SqlQuery,
    allowed: Where,
    private readonly k: number,
  ) {
    const isFiltered = request.conditions.length + request.preferred.length > 0;
    this.rules = rulesFor(query, state.layout, isFiltered);
    this.scorer = new Scorer(state.layout, request);
    this.matches = query.matches;
    this.all = { where: allowed, isPreferred: false };
    if (request.preferred.length === 0) return;
    this.preferred = {
      where: and(allowed, whereConditions(request.preferred, state)),
      isPreferred: true,
    };
  }

  /** Counts up to `MAX_MATCHES + 1` matches. If there are at most `few`, `sortKeys` has them all. */
  async count(few: number): Promise<{ count: number; sortKeys: string[] }> {
    const { count, seen } = await this.sample(this.all, Math.max(few, this.k));
    return { count, sortKeys: seen.map(({ sortKey }) => sortKey) };
  }

  /**
   * Call it after `count`. `best` are the `k` best sort keys, in order. `wholeNames` are the best
   * few with a name that is all of the query, which may score higher than their sort keys show.
   */
  async findTop(count: number): Promise<{ best: string[]; wholeNames: string[] }> {
    const { all, preferred, k } = this;
    const broad = count > MAX_MATCHES ? [all] : [];
    if (preferred && (await this.sample(preferred, k)).count > MAX_MATCHES)
      broad.unshift(preferred);
    const wholeNames = [];
    for (const subset of [all, preferred ?? []].flat())
      wholeNames.push(...(await this.wholeNames(subset)));
    for (const subset of broad) {
      for (const region of this.regions(subset)) await this.scanRegion(subset, region);
    }
    return {
      best: this.top.map(({ sortKey }) => sortKey),
      wholeNames: wholeNames.map(({ sortKey }) => sortKey),
    };
  }

  private async wholeNames(subset: Subset): Promise<Scored[]> {
    if (this.query.isBlank) return [];
    const where = and(this.query.wholeNames, this.matches);
    const { buckets } = await this.scan(subset, {
      where,
      maxRows: MAX_MATCHES,
      inOrder: true,
      forceGin: true,
      perBucket: this.k,
    });
    this.mergeIntoTop(buckets.flat());
    return buckets.flatMap((bucket) => bucket.sort(compareScored).slice(0, WHOLE_NAMES_PER_RULE));
  }

  private async sample(subset: Subset, perBucket: number) {
    // With no key to look up, the first rows in order may be the quickest to get.
    const inOrder = !isNarrowed(and(this.matches, subset.where));
    // A sample has arbitrary rows, and for `near` the later scans may not make up for that.
    const countOnlyIfCapped = this.request.near !== undefined;
    let seen: Scored[] = [];
    let count = 0;
    for (const where of this.countedParts()) {
      if (count > MAX_MATCHES) break;
      const part = await this.scan(subset, {
        where,
        maxRows: MAX_MATCHES + 1 - count,
        inOrder,
        perBucket,
        countOnlyIfCapped,
      });
      count += part.count;
      seen = seen.concat(...part.buckets);
    }
    if (count <= MAX_MATCHES || !countOnlyIfCapped) this.mergeIntoTop(seen);
    return { count, seen };
  }

  /** In the order of the alphabet, the labels that start with the query are the quickest to count. */
  private countedParts(): Where[] {
    const starts = this.rules.find(({ quality }) => quality.kind === 'starts');
    if (!starts?.predicate || labelOffset(this.state.layout) > 0) return [this.matches];
    const { predicate, where } = starts;
    return [where, and({ predicates: [($) => `not (${predicate($)})`] }, this.matches)];
  }

  /**
   * The equal labels have been read with the whole names. With `near`, the regions are ever wider
   * circles. Only the first `MAX_MATCHES` rows of each are read, so beyond that the order is approximate.
   */
  private regions(subset: Subset): Region[] {
    const { near } = this.request;
    const rules = this.rules.filter(({ quality }) => !isEqualLabel(quality));
    if (!near) return rules.map((rule) => ({ ...rule, km: 0, maxRows: this.k }));

    const [minKm, maxKm] = and(subset.where).disjunctions.length > 0 ? FEWER_RADII_KM : RADII_KM;
    const isWeighted = this.state.layout.weight !== undefined;
    const circles = circlesAround(near).filter(
      ({ km }) => !isWeighted || (km > minKm && km < maxKm),
    );
    // A row outside a circle is at least its radius away.
    return [...circles, undefined].map((circle, i) => ({
      where: and(this.matches, { keys: circle && [circle.tsquery] }),
      quality: rules[0].quality,
      km: circles[i - 1]?.km ?? 0,
      maxRows: MAX_MATCHES,
    }));
  }

  /** Reads the rows of a region that could beat the k-th best so far. */
  private async scanRegion(subset: Subset, region: Region): Promise<void> {
    const { where, maxRows } = region;
    const cutoff = this.cutoffKey(subset, region);
    if (cutoff === '') return;
    const bound: Where = cutoff ? { predicates: [($) => `rank < ${$(cutoff)}`] } : {};
    // For a deep page, even the rows before the cutoff are much of the list.
    const forceGin = (!cutoff || this.k > DEEP_PAGE) && isNarrowed(and(where, subset.where));
    const scan = { where: and(bound, where), maxRows, inOrder: true, forceGin, perBucket: maxRows };
    this.mergeIntoTop((await this.scan(subset, scan)).buckets.flat());
  }

  /** From this sort key on, no row of the region can enter the top k. `''` rules out every row. */
  private cutoffKey({ isPreferred }: Subset, { quality, km }: Region): string | undefined {
    const last: Scored | undefined = this.top[this.k - 1];
    if (!last) return undefined;
    const loses = (sortKey: string) =>
      compareScored(this.scorer.score(sortKey, quality, isPreferred, km), last) > 0;
    const isWeighted = this.state.layout.weight !== undefined;
    const byWeight = isWeighted ? firstWeightWhere(loses) : loses('') ? '' : undefined;
    const byTie = justAfter(last.sortKey);
    return loses(byTie) && (byWeight === undefined || byTie < byWeight) ? byTie : byWeight;
  }

  private async scan({ where, isPreferred }: Subset, scan: Scan) {
    const { rules, scorer } = this;
    const { count, buckets } = await this.rows.scan({
      ...scan,
      where: and(scan.where, where),
      buckets: rules.flatMap(({ predicate }) => predicate ?? []),
      // With `near`, the first rows by sort key are not the best.
      perBucket: this.request.near ? scan.maxRows : scan.perBucket,
    });
    const scored = buckets.map((bucket, i) =>
      bucket.map((sortKey) => scorer.score(sortKey, rules[i].quality, isPreferred)),
    );
    return { count, buckets: scored };
  }

  private mergeIntoTop(rows: Scored[]): void {
    const best = new Map<string, Scored>();
    for (const row of this.top.concat(rows).sort(compareScored)) {
      if (best.size === this.k) break;
      if (!best.has(row.sortKey)) best.set(row.sortKey, row);
    }
    this.top = [...best.values()];
  }
}
