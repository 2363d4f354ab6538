// The order of results. docs/matching.md gives the same rules in words. A saved trie holds
// results in this order, so a change here needs a new `RULES_VERSION` in describe-folding.ts.

import { ALIAS, LABEL, SPELLED_OUT } from '../../rows/records.js';

/** How a name matches the query. */
export const EQUAL = 0;
export const STARTS = 1;
export const OTHER = 2;
/** With the detail's help: the name is the query's first or last words, or it is not. */
export const EQUAL_WITH_DETAIL = 3;
export const OTHER_WITH_DETAIL = 4;
/** Only by the rules in ../forgive, which makes the grades of such matches as it needs them. */
export const FUZZY = 5;

export interface Grade {
  match: number;
  source: number;
  /** Lower comes first: always in a list without weights, and between equal scores otherwise. */
  level: number;
  /** With weights, lower comes first, and then the higher score. */
  tier: number;
  /** The score is the weight times this. */
  factor: number;
  /** Of a fuzzy match, in hundredths of a typo. */
  readonly cost: number | undefined;
}

function grade(source: number, match: number, factor = 1): Grade {
  const leastForAlias = match > OTHER ? OTHER_WITH_DETAIL : OTHER;
  const level = source === ALIAS ? Math.max(match, leastForAlias) : match;
  return { match, source, level, tier: level === STARTS ? OTHER : level, factor, cost: undefined };
}

/** A record that matches in several ways gets the first of these grades. */
export const GRADES = [
  grade(LABEL, EQUAL),
  grade(SPELLED_OUT, EQUAL),
  grade(LABEL, STARTS),
  grade(SPELLED_OUT, STARTS),
  grade(LABEL, OTHER, 1 / 4),
  grade(SPELLED_OUT, OTHER, 1 / 4),
  grade(ALIAS, EQUAL, 1 / 2),
  grade(ALIAS, STARTS, 1 / 16),
  grade(ALIAS, OTHER, 1 / 64),
  grade(LABEL, EQUAL_WITH_DETAIL),
  grade(SPELLED_OUT, EQUAL_WITH_DETAIL),
  grade(LABEL, OTHER_WITH_DETAIL),
  grade(SPELLED_OUT, OTHER_WITH_DETAIL),
  grade(ALIAS, EQUAL_WITH_DETAIL, 1 / 2),
  grade(ALIAS, OTHER_WITH_DETAIL, 1 / 16),
];

/** Typos add rows only while fewer rows than this match without them. */
export const FEW_MATCHES = 5;

/**
 * Equal labels could fill the top of the list with villages. After this many of them, the best
 * other match comes next, if it matched by a later word and is `FAR_HEAVIER` times as heavy as they.
 */
export const EQUAL_LABELS_FIRST = 4;
export const FAR_HEAVIER = 10;

/** Among fuzzy matches, a thousand times the weight makes up for one typo. */
const COST_PER_DIGIT = 100 / 3;

export function score(weight: number, { factor, cost }: Grade): number {
  if (cost !== undefined) return Math.log10(1 + Math.max(weight, 0)) * COST_PER_DIGIT - cost;
  return weight > 0 ? weight * factor : weight / factor;
}
