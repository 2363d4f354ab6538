// A cell is UTF-8 text, unless it starts with one of these bytes, which UTF-8 never uses.
import type { ByteList, Slice } from '../base/bytes.js';
import { decodeText, encodeText } from '../base/utf8.js';

/** Comes before each string of an array of strings. */
export const LIST = 0xfd;
/** The row has no such column. */
export const ABSENT = 0xfe;
/** Any other value follows, as JSON. */
export const JSON_VALUE = 0xff;

export function encodeCell(value: unknown, out: ByteList): void {
  if (typeof value === 'string') {
    encodeText(value, out);
  } else if (typeof value === 'bigint') {
    encodeText(String(value), out);
  } else if (isStringList(value)) {
    for (const text of value) {
      out.push(LIST);
      encodeText(text, out);
    }
  } else {
    const json: string | undefined = JSON.stringify(value);
    out.push(json === undefined ? ABSENT : JSON_VALUE);
    if (json !== undefined) encodeText(json, out);
  }
}

function isStringList(value: unknown): value is string[] {
  if (!Array.isArray(value)) return false;
  // Not by `every`, which passes over holes, and which an array of picked columns lacks.
  for (let i = 0; i < value.length; i++) if (typeof value[i] !== 'string') return false;
  return value.length > 0;
}

export function decodeCell({ bytes, start, end }: Slice): unknown {
  if (start === end || bytes[start] < LIST) return decodeText(bytes, start, end);
  if (bytes[start] === ABSENT) return undefined;
  if (bytes[start] === JSON_VALUE) return JSON.parse(decodeText(bytes, start + 1, end));
  const list = [];
  for (let from = start + 1, to = from; from <= end; from = ++to) {
    while (to < end && bytes[to] !== LIST) to++;
    list.push(decodeText(bytes, from, to));
  }
  return list;
}

/**
 * Narrows a cell to its text: numbers and booleans read as they are written, while null, objects
 * and absent cells have none. A list keeps its marks between the strings.
 */
export function narrowToText(cell: Slice): Slice {
  const { bytes, start, end } = cell;
  if (start === end || bytes[start] < LIST) return cell;
  const next = String.fromCharCode(bytes[start + 1]);
  cell.start = bytes[start] === JSON_VALUE && 'n[{'.includes(next) ? end : start + 1;
  return cell;
}

const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30];

/**
 * Text such as `-12.34`, as nearly every number is, read without making a string. Otherwise NaN.
 * Up to 15 digits, it gives exactly what `Number` does.
 */
export function plainDecimal({ bytes, start, end }: Slice): number {
  const isNegative = bytes[start] === MINUS;
  let digits = NaN;
  let divisor = 0;
  for (let at = isNegative ? start + 1 : start; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) {
      digits = (digits || 0) * 10 + digit;
      divisor *= 10;
    } else if (bytes[at] === POINT && divisor === 0) divisor = 1;
    else return NaN;
  }
  return (isNegative ? -digits : digits) / (divisor || 1);
}
