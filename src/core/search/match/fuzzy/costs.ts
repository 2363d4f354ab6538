// The penalties of a fuzzy match, in hundredths of a typo.
import { ALIAS } from '../../../rows/records.js';

export const COSTS = {
  typo: 100,
  /** A letter doubled or left single, two swapped, or one written for another that sounds like it. */
  commonTypo: 60,
  /** Leaving a letter out is commoner than hitting a wrong one. */
  missingLetter: 80,
  wrongFirstLetter: 50,
  halfTyped: 40,
  infix: 140,
  /** In a short list, people expect it. */
  infixInShortList: 50,
  /** Three letters in the middle of a word, beside other words: "the" is in Northern. */
  infixByChance: 200,
  halfTypedDetail: 20,
  respaced: 30,
  initials: 30,
  /** Together with `initials`, it is still cheaper than a code that is matched with a typo. */
  spareInitial: 50,
  droppedWords: 120,
  eachDroppedWord: 20,
  /** At most: see `dropCostsOf`. */
  rareDroppedWord: 140,
  /** `Kansas City, MO` is in Missouri, but `sydney aus` is not the airport of Austin. */
  codeInCapitals: -160,
  codeLikeAWord: 200,
  droppedBeforeTheEnd: 30,
  /** If the name has other words in place of the dropped ones, it is probably a different name. */
  restAfterDropping: 50,
  eachRestAfterDropping: 10,
  /** Added unless one of those words starts as a dropped word does, as Ken does for Kenneth. */
  otherInitialAfterDropping: 50,
  /** The query's first or last word is kept, but is not the name's first or last. */
  misplacedAfterDropping: 20,
  typoAfterDropping: 110,
  alias: 50,
  restOfLabel: 30,
  /** A query of one word that is not the name's first. */
  laterWord: 10,
  /** High, because almost any pair of words occurs in some long alias. */
  restOfAlias: 150,
};

/** The penalty for matching an alias, and for leaving some of the name's words unmatched. */
export function costOfName(source: number, isCovered: boolean): number {
  if (source === ALIAS) return COSTS.alias + (isCovered ? 0 : COSTS.restOfAlias);
  return isCovered ? 0 : COSTS.restOfLabel;
}
