import type { ByteList } from '../../../base/bytes.js';
import { toBytes } from '../../../base/utf8.js';
import { TypoAutomaton } from './typos/levenshtein-automaton.js';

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
  /** Initials may have one letter more than the name has words, as USA has for United States. */
  hasSpareLetter?: boolean;
  /** Only as two or more neighbouring words, up to this many. */
  pieces?: number;
}

export const DIGIT = /\p{N}/u;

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
  readonly hasSpareLetter: boolean;
  readonly hasDigit: boolean;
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
    this.hasSpareLetter = leeway.hasSpareLetter ?? false;
    this.hasDigit = DIGIT.test(word);
    this.pieces = pieces;
    this.equivalents = equivalents.map(toBytes);
    this.automaton =
      typos > 0
        ? new TypoAutomaton(codesOf(word), typos, prefixTypos, !!leeway.trustsStart)
        : undefined;
  }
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
  /** What leaving out each pattern costs. A name must have those that cost Infinity. */
  dropCosts?: number[];
  /** Its one pattern must be the whole value of a `search` column. */
  isCode?: boolean;
  /** A word without which a match would be an exact one. */
  needs?: Pattern;
  /** A test that the name, as it is written, must pass too. */
  accepts?: (name: string) => boolean;
}

export const isRequired = ({ dropCosts }: Reading, at: number) =>
  !dropCosts || dropCosts[at] === Infinity;
