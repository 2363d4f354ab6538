import { ByteList } from '../../../base/bytes.js';
import { encodeText } from '../../../base/utf8.js';
import { SlipAutomaton } from './typos/automaton.js';

/** The ways in which a word may match, besides as that very word. */
export interface Leeway {
  /** As the start of a word, with up to this many slips. */
  prefixSlips?: number;
  /** As a whole word with slips: no fewer than `prefixSlips`. */
  slips?: number;
  /** As any of these whole words. */
  equivalents?: string[];
  /** Anywhere in a word, even one that another part has. */
  isInside?: boolean;
  /** Only as two or more neighbouring words, up to this many. */
  pieces?: number;
}

export function toBytes(word: string): ByteList {
  const bytes = new ByteList(word.length * 3 + 1);
  encodeText(word, bytes);
  return bytes;
}

export function codesOf(word: string): number[] {
  const codes = [];
  for (const letter of word) codes.push(letter.codePointAt(0)!);
  return codes;
}

/** One folded word of a reading. */
export class Part {
  readonly bytes: ByteList;
  readonly isPrefix: boolean;
  readonly isInside: boolean;
  readonly pieces: number;
  readonly equivalents: ByteList[];
  /** Present when it may have slips. It then finds the exact matches too. */
  readonly automaton?: SlipAutomaton;

  constructor(word: string, leeway: Leeway) {
    const { prefixSlips = -1, slips = 0, equivalents = [], isInside = false, pieces = 1 } = leeway;
    this.bytes = toBytes(word);
    this.isPrefix = prefixSlips >= 0;
    this.isInside = isInside;
    this.pieces = pieces;
    this.equivalents = equivalents.map(toBytes);
    this.automaton = slips > 0 ? new SlipAutomaton(codesOf(word), slips, prefixSlips) : undefined;
  }
}

/** What a query may have meant. A name matches when each part has a word of its own in it. */
export interface Reading {
  parts: Part[];
  /** Of rewriting the query so. */
  cost: number;
  /** Its rows rank among the exact ones. */
  isEquivalent?: boolean;
  /** It lacks some of the query's words. */
  hasDropped?: boolean;
  /** A word without which a match would be an exact one. */
  needs?: Part;
  /** A test that the name, as it is written, must pass too. */
  accepts?: (name: string) => boolean;
}
