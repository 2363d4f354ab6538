import { BLOCK, ByteList, type Slice } from '../base/bytes.js';
import { IntList } from '../base/int-list.js';
import { charSize, codePointAt, encodeText } from '../base/utf8.js';
import { LIST } from '../rows/cell.js';
import * as rules from './fold-rules.js';

/** Stands between the words of folded text, and sorts before every letter. */
export const SPACE = rules.BREAK.charCodeAt(0);
const APOSTROPHE = rules.APOSTROPHE.charCodeAt(0);
const DIAERESIS = rules.DIAERESIS.charCodeAt(0);
const [A, E, O, U] = [0x61, 0x65, 0x6f, 0x75];
/** Each apostrophe repeats the rest of its word, so without a cap `a'a'a'…` would be quadratic. */
const MAX_APOSTROPHES = 8;
/** U+FDFA, an Arabic phrase in one character, is the longest at 33 bytes. */
const LONGEST_FOLDING = 33;

/** Remembers the folded bytes of each character that a rule has been asked about. */
class FoldTable {
  /** Each folding as its length, then its bytes. Offset 0 stands for "not known yet". */
  readonly pool = new ByteList();
  private readonly pages: (Int32Array | undefined)[] = Array.from({ length: 0x1100 });

  constructor(private readonly rule: (character: string) => string) {
    this.pool.push(0);
  }

  offsetOf(code: number): number {
    const page = (this.pages[code >> 8] ??= new Int32Array(256));
    return (page[code & 0xff] ||= this.learn(code));
  }

  private learn(code: number): number {
    const { pool } = this;
    const offset = pool.length;
    pool.push(0);
    encodeText(this.rule(String.fromCodePoint(code)), pool);
    pool.bytes[offset] = pool.length - offset - 1;
    return offset;
  }
}

const letters = new FoldTable(rules.foldCharacter);
const symbols = new FoldTable(rules.foldSymbol);
/** The folding of each ASCII character, which is one byte; 0 for all other bytes. */
const ASCII = Uint8Array.from({ length: 256 }, (_, byte) =>
  byte < 0x80 ? rules.foldCharacter(String.fromCharCode(byte)).charCodeAt(0) : 0,
);
const NO_SHORTCUTS = new Uint8Array(256);

/** Folded text: words joined by `SPACE`. One instance is cleared and reused for many names. */
export class Folded extends ByteList {
  /** Where each word starts. What follows an apostrophe is a word inside another word. */
  readonly wordStarts = new IntList();
  /** For each byte, the UTF-16 offset of the character that it came from. */
  origins = new Int32Array(this.bytes.length);
  /** In a whole row's text, how many words are the name's, and how many come before the detail's. */
  nameWords = 0;
  searchedWords = 0;
  hasUmlaut = false;
  isSymbols = false;
  private apostrophes = 0;

  clear(): this {
    this.length = this.wordStarts.length = 0;
    this.hasUmlaut = this.isSymbols = false;
    return this;
  }

  /** Appends the words of `text`. With `spellOut`, ä, ö and ü become ae, oe and ue. */
  add(text: Slice, spellOut = false): this {
    const before = this.length;
    this.addWords(text, letters, ASCII, spellOut);
    if (this.length === before) {
      this.addWords(text, symbols, NO_SHORTCUTS, false);
      this.isSymbols = true;
    }
    return this;
  }

  wordEnd(start: number): number {
    let end = start;
    while (end < this.length && this.bytes[end] !== SPACE) end++;
    return end;
  }

  private addWords(text: Slice, table: FoldTable, shortcuts: Uint8Array, spellOut: boolean): void {
    const { bytes, end } = text;
    let { length } = this;
    let out = this.makeRoom(length + end - text.start + 1 + BLOCK);
    let { origins } = this;
    /** What stands between the last letter and the next: SPACE, APOSTROPHE or nothing. */
    let gap = SPACE;

    for (let at = text.start, unit = 0; at < end;) {
      const lead = bytes[at];
      const plain = shortcuts[lead];
      if (plain > DIAERESIS) {
        if (gap !== 0) length = this.startWord(length, gap);
        gap = 0;
        origins[length] = unit++;
        out[length++] = plain;
        at++;
        continue;
      }
      if (plain === SPACE || lead === LIST) {
        gap = SPACE;
        unit++;
        at++;
        continue;
      }

      const offset = table.offsetOf(codePointAt(bytes, at));
      const folding = table.pool.bytes;
      const needed = length + 1 + LONGEST_FOLDING + end - at + BLOCK;
      if (needed > out.length) {
        out = this.makeRoom(needed);
        origins = this.origins;
      }
      for (let i = offset + 1, last = offset + folding[offset]; i <= last; i++) {
        let byte = folding[i];
        if (byte > DIAERESIS) {
          if (gap !== 0) length = this.startWord(length, gap);
          gap = 0;
        } else if (byte === DIAERESIS) {
          const vowel = gap === 0 ? out[length - 1] : 0;
          if (vowel !== A && vowel !== O && vowel !== U) continue;
          this.hasUmlaut = true;
          if (!spellOut) continue;
          byte = E;
        } else {
          if (gap !== SPACE) gap = byte;
          continue;
        }
        origins[length] = unit;
        out[length++] = byte;
      }
      at += charSize(lead);
      unit += lead < 0xf0 ? 1 : 2;
    }
    this.length = length;
  }

  /** Returns where the word's first byte goes. */
  private startWord(at: number, gap: number): number {
    if (gap === SPACE && at > 0) this.bytes[at++] = SPACE;
    this.apostrophes = gap === APOSTROPHE ? this.apostrophes + 1 : 0;
    if (this.apostrophes <= MAX_APOSTROPHES) this.wordStarts.push(at);
    return at;
  }

  private makeRoom(capacity: number): Uint8Array {
    if (capacity > this.bytes.length) {
      const { bytes, origins } = this;
      (this.bytes = new Uint8Array(capacity * 2)).set(bytes);
      (this.origins = new Int32Array(capacity * 2)).set(origins);
    }
    return this.bytes;
  }
}

/**
 * If the text folds to start with `word`, the UTF-16 offset of the character that ends that match.
 * Otherwise -1. It also gives up, with -1, at an apostrophe or a character that folds to nothing.
 */
export function lastOfPrefix({ bytes, start, end }: Slice, word: ByteList): number {
  for (let at = start, unit = 0, matched = 0; at < end && bytes[at] !== LIST; unit++) {
    const lead = bytes[at];
    if (lead < 0x80) {
      if (ASCII[lead] !== word.bytes[matched]) return -1;
      if (++matched === word.length) return unit;
      at++;
      continue;
    }
    const offset = letters.offsetOf(codePointAt(bytes, at));
    const folding = letters.pool.bytes;
    if (folding[offset] === 0) return -1;
    for (let i = offset + 1; i <= offset + folding[offset]; i++) {
      if (folding[i] === DIAERESIS && i > offset + 1) continue;
      if (folding[i] !== word.bytes[matched]) return -1;
      if (++matched === word.length) return unit;
    }
    at += charSize(lead);
    if (lead >= 0xf0) unit++;
  }
  return -1;
}

/** One byte of text folds to this many at most. */
export const MOST_GROWTH = LONGEST_FOLDING / 3;

/**
 * Folds as `Folded` does, straight into `out`, and returns where the text ends there. This is the
 * build's short cut: it gives up, with `start`, at an apostrophe, an umlaut or a sign beyond ASCII.
 */
export function foldPlain(
  { bytes, start: from, end }: Slice,
  out: Uint8Array,
  start: number,
): number {
  let length = start;
  let last = SPACE;
  for (let at = from; at < end;) {
    const byte = ASCII[bytes[at]];
    if (byte === 0 || byte === APOSTROPHE) {
      if (byte !== 0 || bytes[at] === LIST) return start;
      const offset = letters.offsetOf(codePointAt(bytes, at));
      const folding = letters.pool.bytes;
      for (let i = offset + 1; i <= offset + folding[offset]; i++) {
        if ((out[length++] = last = folding[i]) <= DIAERESIS) return start;
      }
      at += charSize(bytes[at]);
    } else {
      // Written in any case and counted unless it repeats a space, which spares a branch.
      out[length] = byte;
      length += Number((byte | last) !== SPACE);
      last = byte;
      at++;
    }
  }
  return last === SPACE && length > start ? length - 1 : length;
}
