import { charSize, isContinuation } from '../../core/base/utf8.js';

export interface Utf8Scan {
  /** The length of the part at the start that is valid UTF-8. */
  valid: number;
  /** The line feeds in that part. */
  lines: number;
  isAscii: boolean;
}

/** `TextDecoder` could tell the same, but makes a string of everything. */
export function scanUtf8(bytes: Uint8Array): Utf8Scan {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = bytes.length;
  let lines = 0;
  let isAscii = true;
  let at = 0;
  while (at < end) {
    for (
      let four;
      at + 4 <= end && ((four = view.getInt32(at, true)) & 0x80808080) === 0;
      at += 4
    ) {
      // Only a byte that was a line feed is 0 after the xor, and so gets no top bit from the sum.
      const feeds = ~((four ^ 0x0a0a0a0a) + 0x7f7f7f7f) & 0x80808080;
      lines += Math.imul(feeds >>> 7, 0x01010101) >>> 24;
    }
    for (; at < end && bytes[at] < 0x80; at++) if (bytes[at] === 0x0a) lines++;
    for (; at < end && bytes[at] >= 0x80; isAscii = false) {
      const size = validSize(bytes, at);
      if (size === 0) return { valid: at, lines, isAscii: false };
      at += size;
    }
  }
  return { valid: end, lines, isAscii };
}

export function isUtf8(bytes: Uint8Array): boolean {
  return scanUtf8(bytes).valid === bytes.length;
}

/** The size of the UTF-8 character at `at`, or 0 if there is none. */
export function validSize(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  const size = charSize(lead);
  if (lead < 0xc2 || lead > 0xf4 || at + size > bytes.length) return 0;
  // These leads allow only part of the range: no overlong form, no surrogate, none past U+10FFFF.
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (bytes[at + 1] < least || bytes[at + 1] > most) return 0;
  for (let i = 2; i < size; i++) if (!isContinuation(bytes[at + i])) return 0;
  return size;
}
