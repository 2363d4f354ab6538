// A sort key is a row's place in the order of a blank query, as one unique text. It is stored in
// the column `rank`. A single column is what a coordinator can ask its shards to compare and sort
// by, and it holds all that scoring needs:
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

/** Makes greater numbers sort first. The bits of negative numbers sort that way already. */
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

export interface SortKeyParts {
  /** NaN where a row has none, and undefined where the schema has none. */
  weight?: number;
  /** The folded label. */
  phrase: string;
  coordinates?: Position;
}

export function sortKeyOf(
  { order }: Layout,
  { weight, phrase, coordinates }: SortKeyParts,
  position: number,
) {
  const digits = position.toString(36).padStart(POSITION_DIGITS, '0');
  const before = (weight === undefined ? '' : numberText(weight)) + (order ? digits : '');
  return (
    before +
    phrase +
    END_OF_LABEL +
    digits +
    (coordinates ? `${coordinates.lat},${coordinates.lon}` : '')
  );
}

/** How many characters come before the label. At 0, sort keys are in alphabetical order. */
export function labelOffset({ weight, order }: Layout): number {
  return (weight === undefined ? 0 : NUMBER_DIGITS) + (order ? POSITION_DIGITS : 0);
}

/** Binary search for the heaviest encoded weight that passes. All lighter ones must pass too. */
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

export const justAfter = (sortKey: string) => sortKey + END_OF_LABEL;

export function weightIn(sortKey: string): number {
  bits.setUint32(0, parseInt(sortKey.slice(0, NUMBER_DIGITS / 2), 16));
  bits.setUint32(4, parseInt(sortKey.slice(NUMBER_DIGITS / 2, NUMBER_DIGITS), 16));
  flipIfPositive();
  return bits.getFloat64(0);
}

export function labelIn(sortKey: string, layout: Layout): string {
  return sortKey.slice(labelOffset(layout), sortKey.indexOf(END_OF_LABEL));
}

export function positionIn(sortKey: string): number {
  const from = sortKey.indexOf(END_OF_LABEL) + 1;
  return parseInt(sortKey.slice(from, from + POSITION_DIGITS), 36);
}

export function coordinatesIn(sortKey: string): Position | undefined {
  const [lat, lon] = sortKey.slice(sortKey.indexOf(END_OF_LABEL) + 1 + POSITION_DIGITS).split(',');
  return lat ? { lat: Number(lat), lon: Number(lon) } : undefined;
}

/** The first and the last text that starts with this one. */
export function prefixRange(text: string): [from: string, to: string] {
  return [text, text + LAST_CHARACTER];
}

/** As PostgreSQL orders them: by code point, where `<` goes by UTF-16 unit. */
export function compareSortKeys(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
