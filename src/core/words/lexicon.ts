import { selectBit, type BitSet } from '../base/bit-set.js';
import type { ByteList } from '../base/bytes.js';
import { BLOCK_BITS, BLOCK_MASK, StringList, type StringListData } from '../base/string-list.js';
import { charSize, codePointAt } from '../base/utf8.js';

// A posting is `name << PLACE_BITS | place`, where the place is that of the word in the name:
// its only word (0), the first of several (1), or a later one (2).
export const PLACE_BITS = 2;
export const PLACE_MASK = 3;
export const ONLY_WORD = 0;
export const LATER_WORD = 2;

/** Starts each word of a detail, which keeps those apart. No folded text has this byte. */
export const DETAIL_MARK = 3;

/** The inverted index: every distinct folded word in a sorted array, each with its postings. */
export interface LexiconData {
  words: StringListData;
  /** Word by word. A word's names that start with it come first, in the order of their text. */
  postings: Int32Array;
  /** Marks each word's first posting. */
  wordStarts: BitSet;
  /** The first posting of each block of `words`. */
  blockPostings: Int32Array;
}

/** The words from `from` up to `to`. */
export interface WordSpan {
  from: number;
  to: number;
}

/** In a block with this many postings, finding a word's first posting is slow, so it is cached. */
const CROWDED_BLOCK = 2 ** 14;

export class Lexicon {
  readonly words: StringList;
  readonly postings: Int32Array;
  private readonly crowded = new Map<number, number>();

  constructor(private readonly data: LexiconData) {
    this.words = new StringList(data.words);
    this.postings = data.postings;
  }

  /** Where the postings of `word` start, which is where those of the word before it end. */
  firstPosting(word: number): number {
    const { wordStarts, blockPostings } = this.data;
    if (word === this.words.count) return this.postings.length;
    const block = word >> BLOCK_BITS;
    const first = blockPostings[block];
    const end = block + 1 < blockPostings.length ? blockPostings[block + 1] : this.postings.length;
    if (end - first < CROWDED_BLOCK) return selectBit(wordStarts, first, word & BLOCK_MASK);
    const known = this.crowded.get(word) ?? selectBit(wordStarts, first, word & BLOCK_MASK);
    this.crowded.set(word, known);
    return known;
  }

  /** The postings of some words. */
  postingsOf({ from, to }: WordSpan): Int32Array {
    return this.postings.subarray(this.firstPosting(from), this.firstPosting(to));
  }

  /** Whether `prefix` is itself the first of the words that start with it. */
  isWord(prefix: ByteList, { from, to }: WordSpan): boolean {
    return from < to && this.words.lengthOf(from) === prefix.length;
  }

  /**
   * The span of the word that equals `prefix`, given those that start with it. Empty if there is
   * none.
   */
  wholeWord(prefix: ByteList, span: WordSpan): WordSpan {
    return { from: span.from, to: span.from + Number(this.isWord(prefix, span)) };
  }

  /** Splits the words that start with `prefix` by their next character. */
  forEachBranch(
    prefix: ByteList,
    span: WordSpan,
    visit: (branch: WordSpan, code: number) => void,
  ): void {
    const { length } = prefix;
    let { from } = span;
    if (this.isWord(prefix, span)) from++;
    while (from < span.to) {
      const code = this.extend(prefix, from);
      const branch = { from, to: this.endOfPrefix(prefix, from, span.to) };
      visit(branch, code);
      prefix.length = length;
      from = branch.to;
    }
  }

  /** Appends the next character of `word` to `prefix`, and returns it. */
  private extend(prefix: ByteList, word: number): number {
    const { bytes } = this.words.read(word);
    const at = prefix.length;
    prefix.append(bytes, at, at + charSize(bytes[at]));
    return codePointAt(bytes, at);
  }

  /** Where the words that start with `prefix` end, which is somewhere in [from, to]. */
  endOfPrefix(prefix: ByteList, from: number, to: number): number {
    // No UTF-8 byte is as high as 0xff.
    prefix.push(0xff);
    const end = this.words.seek(prefix, from, to);
    prefix.length--;
    return end < 0 ? ~end : end;
  }
}
