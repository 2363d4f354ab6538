// A rank is a row's place in the order of a blank query, as one unique text. A single column is what
// a coordinator can ask its shards to compare and sort by, and it holds all that scoring needs:
//
//   weight, position, folded label, END_OF_LABEL, position, coordinates
//
// The weight, the first position and the coordinates are there only if the schema has a `weight`,
// `order: 'input'` and a `location`.
import type { Position } from '../../core/location.js';
import type { Layout } from '../../core/rows/table.js';

/** Sorts before the space between words, and so before any longer label. */
export const END_OF_LABEL = '\x01';
export const NUMBER_DIGITS = 16;
const POSITION_DIGITS = 7;
const LAST_CHARACTER = '\u{10ffff}';

const bits = new DataView(new ArrayBuffer(8));

/** The greatest first. The bits of a negative number sort that way already. */
function flipIfPositive(): void {
  if (bits.getUint8(0) >= 0x80) return;
  bits.setUint32(0, bits.getUint32(0) ^ 0x7fffffff);
  bits.setUint32(4, ~bits.getUint32(4));
}

/** Codes run from the greatest number to the least, and neighbouring numbers are 1 apart. */
export function numberCode(number: number): bigint {
  // Adding 0 turns -0 into 0.
  bits.setFloat64(0, Number.isNaN(number) ? -Infinity : number + 0);
  flipIfPositive();
  return bits.getBigUint64(0);
}

const textOf = (code: bigint) => code.toString(16).padStart(NUMBER_DIGITS, '0');
export const numberText = (number: number) => textOf(numberCode(number));

export interface Ranked {
  /** NaN where a row has none, and undefined where the schema has none. */
  weight?: number;
  /** The folded label. */
  phrase: string;
  place?: Position;
}

export function rankOf({ order }: Layout, { weight, phrase, place }: Ranked, position: number) {
  const digits = position.toString(36).padStart(POSITION_DIGITS, '0');
  const before = (weight === undefined ? '' : numberText(weight)) + (order ? digits : '');
  return before + phrase + END_OF_LABEL + digits + (place ? `${place.lat},${place.lon}` : '');
}

/** How many characters come before the label. At 0, the ranks are in the order of the alphabet. */
export function labelOffset({ weight, order }: Layout): number {
  return (weight === undefined ? 0 : NUMBER_DIGITS) + (order ? POSITION_DIGITS : 0);
}

/** The first text of a weight that passes a test, which all lighter weights must pass too. */
export function firstWeightWhere(test: (text: string) => boolean): string | undefined {
  let [low, high] = [Infinity, -Infinity].map(numberCode);
  if (!test(textOf(high))) return undefined;
  while (low < high) {
    const middle = (low + high) / 2n;
    if (test(textOf(middle))) high = middle;
    else low = middle + 1n;
  }
  return textOf(low);
}

export const justAfter = (rank: string) => rank + END_OF_LABEL;

export function weightIn(rank: string): number {
  bits.setUint32(0, parseInt(rank.slice(0, NUMBER_DIGITS / 2), 16));
  bits.setUint32(4, parseInt(rank.slice(NUMBER_DIGITS / 2, NUMBER_DIGITS), 16));
  flipIfPositive();
  return bits.getFloat64(0);
}

export function labelIn(rank: string, layout: Layout): string {
  return rank.slice(labelOffset(layout), rank.indexOf(END_OF_LABEL));
}

export function positionIn(rank: string): number {
  const from = rank.indexOf(END_OF_LABEL) + 1;
  return parseInt(rank.slice(from, from + POSITION_DIGITS), 36);
}

export function placeIn(rank: string): Position | undefined {
  const [lat, lon] = rank.slice(rank.indexOf(END_OF_LABEL) + 1 + POSITION_DIGITS).split(',');
  return lat ? { lat: Number(lat), lon: Number(lon) } : undefined;
}

/** The first and the last text that starts with this one. */
export function allStarting(text: string): [from: string, to: string] {
  return [text, text + LAST_CHARACTER];
}

/** As PostgreSQL orders them: by code point, where `<` goes by UTF-16 unit. */
export function compareRanks(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
