// What each liberty with a query costs, in hundredths of a typo. docs/matching.md has the table.
import { ALIAS } from '../../../rows/records.js';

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
