// A rank is a row's place in the order as one unique text: weight, folded label, position. A single
// column is what a coordinator can ask its shards to compare and sort by.

/** Sorts before the space between words, and so before any longer label. */
const END_OF_LABEL = '\x01';
const POSITION_DIGITS = 7;
const LAST_CHARACTER = '\u{10ffff}';

const bits = new DataView(new ArrayBuffer(8));

/** The heaviest first. The bits of a negative number sort that way already. */
function weightText(weight: number): string {
  // Adding 0 turns -0 into 0.
  bits.setFloat64(0, Number.isNaN(weight) ? -Infinity : weight + 0);
  const flipped = weight >= 0 ? 0x7fffffffffffffffn : 0n;
  return (bits.getBigUint64(0) ^ flipped).toString(16).padStart(16, '0');
}

/** The weight is NaN where a row has none, and undefined where the schema has none. */
export function rankOf(weight: number | undefined, phrase: string, position: number): string {
  const place = position.toString(36).padStart(POSITION_DIGITS, '0');
  return (weight === undefined ? '' : weightText(weight)) + phrase + END_OF_LABEL + place;
}

export function positionIn(rank: string): number {
  return parseInt(rank.slice(-POSITION_DIGITS), 36);
}

/** In a list without weights, the ranks of the labels that start with the phrase. */
export function ranksStarting(phrase: string): [from: string, to: string] {
  return [phrase, phrase + LAST_CHARACTER];
}
