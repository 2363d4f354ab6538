// When each kind of reading is tried: a costly one only if the others have found little.
import { SHORT_LIST } from '../../../limits.js';
import type { Layout } from '../../../rows/table.js';
import { RUN_SIZE } from '../../../words/inside-words.js';
import type { Query } from '../query.js';
import { synonymsFor } from './rewrite/synonyms.js';
import { PartialReadings } from './rewrite/query-relaxer.js';
import type { Reading } from './pattern.js';
import { Readings } from './rewrite/query-rewriter.js';
import type { Vocabulary } from './rewrite/vocabulary.js';

/** Typos add rows only while fewer rows than this match without them. */
export const FEW_MATCHES = 5;
/** In a list this long, what has found something is not worth the slower readings. */
const LONG_LIST = 100_000;
const INSIDE_SIZE_IN_LONG_LIST = 8;
/** Longer text is a paste, not typing. */
const MAX_WORDS = 12;

/** Each later round is left out once there is a fuzzy match of this cost or less. */
const GOOD_ENOUGH = { far: 80, shortened: 140, farthest: 200 };

/** What has been found so far. */
export interface Tally {
  /** The rows that match exactly, or but for an abbreviation or a synonym. */
  sure: number;
  /** Whether the query is the whole name of one of them. */
  hasEqual: boolean;
  /** Whether a label starts with it, so that it is likely typed rightly. */
  hasStart: boolean;
  /** The other rows, and the cost of the cheapest; Infinity if there is none. */
  fuzzy: number;
  cheapest: number;
}

export const allowsFuzzy = ({ terms, text }: Query) =>
  terms.length > 0 && terms.length <= MAX_WORDS && !text.isSymbols;

export class Rounds {
  private readonly readings: Readings;
  private readonly isShort: boolean;
  private readonly hasCodes: boolean;
  /** What is tried however many rows match exactly. */
  readonly always: Reading[];

  constructor(
    private readonly query: Query,
    { synonyms, search }: Layout,
    private readonly listSize: number,
    vocabulary: Vocabulary,
  ) {
    const readings = new Readings(query.words, synonymsFor(synonyms), vocabulary);
    this.readings = readings;
    this.isShort = listSize <= SHORT_LIST;
    this.hasCodes = search.length > 0;
    this.always = readings.equivalent();
    if (this.hasCodes) this.always.push(...readings.equivalentCode());
    if (this.isShort) {
      this.always.push(
        ...readings.halfTypedEquivalent(),
        ...readings.initials(false),
        ...readings.inside(),
      );
    }
  }

  /** `attempt` matches some readings, and `tally` says how things then stand. */
  play(attempt: (readings: Reading[]) => void, tally: () => Tally): void {
    const { readings } = this;
    attempt(this.always);
    const found = tally();
    if (found.sure < FEW_MATCHES) attempt(this.close(found));
    if (found.sure > 0) return;

    // One cheap match must not hide the next best.
    const { cheapest, fuzzy } = tally();
    if (cheapest > GOOD_ENOUGH.far || fuzzy < FEW_MATCHES) attempt(readings.far());
    if (tally().cheapest <= GOOD_ENOUGH.shortened) return;
    const partial = new PartialReadings(readings);
    attempt([
      ...(this.hasCodes ? partial.codes(this.query.typed) : []),
      ...partial.shortened(!this.isShort),
    ]);
    if (tally().cheapest > GOOD_ENOUGH.farthest) attempt(readings.farthest());
    if (tally().cheapest > GOOD_ENOUGH.farthest) attempt(partial.lastResort());
  }

  private close({ sure, hasEqual, hasStart }: Tally): Reading[] {
    const { readings, isShort } = this;
    const isLong = this.listSize > LONG_LIST;
    const isSparing = sure > 0 && isLong;
    // In a long list, a few letters by themselves are always the initials of something.
    const isOneWord = this.query.terms.length === 1;
    const allowsSpareLetter = !isOneWord || (sure === 0 && !isLong);
    const skipsInitials = (hasStart && (isShort || isLong)) || (isSparing && isOneWord);
    // In a short list a match is no accident, so `cub` is Cuba, and `cuba` is not on its way to Curaçao.
    const leastHalfTyped = !isShort || sure === 0 ? 3 : hasEqual ? Infinity : 4;
    const insideSize = isShort ? Infinity : isSparing ? INSIDE_SIZE_IN_LONG_LIST : RUN_SIZE;
    return [
      ...readings.oneTypo({ leastHalfTyped, insideSize, trustsStart: isSparing }),
      ...readings.respacedOnce(),
      ...readings.heldKey(),
      ...(isShort ? [] : readings.halfTypedEquivalent()),
      ...(skipsInitials ? [] : readings.initials(allowsSpareLetter)),
    ];
  }
}
