// A cell is UTF-8 text, unless it starts with one of these bytes, which UTF-8 never uses.
import type { ByteList } from './bytes.js';
import { decodeText, encodeText } from './utf8.js';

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
  return Array.isArray(value) && value.length > 0 && value.every((v) => typeof v === 'string');
}

export function decodeCell({ bytes, length }: ByteList): unknown {
  if (length === 0 || bytes[0] < LIST) return decodeText(bytes, 0, length);
  if (bytes[0] === ABSENT) return undefined;
  if (bytes[0] === JSON_VALUE) return JSON.parse(decodeText(bytes, 1, length));
  const list = [];
  for (let start = 1, end = 1; start <= length; start = ++end) {
    while (end < length && bytes[end] !== LIST) end++;
    list.push(decodeText(bytes, start, end));
  }
  return list;
}

/**
 * Where the cell's text starts: numbers and booleans read as they are written, while null,
 * objects and absent cells have none. A list keeps its marks between the strings.
 */
export function textStart(bytes: Uint8Array, start: number, end: number): number {
  if (start === end || bytes[start] < LIST) return start;
  const next = bytes[start + 1];
  const hasNoText = next === 0x6e /* null */ || next === 0x5b /* [ */ || next === 0x7b; /* { */
  return bytes[start] === JSON_VALUE && hasNoText ? end : start + 1;
}
