// When each kind of reading is tried: a costly one only if the others have found little.
import { RUN_SIZE } from '../../../words/inside-words.js';
import type { Query } from '../query.js';
import { equivalentsFor } from './equivalents.js';
import type { Reading } from './pattern.js';
import { Readings } from './readings.js';

/** Typos add rows only while fewer rows than this match without them. */
export const FEW_MATCHES = 5;
/** Longer text is a paste, not typing. */
const MAX_WORDS = 8;
/** In a list this long, a short word that has found something is not worth a look inside others. */
const LONG_LIST = 100_000;
const INSIDE_SIZE_IN_LONG_LIST = 8;

/** Each later round is left out once there is a fuzzy match of this cost or less. */
const GOOD_ENOUGH = { far: 80, shortened: 140, farthest: 200 };

/** What has been found so far. */
export interface Tally {
  /** The rows that match exactly, or but for an abbreviation or a synonym. */
  sure: number;
  /** The cost of the cheapest fuzzy match; Infinity if there is none. */
  cheapest: number;
}

export class Rounds {
  private readonly readings: Readings;
  /** What is tried however many rows match exactly. */
  readonly always: Reading[];

  private constructor(
    query: Query,
    synonyms: string[][] | undefined,
    private readonly listSize: number,
  ) {
    this.readings = new Readings(query.words, equivalentsFor(synonyms));
    this.always = this.readings.equivalent();
  }

  static of(query: Query, synonyms: string[][] | undefined, listSize: number): Rounds | undefined {
    const { terms, text } = query;
    const isTyping = terms.length > 0 && terms.length <= MAX_WORDS && !text.isSymbols;
    return isTyping ? new Rounds(query, synonyms, listSize) : undefined;
  }

  /** `attempt` matches some readings, and `tally` says how things then stand. */
  play(attempt: (readings: Reading[]) => void, tally: () => Tally): void {
    const { readings, listSize } = this;
    attempt(this.always);
    const { sure } = tally();
    if (sure < FEW_MATCHES) {
      attempt(
        readings.close(sure > 0 && listSize > LONG_LIST ? INSIDE_SIZE_IN_LONG_LIST : RUN_SIZE),
      );
    }
    if (sure > 0) return;
    if (tally().cheapest > GOOD_ENOUGH.far) attempt(readings.far());
    if (tally().cheapest > GOOD_ENOUGH.shortened) attempt(readings.shortened());
    if (tally().cheapest > GOOD_ENOUGH.farthest) attempt(readings.farthest());
  }
}
