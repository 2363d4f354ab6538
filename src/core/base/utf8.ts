// The platform's encoder and decoder cost more per call than a whole name does here, and they
// replace lone surrogates, which a label must keep.
import { ByteList, type Slice } from './bytes.js';

export function charSize(leadByte: number): number {
  return leadByte < 0xc0 ? 1 : leadByte < 0xe0 ? 2 : leadByte < 0xf0 ? 3 : 4;
}

export function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

export function codePointAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0xc0) return lead;
  const second = bytes[at + 1] & 0x3f;
  if (lead < 0xe0) return ((lead & 0x1f) << 6) | second;
  const third = bytes[at + 2] & 0x3f;
  if (lead < 0xf0) return ((lead & 0x0f) << 12) | (second << 6) | third;
  return ((lead & 0x07) << 18) | (second << 12) | (third << 6) | (bytes[at + 3] & 0x3f);
}

export function encodeText(text: string, out: ByteList): void {
  const bytes = out.reserve(text.length * 3);
  let at = out.length;
  for (let i = 0; i < text.length; i++) {
    let code = text.charCodeAt(i);
    if (code < 0x80) {
      bytes[at++] = code;
      continue;
    }
    if (code < 0x800) {
      bytes[at++] = 0xc0 | (code >> 6);
    } else {
      code = text.codePointAt(i)!;
      if (code < 0x10000) {
        bytes[at++] = 0xe0 | (code >> 12);
      } else {
        i++;
        bytes[at++] = 0xf0 | (code >> 18);
        bytes[at++] = 0x80 | ((code >> 12) & 0x3f);
      }
      bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
    }
    bytes[at++] = 0x80 | (code & 0x3f);
  }
  out.length = at;
}

/** Has room for one more byte, which the search for the end of a prefix adds. */
export function toBytes(text: string): ByteList {
  const bytes = new ByteList(text.length * 3 + 1);
  encodeText(text, bytes);
  return bytes;
}

export function encodeCode(code: number, out: ByteList): void {
  if (code < 0x80) out.push(code);
  else encodeText(String.fromCodePoint(code), out);
}

const PIECE = 64;
// One array for each length, since resizing a single one costs more than filling it.
const arrays = /* @__PURE__ */ Array.from({ length: PIECE + 2 }, (_, length) =>
  Array.from({ length }, () => 0),
);
const units = new Uint16Array(PIECE + 1);

export function toText({ bytes, start, end }: Slice): string {
  return decodeText(bytes, start, end);
}

/** Most names are short and in ASCII, and need only one pass. */
function decodeAscii(bytes: Uint8Array, start: number, end: number): string | undefined {
  const piece = arrays[end - start];
  for (let at = start; at < end; at++) {
    if (bytes[at] > 0x7f) return undefined;
    piece[at - start] = bytes[at];
  }
  return String.fromCharCode.apply(null, piece);
}

export function decodeText(bytes: Uint8Array, start: number, end: number): string {
  const ascii = start < end && end - start <= PIECE && decodeAscii(bytes, start, end);
  if (ascii) return ascii;
  let text = '';
  for (let at = start; at < end;) {
    let count = 0;
    while (at < end && count < PIECE) {
      const code = codePointAt(bytes, at);
      at += charSize(bytes[at]);
      if (code > 0xffff) units[count++] = 0xd7c0 + (code >> 10);
      units[count++] = code > 0xffff ? 0xdc00 | (code & 0x3ff) : code;
    }
    const piece = arrays[count];
    for (let i = 0; i < count; i++) piece[i] = units[i];
    text += String.fromCharCode.apply(null, piece);
  }
  return text;
}
