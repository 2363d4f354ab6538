// What each liberty with a query costs, in hundredths of a typo. docs/matching.md has the table.
import { ALIAS } from '../../../rows/records.js';
import { FUZZY, OTHER, OTHER_WITH_DETAIL, STARTS, type Grade } from '../../rank/order.js';

export const COSTS = {
  typo: 100,
  /** A letter doubled or left single, two swapped, or one written for another that sounds like it. */
  commonTypo: 60,
  /** Leaving a letter out is commoner than hitting a wrong one. */
  missingLetter: 80,
  wrongFirstLetter: 50,
  halfTyped: 40,
  halfTypedWithTypos: 100,
  inside: 140,
  inDetail: 20,
  respaced: 30,
  droppedWords: 120,
  eachDroppedWord: 30,
  droppedBeforeTheEnd: 30,
  /** A name with other words in place of the dropped ones is likely another name. */
  restAfterDropping: 100,
  alias: 50,
  restOfLabel: 30,
  /** Some long alias has nearly any pair of words. */
  restOfAlias: 150,
};

/** What the name adds to a match, which may leave some of its words over. */
export function costOfName(source: number, isCovered: boolean, hasDropped = false): number {
  const isAlias = source === ALIAS;
  const rest =
    (isAlias ? COSTS.restOfAlias : COSTS.restOfLabel) + (hasDropped ? COSTS.restAfterDropping : 0);
  return (isAlias ? COSTS.alias : 0) + (isCovered ? 0 : rest);
}

export function fuzzyGrade(source: number, cost: number): Grade {
  return { match: FUZZY, source, level: FUZZY + cost / 1e4, tier: FUZZY, factor: 1, cost };
}

/** An abbreviation is as good as its word, so its rows rank among the exact ones, a step behind. */
export function equivalentGrade(source: number, cost: number, usesDetail: boolean): Grade {
  const grade = (tier: number, level: number, factor: number) => ({
    match: FUZZY,
    source,
    level,
    tier,
    factor,
    cost: undefined,
  });
  if (usesDetail)
    return grade(OTHER_WITH_DETAIL, OTHER_WITH_DETAIL + 0.5, source === ALIAS ? 1 / 16 : 1);
  if (source === ALIAS) return grade(OTHER, OTHER + 0.75, 1 / 64);
  return cost === 0 ? grade(STARTS, 0.5, 1) : grade(OTHER, OTHER + 0.5, 1 / 4);
}
