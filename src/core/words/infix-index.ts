// Finds the words that contain some text, without reading them all. Each block of the sorted words
// has a signature, which is a Bloom filter of its n-grams. Only blocks with all the text's n-grams
// are read.
import { emptyBits, lowestBit, setBit, type BitSet } from '../base/bit-set.js';
import { ByteList } from '../base/bytes.js';
import { BLOCK_BITS, EntryCursor, NO_LIMIT, type StringList } from '../base/string-list.js';
import { charSize, codePointAt, isContinuation } from '../base/utf8.js';
import { DETAIL_MARK } from './lexicon.js';

const HASH_BITS = 9;
/** Further bits say which scripts a block has, by the first byte of a letter. */
const SIGNATURE_BITS = (1 << HASH_BITS) + 16;
const scriptBit = (lead: number) => (1 << HASH_BITS) + (lead < 0x80 ? 0 : 1 + (lead % 15));
/** An n-gram's size, by `sizeOf`. Shorter text occurs in too many words. */
export const NGRAM_SIZE = 4;

/**
 * A letter's information: a Chinese character is a whole n-gram, and kana and Thai are half of one.
 */
function sizeOf(code: number): number {
  if (code < 0xe00) return 1;
  if (code >= 0x3400 && (code < 0xa000 || code >= 0x20000)) return NGRAM_SIZE;
  const isKana = code >= 0x3040 && code < 0x3100;
  const isSoutheastAsian = code < 0xf00 || (code >= 0x1000 && code < 0x10a0) || code >> 7 === 0x2f;
  return isKana || isSoutheastAsian ? 2 : 1;
}

export function textSize(codes: number[]): number {
  return codes.reduce((size, code) => size + sizeOf(code), 0);
}

/** The hash of the n-gram that ends at `end`, or -1 if it would start before `first`. */
function hashNgram(bytes: Uint8Array, first: number, end: number): number {
  let hash = 0;
  for (let at = end - 1, size = 0; at >= first; at--) {
    hash = Math.imul(hash ^ bytes[at], 0x2c1b3c6d) ^ (hash >>> 15);
    if (isContinuation(bytes[at])) continue;
    size += sizeOf(codePointAt(bytes, at));
    if (size >= NGRAM_SIZE) return Math.imul(hash, 0x9e3779b1) >>> (32 - HASH_BITS);
  }
  return -1;
}

/** Where `part` first stands in `bytes[from..to)`, or -1. */
export function indexOf(part: ByteList, bytes: Uint8Array, from: number, to: number): number {
  const { length, bytes: wanted } = part;
  for (let at = from; at + length <= to; at++) {
    let same = 0;
    while (same < length && bytes[at + same] === wanted[same]) same++;
    if (same === length) return at;
  }
  return -1;
}

export class InfixIndex {
  /** For each bit of the signatures, the blocks that have it: one bit set after the other. */
  private readonly blocksByBit: BitSet;
  private readonly stride: number;
  private readonly word = new ByteList();
  private readonly cursor: EntryCursor;

  constructor(private readonly words: StringList) {
    this.stride = (words.count >> (BLOCK_BITS + 5)) + 1;
    this.blocksByBit = emptyBits(this.stride * 32 * SIGNATURE_BITS);
    this.cursor = new EntryCursor(words);
    for (let block = 0; block << BLOCK_BITS < words.count; block++) this.addSignature(block);
  }

  /** Visits the words that have `part` after their first letter. Returns how many were read. */
  find(part: ByteList, visit: (word: number) => void): number {
    const { blocksByBit, stride } = this;
    const ngrams: number[] = [];
    const scripts = new Set<number>();
    for (let end = 0; end < part.length;) {
      scripts.add(scriptBit(part.bytes[end]));
      const bit = hashNgram(part.bytes, 0, (end += charSize(part.bytes[end])));
      if (bit >= 0) ngrams.push(bit);
    }
    const offsets = [...ngrams, ...scripts].map((bit) => bit * stride);
    let read = 0;
    for (let i = 0; i < stride; i++) {
      let blocks = -1;
      for (let bit = 0; bit < offsets.length && blocks !== 0; bit++) {
        blocks &= blocksByBit[offsets[bit] + i];
      }
      for (; blocks !== 0; blocks &= blocks - 1, read++) {
        this.search((i << 5) + lowestBit(blocks), part, visit);
      }
    }
    return read << BLOCK_BITS;
  }

  private addSignature(block: number): void {
    const { cursor, word, blocksByBit, stride } = this;
    for (const end = this.enter(block); cursor.nextSharingLess(NO_LIMIT, end);) {
      // The n-grams of the prefix that it shares with the word before are already in the signature.
      let at = cursor.readOver(word, NO_LIMIT);
      const { bytes, length } = word;
      if (bytes[0] === DETAIL_MARK) continue;
      while (at < length && isContinuation(bytes[at])) at--;
      while (at < length) {
        setBit(blocksByBit, scriptBit(bytes[at]) * stride * 32 + block);
        const bit = hashNgram(bytes, 1, (at += charSize(bytes[at])));
        if (bit >= 0) setBit(blocksByBit, bit * stride * 32 + block);
      }
    }
  }

  private search(block: number, part: ByteList, visit: (word: number) => void): void {
    const { cursor, word } = this;
    let found = -1;
    for (const end = this.enter(block); cursor.nextSharingLess(NO_LIMIT, end);) {
      const shared = cursor.readOver(word, NO_LIMIT);
      if (found < 0 || found + part.length > shared) {
        found = indexOf(part, word.bytes, Math.max(1, shared - part.length + 1), word.length);
      }
      if (found >= 0 && word.bytes[0] !== DETAIL_MARK) visit(cursor.index);
    }
  }

  /** Returns where the block ends. */
  private enter(block: number): number {
    this.cursor.moveTo(block << BLOCK_BITS);
    this.word.length = 0;
    return Math.min((block + 1) << BLOCK_BITS, this.words.count);
  }
}
