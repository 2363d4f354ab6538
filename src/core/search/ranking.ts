// The order of results. docs/matching.md gives the same rules in words. A saved trie holds
// results in this order, so a change here needs a new `RULES_VERSION` in fold-rules.ts.

/** How a name matches the query. */
export const EQUAL = 0;
export const STARTS = 1;
export const OTHER = 2;
export const TYPO = 3;

/** Which kind of name it is. */
export const LABEL = 0;
export const SPELLED_OUT = 1;
export const ALIAS = 2;

export interface Grade {
  match: number;
  source: number;
  /** Lower comes first: always in a list without weights, and between equal scores otherwise. */
  level: number;
  /** With weights, lower comes first, and then the higher score. */
  tier: number;
  /** The score is the weight times this. */
  factor: number;
}

function grade(source: number, match: number, factor = 1): Grade {
  const level = source === ALIAS ? Math.max(match, OTHER) : match;
  return { match, source, level, tier: level === STARTS ? OTHER : level, factor };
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
  grade(LABEL, TYPO),
  grade(SPELLED_OUT, TYPO),
  grade(ALIAS, TYPO),
];

/** Typos add rows only while fewer rows than this match without them. */
export const FEW_MATCHES = 5;

/**
 * Equal labels could fill the top of the list with villages. After this many of them, the best
 * other match comes next, if it matched by a later word and is `FAR_HEAVIER` times as heavy as they.
 */
export const EQUAL_LABELS_FIRST = 4;
export const FAR_HEAVIER = 10;

export function score(weight: number, { factor }: Grade): number {
  return weight > 0 ? weight * factor : weight / factor;
}
