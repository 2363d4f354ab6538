import type { ByteList } from '../../../base/bytes.js';
import { toBytes } from '../../../base/utf8.js';
import { LevenshteinAutomaton } from './typos/levenshtein-automaton.js';

/** How a word may match, besides exactly. */
export interface Tolerance {
  /** As the start of a word, with up to this many typos. */
  prefixTypos?: number;
  /** As a whole word with typos: no fewer than `prefixTypos`. */
  typos?: number;
  /** Allows only the likely wrong first letters. With several typos, that is always so. */
  limitsFirstLetter?: boolean;
  /** Anywhere in a word, even one that another pattern has, at this cost. */
  infixCost?: number;
  /** Only as the first letters of neighbouring words. */
  isInitials?: boolean;
  /** Initials may have one letter more than the name has words, as USA has for United States. */
  hasSpareLetter?: boolean;
  /** Only as two or more neighbouring words, up to this many. */
  pieces?: number;
}

export const DIGIT = /\p{N}/u;

export function codePointsOf(word: string): number[] {
  const codes = [];
  for (const letter of word) codes.push(letter.codePointAt(0)!);
  return codes;
}

/** One folded word of a rewrite, with its tolerance. */
export class Pattern {
  readonly bytes: ByteList;
  readonly isPrefix: boolean;
  readonly infixCost?: number;
  readonly isInitials: boolean;
  readonly hasSpareLetter: boolean;
  readonly hasDigit: boolean;
  readonly pieces: number;
  readonly equivalents: ByteList[];
  /** Present when it may have typos. It then finds the exact matches too. */
  readonly automaton?: LevenshteinAutomaton;

  /** It also matches as any of the `equivalents`, which are whole words. */
  constructor(word: string, tolerance: Tolerance, equivalents: string[] = []) {
    const { prefixTypos = -1, typos = 0, pieces = 1 } = tolerance;
    this.bytes = toBytes(word);
    this.isPrefix = prefixTypos >= 0;
    this.infixCost = tolerance.infixCost;
    this.isInitials = tolerance.isInitials ?? false;
    this.hasSpareLetter = tolerance.hasSpareLetter ?? false;
    this.hasDigit = DIGIT.test(word);
    this.pieces = pieces;
    this.equivalents = equivalents.map(toBytes);
    this.automaton =
      typos > 0
        ? new LevenshteinAutomaton(
            codePointsOf(word),
            typos,
            prefixTypos,
            !!tolerance.limitsFirstLetter,
          )
        : undefined;
  }
}

/** One interpretation of a query. A name matches if each pattern matches a distinct word of it. */
export interface QueryRewrite {
  patterns: Pattern[];
  /** The cost of the rewrite itself. */
  cost: number;
  /** Its rows rank among the exact ones. */
  isEquivalent?: boolean;
  /** A match that costs more shares too little with the query. An alias may add its own cost. */
  maxCost?: number;
  /** What leaving out each pattern costs. A name must have those that cost Infinity. */
  dropCosts?: number[];
  /** Its one pattern must be the whole value of a `search` column. */
  isCode?: boolean;
  /** A word that the name must have. Names without it are exact matches, and are found already. */
  mustHave?: Pattern;
  /** A test that the name, as it is written, must pass too. */
  accepts?: (name: string) => boolean;
}

export const isRequired = ({ dropCosts }: QueryRewrite, at: number) =>
  !dropCosts || dropCosts[at] === Infinity;
