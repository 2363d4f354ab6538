// The core's order, as far as a sort key can tell it. A sort key has the label, so it shows whether
// that equals the query, starts with it or has its words. Any other match counts as the start of an
// alias.
import { FARTHEST_KM, toPoint } from '../../../core/location.js';
import type { SearchRequest } from '../../../core/request.js';
import { ALIAS, LABEL } from '../../../core/rows/records.js';
import type { Layout } from '../../../core/rows/table.js';
import {
  boosted,
  DEFAULT_WEIGHT,
  nearBoost,
  PREFERRED_BOOST,
} from '../../../core/search/rank/boosts.js';
import { qualityOf, type MatchQuality } from '../../../core/search/rank/match-quality.js';
import { compareRelevance, scoreOf, type Relevance } from '../../../core/search/rank/order.js';
import type { Term } from '../keys/words.js';
import {
  prefixRange,
  compareSortKeys,
  END_OF_LABEL,
  labelOffset,
  coordinatesIn,
  weightIn,
} from '../sort-key.js';
import type { SqlQuery } from './sql-query.js';
import { and, type Predicate, type Where } from './where.js';

/** More words than this are not looked for in a label. */
const MAX_WORDS_TESTED = 8;

/** One quality of match, and how SQL tells the rows that have it. */
export interface Rule {
  quality: MatchQuality;
  /** The last rule has none, as it takes all the remaining matches. */
  predicate?: Predicate;
  /** The quickest way to the matches that pass it. */
  where: Where;
}

export interface Scored extends Relevance {
  sortKey: string;
}

/** Best first. */
export function rulesFor(query: SqlQuery, layout: Layout, isFiltered: boolean): Rule[] {
  const { phrase, expansions, matches } = query;
  const ofLabel = (kind: MatchQuality['kind']) => qualityOf({ kind }, LABEL);
  if (query.words.length === 0) return [{ quality: ofLabel('starts'), where: matches }];

  const offset = labelOffset(layout);
  const byLabel = (kind: MatchQuality['kind'], predicate: Predicate, among: Where): Rule => ({
    quality: ofLabel(kind),
    predicate,
    where: and({ predicates: [predicate] }, among),
  });
  const rules = [
    byLabel('equal', startsWith(phrase + END_OF_LABEL, offset), matches),
    // The B-tree on the sort keys answers this alone, and as one range if they are alphabetical.
    byLabel('starts', startsWith(phrase, offset), isFiltered && offset > 0 ? matches : {}),
  ];
  const hasAliases = layout.aliases !== undefined;
  const usesDetail = layout.detail !== undefined && query.words.length > 1;
  if (!hasAliases && !usesDetail) return [...rules, { quality: ofLabel('words'), where: matches }];
  const quality = hasAliases ? qualityOf({ kind: 'starts' }, ALIAS) : ofLabel('wordsWithDetail');
  return [
    ...rules,
    byLabel('words', hasWords(expansions, offset), matches),
    { quality, where: matches },
  ];
}

/** Of the ways to test the middle of a text, `like` is the quickest, as it makes no copy. */
const escapeLike = (text: string) => text.replace(/[\\%_]/g, '\\$&');

function startsWith(text: string, offset: number): Predicate {
  if (offset > 0) return ($) => `rank like ${$(`${'_'.repeat(offset)}${escapeLike(text)}%`)}`;
  const [from, to] = prefixRange(text);
  return ($) => `rank between ${$(from)} and ${$(to)}`;
}

function hasWords(expansions: Term[][], offset: number): Predicate {
  return ($) => {
    const hasWord = ({ text }: Term) =>
      `(rank like ${$(`% ${escapeLike(text)}%`)} or ${startsWith(text, offset)($)})`;
    const predicates = expansions.map((terms) => terms.slice(0, MAX_WORDS_TESTED).map(hasWord));
    return `(${predicates.map((all) => all.join(' and ')).join(' or ')})`;
  };
}

/** Scores sort keys, with the boosts of one request. */
export class Scorer {
  private readonly isWeighted: boolean;
  private readonly origin?: number[];

  constructor(layout: Layout, { near }: SearchRequest) {
    this.isWeighted = layout.weight !== undefined;
    this.origin = near && toPoint(near);
  }

  score(
    sortKey: string,
    quality: MatchQuality,
    isPreferred: boolean,
    km = this.kmTo(sortKey),
  ): Scored {
    const boost = (isPreferred ? PREFERRED_BOOST : 1) * (this.origin ? nearBoost(km) : 1);
    const weight = boosted(this.isWeighted ? weightIn(sortKey) : DEFAULT_WEIGHT, boost);
    return { sortKey, quality, weight, score: scoreOf(weight, quality) };
  }

  private kmTo(sortKey: string): number {
    const { origin } = this;
    const coordinates = origin && coordinatesIn(sortKey);
    if (!coordinates) return FARTHEST_KM;
    // The core keeps its points in single precision.
    const [x, y, z] = toPoint(coordinates).map((along, axis) => Math.fround(along) - origin[axis]);
    return Math.min(Math.sqrt(x * x + y * y + z * z), FARTHEST_KM);
  }
}

/** Below 0 if `a` comes first. The sort key decides the core's remaining rules. */
export function compareScored(a: Scored, b: Scored): number {
  return compareRelevance(a, b) || compareSortKeys(a.sortKey, b.sortKey);
}
