import type { ByteList } from '../../../base/bytes.js';
import { toBytes } from '../../../base/utf8.js';
import { TypoAutomaton } from './typos/automaton.js';

/** The ways in which a word may match, besides as that very word. */
export interface Leeway {
  /** As the start of a word, with up to this many typos. */
  prefixTypos?: number;
  /** As a whole word with typos: no fewer than `prefixTypos`. */
  typos?: number;
  /** A wrong first letter must be a likely one, as it always must with several typos. */
  trustsStart?: boolean;
  /** Anywhere in a word, even one that another pattern has, at this cost. */
  insideCost?: number;
  /** Only as the first letters of neighbouring words. */
  isInitials?: boolean;
  /** Only as two or more neighbouring words, up to this many. */
  pieces?: number;
}

export function codesOf(word: string): number[] {
  const codes = [];
  for (const letter of word) codes.push(letter.codePointAt(0)!);
  return codes;
}

/** One folded word of a reading. */
export class Pattern {
  readonly bytes: ByteList;
  readonly isPrefix: boolean;
  readonly insideCost?: number;
  readonly isInitials: boolean;
  readonly pieces: number;
  readonly equivalents: ByteList[];
  /** Present when it may have typos. It then finds the exact matches too. */
  readonly automaton?: TypoAutomaton;

  /** It also matches as any of the `equivalents`, which are whole words. */
  constructor(word: string, leeway: Leeway, equivalents: string[] = []) {
    const { prefixTypos = -1, typos = 0, pieces = 1 } = leeway;
    this.bytes = toBytes(word);
    this.isPrefix = prefixTypos >= 0;
    this.insideCost = leeway.insideCost;
    this.isInitials = leeway.isInitials ?? false;
    this.pieces = pieces;
    this.equivalents = equivalents.map(toBytes);
    this.automaton =
      typos > 0
        ? new TypoAutomaton(codesOf(word), typos, prefixTypos, !!leeway.trustsStart)
        : undefined;
  }
}

/** What a reading leaves out of the query. */
export interface Dropped {
  /** The first letter of each word. */
  initials: ByteList[];
  keepsFirst: boolean;
  keepsLast: boolean;
  /** Whether all that is dropped comes after all that is kept. */
  isBeginning: boolean;
}

/** What a query may have meant. A name matches when each pattern has a word of its own in it. */
export interface Reading {
  patterns: Pattern[];
  /** Of rewriting the query so. */
  cost: number;
  /** Its rows rank among the exact ones. */
  isEquivalent?: boolean;
  /** A match that costs more shares too little with the query. An alias may add its own cost. */
  maxCost?: number;
  dropped?: Dropped;
  /** A word without which a match would be an exact one. */
  needs?: Pattern;
  /** A test that the name, as it is written, must pass too. */
  accepts?: (name: string) => boolean;
}
