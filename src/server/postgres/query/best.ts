// Finds the matches with the best scores, without reading all of a broad query's.
//
// A coordinator sends no LIMIT to its shards, and a planner cannot tell where in the order the
// matches lie. So nothing asks outright for the best few. Any 10,001 matches give the count, and
// often they are all. If not, their best few set a score to beat. For each rule, that gives a rank
// beyond which no row can win. Up to that rank, the planner knows what it costs to read in order,
// and can weigh that against the keys.
import type { SearchRequest } from '../../../core/request.js';
import { isEqualLabel, type MatchQuality } from '../../../core/search/rank/match-quality.js';
import { surroundings } from '../keys/squares.js';
import { firstWeightWhere, justAfter, labelOffset } from '../rank.js';
import type { State } from '../state.js';
import { meeting } from './filter.js';
import { MOST, type Rows, type Scan } from './rows.js';
import { compareScored, rulesFor, Scorer, type Rule, type Scored } from './scores.js';
import type { Sought } from './sought.js';
import { and, isNarrowed, type Where } from './where.js';

/** Beyond this many rows, a page is deep. */
const DEEP = 1000;
/** The surroundings that a list with weights needs. Farther out, its heaviest rows are the best. */
const RINGS_KM = [0, 4000];
/** Many filter values or a range cost much in each look-up, so there it makes do with these. */
const FEW_RINGS_KM = [50, 300];
/** For each rule. */
const WHOLE_NAMES = 8;

/** The rows that the filter allows, or those of them that are preferred. The better score counts. */
interface Group {
  where: Where;
  isPreferred: boolean;
}

/** Some of the matches, and the most that a row among them can have going for it. */
interface Stretch {
  where: Where;
  quality: MatchQuality;
  km: number;
  /** How many of its first rows may be needed. */
  most: number;
}

export class BestMatches {
  private readonly rules: Rule[];
  private readonly scorer: Scorer;
  private readonly matches: Where;
  private readonly all: Group;
  private readonly preferred?: Group;
  /** The best rows so far, in order. */
  private leaders: Scored[] = [];

  constructor(
    private readonly rows: Rows,
    private readonly state: State,
    private readonly request: SearchRequest,
    private readonly sought: Sought,
    allowed: Where,
    private readonly wanted: number,
  ) {
    const isFiltered = request.conditions.length + request.preferred.length > 0;
    this.rules = rulesFor(sought, state.layout, isFiltered);
    this.scorer = new Scorer(state.layout, request);
    this.matches = sought.matches;
    this.all = { where: allowed, isPreferred: false };
    if (request.preferred.length === 0) return;
    this.preferred = { where: and(allowed, meeting(request.preferred, state)), isPreferred: true };
  }

  /** Counts the matches, up to one more than `MOST`. If they are `few` or fewer, `ranks` has all. */
  async count(few: number): Promise<{ count: number; ranks: string[] }> {
    const { count, seen } = await this.sample(this.all, Math.max(few, this.wanted));
    return { count, ranks: seen.map(({ rank }) => rank) };
  }

  /**
   * Goes on from the count. `best` are the `wanted` best ranks, in order. `whole` are the best few
   * with a name that is all of the query, which may count for more than their ranks show.
   */
  async rank(count: number): Promise<{ best: string[]; whole: string[] }> {
    const { all, preferred, wanted } = this;
    const broad = count > MOST ? [all] : [];
    if (preferred && (await this.sample(preferred, wanted)).count > MOST) broad.unshift(preferred);
    const whole = [];
    for (const group of [all, preferred ?? []].flat())
      whole.push(...(await this.wholeNames(group)));
    for (const group of broad) {
      for (const stretch of this.stretches(group)) await this.sweep(group, stretch);
    }
    return { best: this.leaders.map(({ rank }) => rank), whole: whole.map(({ rank }) => rank) };
  }

  private async wholeNames(group: Group): Promise<Scored[]> {
    if (this.sought.isBlank) return [];
    const where = and(this.sought.wholeNames, this.matches);
    const { piles } = await this.scan(group, {
      where,
      most: MOST,
      inOrder: true,
      byKeys: true,
      each: this.wanted,
    });
    this.keep(piles.flat());
    return piles.flatMap((pile) => pile.sort(compareScored).slice(0, WHOLE_NAMES));
  }

  private async sample(group: Group, each: number) {
    // With no key to look up, the first rows in order may be the quickest to get.
    const inOrder = !isNarrowed(and(this.matches, group.where));
    // Which rows a sample meets is chance, and the sweeps for `near` may not make up for that.
    const onlyIfAll = this.request.near !== undefined;
    let seen: Scored[] = [];
    let count = 0;
    for (const where of this.countedParts()) {
      if (count > MOST) break;
      const part = await this.scan(group, {
        where,
        most: MOST + 1 - count,
        inOrder,
        each,
        onlyIfAll,
      });
      count += part.count;
      seen = seen.concat(...part.piles);
    }
    if (count <= MOST || !onlyIfAll) this.keep(seen);
    return { count, seen };
  }

  /** In the order of the alphabet, the labels that start with the query are the quickest to count. */
  private countedParts(): Where[] {
    const starts = this.rules.find(({ quality }) => quality.kind === 'starts');
    if (!starts?.test || labelOffset(this.state.layout) > 0) return [this.matches];
    const { test, where } = starts;
    return [where, and({ tests: [($) => `not (${test($)})`] }, this.matches)];
  }

  /** The equal labels have been read with the whole names. */
  private stretches(group: Group): Stretch[] {
    const { near } = this.request;
    const rules = this.rules.filter(({ quality }) => !isEqualLabel(quality));
    if (!near) return rules.map((rule) => ({ ...rule, km: 0, most: this.wanted }));

    const [least, most] = and(group.where).choices.length > 0 ? FEW_RINGS_KM : RINGS_KM;
    const isWeighted = this.state.layout.weight !== undefined;
    const rings = surroundings(near).filter(({ km }) => !isWeighted || (km > least && km < most));
    // What lies outside some surroundings is at least their radius away.
    return [...rings, undefined].map((ring, i) => ({
      where: and(this.matches, { keys: ring && [ring.squares] }),
      quality: rules[0].quality,
      km: rings[i - 1]?.km ?? 0,
      most: MOST,
    }));
  }

  /** Reads the rows of a stretch that could beat the last of the leaders. */
  private async sweep(group: Group, stretch: Stretch): Promise<void> {
    const { where, most } = stretch;
    const end = this.firstLoser(group, stretch);
    if (end === '') return;
    const bound: Where = end ? { tests: [($) => `rank < ${$(end)}`] } : {};
    // For a deep page, even the ranks up to the end are much of the list.
    const byKeys = (!end || this.wanted > DEEP) && isNarrowed(and(where, group.where));
    const scan = { where: and(bound, where), most, inOrder: true, byKeys, each: most };
    this.keep((await this.scan(group, scan)).piles.flat());
  }

  /** A rank from which on no row of the stretch can be a leader, if there is one. */
  private firstLoser({ isPreferred }: Group, { quality, km }: Stretch): string | undefined {
    const last: Scored | undefined = this.leaders[this.wanted - 1];
    if (!last) return undefined;
    const loses = (rank: string) =>
      compareScored(this.scorer.score(rank, quality, isPreferred, km), last) > 0;
    const isWeighted = this.state.layout.weight !== undefined;
    const byWeight = isWeighted ? firstWeightWhere(loses) : loses('') ? '' : undefined;
    const byTie = justAfter(last.rank);
    return loses(byTie) && (byWeight === undefined || byTie < byWeight) ? byTie : byWeight;
  }

  private async scan({ where, isPreferred }: Group, scan: Scan) {
    const { rules, scorer } = this;
    const { count, piles } = await this.rows.scan({
      ...scan,
      where: and(scan.where, where),
      piles: rules.flatMap(({ test }) => test ?? []),
      // With `near`, the first ranks are not the best.
      each: this.request.near ? scan.most : scan.each,
    });
    const scored = piles.map((pile, i) =>
      pile.map((rank) => scorer.score(rank, rules[i].quality, isPreferred)),
    );
    return { count, piles: scored };
  }

  private keep(rows: Scored[]): void {
    const best = new Map<string, Scored>();
    for (const row of this.leaders.concat(rows).sort(compareScored)) {
      if (best.size === this.wanted) break;
      if (!best.has(row.rank)) best.set(row.rank, row);
    }
    this.leaders = [...best.values()];
  }
}
