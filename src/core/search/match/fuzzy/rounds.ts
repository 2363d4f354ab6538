import type { BitSet } from '../../../base/bit-set.js';
import { countRows, type Run } from '../../page/merge.js';
import type { Query } from '../query.js';
import { FEW_MATCHES } from '../../rank/order.js';
import type { Segment } from '../../../segment.js';
import { Budget } from './budget.js';
import { equivalentsFor } from './equivalents.js';
import { FuzzyMatcher } from './fuzzy-matcher.js';
import { RUN_SIZE } from './inside-words.js';
import type { Reading } from './pattern.js';
import { Readings } from './readings.js';

/** Longer text is a paste, not typing. */
const MAX_WORDS = 8;
/** In a list this long, a short word that has found something is not worth a look inside others. */
const LONG_LIST = 100_000;
const INSIDE_SIZE_IN_LONG_LIST = 8;

/** Each later round is left out once there is a fuzzy match of this cost or less. */
const GOOD_ENOUGH = { far: 80, shortened: 140, farthest: 200 };

/** Adds fuzzy matches to a query's exact matches, in rounds: a costly one only if the others found little. */
export class Forgiveness {
  private readonly readings: Readings;
  private readonly equivalent: Reading[];

  private constructor(query: Query, synonyms: string[][] | undefined) {
    this.readings = new Readings(query.words, equivalentsFor(synonyms));
    this.equivalent = this.readings.equivalent();
  }

  static of(query: Query, synonyms: string[][] | undefined): Forgiveness | undefined {
    const { terms, text } = query;
    const isTyping = terms.length > 0 && terms.length <= MAX_WORDS && !text.isSymbols;
    return isTyping ? new Forgiveness(query, synonyms) : undefined;
  }

  /** How many of the exact matches `matchFuzzy` must see, so as not to list any of them again. */
  get exactWanted(): number {
    return this.equivalent.length > 0 ? Infinity : FEW_MATCHES;
  }

  /** `exact` has the runs of each segment, for `exactTotal` records in all. */
  matchFuzzy(
    segments: readonly Segment[],
    allowed: (BitSet | undefined)[],
    exact: Run[][],
    exactTotal: number,
  ): Run[] {
    const { readings, equivalent } = this;
    if (exactTotal >= FEW_MATCHES && equivalent.length === 0) return [];
    const size = segments.reduce((sum, segment) => sum + segment.size, 0);
    const budget = new Budget(size);
    const matchers = segments.map((segment, i) => new FuzzyMatcher(segment, allowed[i], budget));
    let runs: Run[] = [];
    const play = (round: Reading[]) => {
      if (round.length === 0) return;
      for (const reading of round) for (const fuzzyMatcher of matchers) fuzzyMatcher.try(reading);
      matchers.forEach(({ names }, i) => names.settle(exact[i], allowed[i]));
      runs = matchers.flatMap(({ names }) => names.runs);
    };
    const hasFoundWithin = (cost: number) => runs.some(({ grade }) => grade.cost! <= cost);

    play(equivalent);
    const sure = exactTotal + countRows(runs);
    if (sure < FEW_MATCHES) {
      play(readings.close(sure > 0 && size > LONG_LIST ? INSIDE_SIZE_IN_LONG_LIST : RUN_SIZE));
    }
    if (sure === 0) {
      if (!hasFoundWithin(GOOD_ENOUGH.far)) play(readings.far());
      if (!hasFoundWithin(GOOD_ENOUGH.shortened)) play(readings.shortened());
      if (!hasFoundWithin(GOOD_ENOUGH.farthest)) play(readings.farthest());
    }
    for (const { matcher } of segments) matcher.forgetCandidates();
    return runs;
  }
}
