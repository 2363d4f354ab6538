// Work is counted, not timed, so that every page of a query gives up at the same point.

/** Roughly the nanoseconds that each kind of work takes. */
export const WORK = {
  posting: 5,
  listedName: 10,
  word: 6,
  lookUp: 500,
  name: 1500,
  byteOfName: 20,
};

/** About what one plain scan of the list takes. */
const PER_RECORD = 45;
/** Enough that a short list never runs out. */
const LEAST = 15_000_000;

/** What one query may spend on fuzzy matches. Once it is gone, they stop at what they have found. */
export class Budget {
  private left: number;

  constructor(records: number) {
    this.left = Math.max(LEAST, records * PER_RECORD);
  }

  get isSpent(): boolean {
    return this.left < 0;
  }

  /**
   * Returns whether the work is within the budget. After one false, all later calls return false.
   */
  spend(work: number): boolean {
    return (this.left -= work) >= 0;
  }
}
