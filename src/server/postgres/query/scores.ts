// The core's order, as far as a rank can tell it. A rank has the label, so it shows whether that
// equals the query, starts with it or has its words. Any other match counts as the start of an alias.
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
  allStarting,
  compareRanks,
  END_OF_LABEL,
  labelOffset,
  placeIn,
  weightIn,
} from '../rank.js';
import type { Sought } from './sought.js';
import { and, type Test, type Where } from './where.js';

/** More words than this are not looked for in a label. */
const MOST_WORDS_TESTED = 8;

export interface Rule {
  quality: MatchQuality;
  /** The last rule takes all that are left, and has none. */
  test?: Test;
  /** The quickest way to the matches that pass it. */
  where: Where;
}

export interface Scored extends Relevance {
  rank: string;
}

/** Best first. */
export function rulesFor(sought: Sought, layout: Layout, isFiltered: boolean): Rule[] {
  const { phrase, phrasings, matches } = sought;
  const ofLabel = (kind: MatchQuality['kind']) => qualityOf({ kind }, LABEL);
  if (sought.words.length === 0) return [{ quality: ofLabel('starts'), where: matches }];

  const offset = labelOffset(layout);
  const byLabel = (kind: MatchQuality['kind'], test: Test, among: Where): Rule => ({
    quality: ofLabel(kind),
    test,
    where: and({ tests: [test] }, among),
  });
  const rules = [
    byLabel('equal', startsWith(phrase + END_OF_LABEL, offset), matches),
    // The ranks' index answers this by itself: in the order of the alphabet, as one range.
    byLabel('starts', startsWith(phrase, offset), isFiltered && offset > 0 ? matches : {}),
  ];
  const hasAliases = layout.aliases !== undefined;
  const usesDetail = layout.detail !== undefined && sought.words.length > 1;
  if (!hasAliases && !usesDetail) return [...rules, { quality: ofLabel('words'), where: matches }];
  const quality = hasAliases ? qualityOf({ kind: 'starts' }, ALIAS) : ofLabel('wordsWithDetail');
  return [
    ...rules,
    byLabel('words', hasWords(phrasings, offset), matches),
    { quality, where: matches },
  ];
}

/** Of the ways to test the middle of a text, `like` is the quickest, as it makes no copy. */
const literally = (text: string) => text.replace(/[\\%_]/g, '\\$&');

function startsWith(text: string, offset: number): Test {
  if (offset > 0) return ($) => `rank like ${$(`${'_'.repeat(offset)}${literally(text)}%`)}`;
  const [from, to] = allStarting(text);
  return ($) => `rank between ${$(from)} and ${$(to)}`;
}

function hasWords(phrasings: Term[][], offset: number): Test {
  return ($) => {
    const hasWord = ({ text }: Term) =>
      `(rank like ${$(`% ${literally(text)}%`)} or ${startsWith(text, offset)($)})`;
    const tests = phrasings.map((terms) => terms.slice(0, MOST_WORDS_TESTED).map(hasWord));
    return `(${tests.map((all) => all.join(' and ')).join(' or ')})`;
  };
}

/** Scores ranks for the person who asks. */
export class Scorer {
  private readonly isWeighted: boolean;
  private readonly origin?: number[];

  constructor(layout: Layout, { near }: SearchRequest) {
    this.isWeighted = layout.weight !== undefined;
    this.origin = near && toPoint(near);
  }

  score(rank: string, quality: MatchQuality, isPreferred: boolean, km = this.kmTo(rank)): Scored {
    const boost = (isPreferred ? PREFERRED_BOOST : 1) * (this.origin ? nearBoost(km) : 1);
    const weight = boosted(this.isWeighted ? weightIn(rank) : DEFAULT_WEIGHT, boost);
    return { rank, quality, weight, score: scoreOf(weight, quality) };
  }

  private kmTo(rank: string): number {
    const { origin } = this;
    const place = origin && placeIn(rank);
    if (!place) return FARTHEST_KM;
    // The core keeps its points in single precision.
    const [x, y, z] = toPoint(place).map((along, axis) => Math.fround(along) - origin[axis]);
    return Math.min(Math.sqrt(x * x + y * y + z * z), FARTHEST_KM);
  }
}

/** Below 0 if `a` comes first. A rank holds the rest of the core's rules. */
export function compareScored(a: Scored, b: Scored): number {
  return compareRelevance(a, b) || compareRanks(a.rank, b.rank);
}
