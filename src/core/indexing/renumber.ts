import { packInts } from '../base/packed-ints.js';
import { sortByKeyDescending } from '../base/sort-by-key.js';
import { during, inChunks, type Steps } from '../base/steps.js';
import { variant, type RecordsData } from '../rows/records.js';
import { PLACE_BITS, PLACE_MASK } from '../words/lexicon.js';
import type { Keys } from './keys.js';

const SPELLED_OUT_LABEL = variant(0, true);

/**
 * Gives the postings the final name numbers, as `RecordsData` describes them. `order` has the row
 * of each record.
 */
export function* renumber(
  { rowCount, otherRows, otherVariants }: Keys,
  order: Int32Array,
  postings: Int32Array,
): Steps<Pick<RecordsData, 'firstAlias' | 'owners' | 'variants'>> {
  const count = order.length;
  const numbers = new Int32Array(rowCount + otherRows.length);
  const numberRecords = (from: number, to: number) => {
    for (let record = from; record < to; record++) numbers[order[record]] = record;
  };
  yield* during(0, 0.1, inChunks(count, numberRecords));

  const others = new Int32Array(otherRows.length);
  const sortKeys = new Float64Array(otherRows.length);
  let firstAlias = count;
  const describeOthers = (from: number, to: number) => {
    for (let other = from; other < to; other++) {
      const isAlias = otherVariants.at(other) !== SPELLED_OUT_LABEL;
      if (!isAlias) firstAlias++;
      others[other] = other;
      sortKeys[other] = (isAlias ? count : count * 2) - numbers[otherRows.at(other)];
    }
  };
  yield* during(0.1, 0.2, inChunks(others.length, describeOthers));
  const sorted = yield* during(0.2, 0.6, sortByKeyDescending(others, sortKeys));

  const owners = new Int32Array(sorted.length);
  const variants = new Int32Array(sorted.length);
  let largestVariant = 0;
  const numberOthers = (from: number, to: number) => {
    for (let slot = from; slot < to; slot++) {
      owners[slot] = numbers[otherRows.at(sorted[slot])];
      variants[slot] = otherVariants.at(sorted[slot]);
      largestVariant = Math.max(largestVariant, variants[slot]);
      numbers[rowCount + sorted[slot]] = count + slot;
    }
  };
  yield* during(0.6, 0.7, inChunks(sorted.length, numberOthers));

  const rewrite = (from: number, to: number) => {
    for (let i = from; i < to; i++) {
      postings[i] = (numbers[postings[i] >> PLACE_BITS] << PLACE_BITS) | (postings[i] & PLACE_MASK);
    }
  };
  yield* during(0.7, 1, inChunks(postings.length, rewrite));
  return { firstAlias, owners, variants: packInts(variants, largestVariant) };
}
