// Statistics of the list's words, over all its segments, for the rewrites that need them.
import { countBits, hasBit, type BitSet } from '../../../../base/bit-set.js';
import { toBytes, toText } from '../../../../base/utf8.js';
import type { Segment } from '../../../../segment.js';
import { ONLY_WORD, PLACE_BITS, PLACE_MASK } from '../../../../words/lexicon.js';
import { asDetail } from '../../../../words/trie.js';
import { sumOf } from './query-words.js';

/** Beyond this many rows, one word is as common as another. */
const MAX_COUNTED = 1024;
const MAX_LISTED = 4096;
const MAX_ZEROS = 20;
const NUMBER = /^0*(\d+)$/;

/** The rows of a segment that a query may find: all of them, if `allowed` is undefined. */
export interface Scope {
  segment: Segment;
  allowed: BitSet | undefined;
}

export class Vocabulary {
  constructor(private readonly scopes: Scope[]) {}

  /**
   * The inverse document frequency (IDF), scaled from 0 to 1. It is 1 for a word that only one row
   * has, or that is a whole name, and undefined if no row has the word.
   */
  idfOf(word: string): number | undefined {
    const bytes = toBytes(word);
    let [rows, size] = [0, 0];
    for (const { segment, allowed } of this.scopes) {
      const { lexicon, trie, records } = segment;
      const found = new Set<number>();
      for (const key of [bytes, asDetail(bytes)]) {
        for (const posting of lexicon.postingsOf(lexicon.wholeWord(key, trie.find(key)))) {
          const record = records.ownerOf(posting >> PLACE_BITS);
          if (allowed && !hasBit(allowed, record)) continue;
          if (key === bytes && (posting & PLACE_MASK) === ONLY_WORD) return 1;
          if (found.add(record).size >= MAX_COUNTED) break;
        }
      }
      rows += found.size;
      size += allowed ? countBits(allowed) : segment.size;
    }
    if (rows <= 1) return rows || undefined;
    return Math.max(1 - Math.log(rows) / Math.log(Math.min(size, MAX_COUNTED)), 0);
  }

  /** The list's words that are the same number with more or fewer leading zeros. */
  zeroPaddingsOf(word: string): string[] {
    const digits = NUMBER.exec(word)?.[1];
    const found = [];
    for (let zeros = ''; digits && zeros.length <= MAX_ZEROS; zeros += '0') {
      if (this.countStarting(zeros) === 0) break;
      const other = zeros + digits;
      const bytes = toBytes(other);
      const has = ({ segment }: Scope) => segment.lexicon.isWord(bytes, segment.trie.find(bytes));
      if (other !== word && this.scopes.some(has)) found.push(other);
    }
    return found;
  }

  /** The words with the same first letter. If those are too many, with a longer common prefix. */
  startingLike(word: string): Set<string> {
    let start = '';
    for (const letter of word) if (this.countStarting((start += letter)) <= MAX_LISTED) break;
    const found = new Set<string>();
    for (const { segment } of this.scopes) {
      const { from, to } = segment.trie.find(toBytes(start));
      const end = Math.min(to, from + MAX_LISTED);
      for (let at = from; at < end; at++) found.add(toText(segment.lexicon.words.read(at)));
    }
    return found;
  }

  private countStarting(text: string): number {
    const spans = this.scopes.map(({ segment }) => segment.trie.find(toBytes(text)));
    return sumOf(spans.map(({ from, to }) => to - from));
  }
}
