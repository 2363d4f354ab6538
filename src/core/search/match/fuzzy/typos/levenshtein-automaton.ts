import type { ByteList } from '../../../../base/bytes.js';
import { charSize, codePointAt, encodeCode } from '../../../../base/utf8.js';
import { COSTS } from '../costs.js';
import { firstLettersFor, type CodeRange } from './first-letters.js';
import { weightedEditDistance, type Letters } from './edit-distance.js';

/** The greatest edit distance, and so the most that positions in the two words can differ by. */
const BAND = 3;
const EVERY_ROW = 0x01010101;
/** Three typos in so few letters would leave nearly every word of the list in the running. */
const LETTERS_BEFORE_THIRD_TYPO = 4;

/**
 * A bit-parallel Damerau-Levenshtein automaton. It tracks the edit distance (wrong, missing, extra
 * or swapped letters) between the typed word and another that is fed to it letter by letter. It
 * keeps the state of every depth, so words with a common prefix share that work.
 *
 * A state has a byte for each number of edits, 0 to 3. Bit `BAND + n` of a byte is set if, with
 * that many edits, the `depth` letters so far match the first `depth + n` typed letters.
 */
export class LevenshteinAutomaton {
  readonly firstLetters: CodeRange[];
  private readonly typed: Letters;
  private readonly word: Letters = { codes: [], length: 0 };
  /** The typed letters, with room on both sides. */
  private readonly padded: number[];
  // By the number of letters that have arrived.
  private readonly states = [0];
  private readonly matches = [0];
  private readonly allowed: number[] = [];

  /** `prefixTypos` is for a word that is only half typed, and is -1 where it may not be. */
  constructor(
    codes: number[],
    private readonly typos: number,
    private readonly prefixTypos: number,
    limitsFirstLetter: boolean,
  ) {
    const { length } = codes;
    this.typed = { codes, length };
    this.padded = [-1, -1, -1, ...codes, -1, -1, -1, -1, -1, -1, -1];
    this.firstLetters = firstLettersFor(codes, limitsFirstLetter || typos > 1);
    for (let depth = 0; depth <= length + typos + 1; depth++) {
      const rows = Math.min(typos, depth <= LETTERS_BEFORE_THIRD_TYPO ? 2 : BAND);
      const withinWord = (1 << Math.min(Math.max(length - depth + BAND + 1, 0), 7)) - 1;
      this.allowed.push(Math.imul(withinWord, EVERY_ROW) & (-1 >>> (8 * (BAND - rows))));
      this.states.push(0);
      this.matches.push(0);
      this.word.codes.push(0);
    }
    this.states[0] = withInsertions(1 << BAND) & this.allowed[0];
  }

  /**
   * Feeds the letter after the first `depth`. Returns whether any word with this prefix could
   * match.
   */
  step(depth: number, code: number): boolean {
    const { padded, states, matches, typos } = this;
    let match = 0;
    for (let bit = BAND - typos; bit <= BAND + typos; bit++) {
      if (padded[depth + bit] === code) match |= EVERY_ROW << bit;
    }
    const state = states[depth];
    const swapped = depth > 0 ? states[depth - 1] & (match << 1) & (matches[depth] >> 1) : 0;
    const mistyped = (state | ((state >> 1) & 0x7f7f7f7f) | swapped) << 8;
    this.word.codes[depth] = code;
    matches[depth + 1] = match;
    return (
      (states[depth + 1] = withInsertions((state & match) | mistyped) & this.allowed[depth + 1]) !==
      0
    );
  }

  /** Whether the first `depth` letters have used up every typo. */
  hasNoEditsLeft(depth: number): boolean {
    return (this.states[depth] & ~(0xff << (8 * this.typos))) === 0;
  }

  /**
   * With no edits left, a word can only go on as the typed one does. Bit `n` stands for going on
   * from typed letter `depth - BAND + n`, and bit `8 + n` for finishing a swap with the letter
   * before.
   */
  completions(depth: number): number {
    const { states, matches, typos } = this;
    const swaps = (states[depth - 1] & (matches[depth] >> 1)) >>> (8 * typos - 8);
    return ((states[depth] >>> (8 * typos)) & 0x7f) | ((swaps & 0x7f) << 8);
  }

  /** Appends the letters that one bit of `completions` stands for. */
  writeCompletion(depth: number, bit: number, out: ByteList): void {
    const { codes, length } = this.typed;
    let letter = depth - BAND + (bit & 7);
    if (bit >= 8) encodeCode(codes[letter++ - 1], out);
    for (; letter < length; letter++) encodeCode(codes[letter], out);
  }

  /** The cost of a word that ends after `depth` letters; Infinity if it is too far off. */
  wordCost(depth: number): number {
    return this.costWithin(depth, this.typos);
  }

  /** The cost of any word that goes on from its first `depth` letters. */
  prefixCost(depth: number): number {
    return COSTS.halfTyped + this.costWithin(depth, this.prefixTypos);
  }

  /** The cheapest match with one word, whole or by a prefix, and where that match ends. */
  match(bytes: Uint8Array, start: number, end: number): { cost: number; end: number } {
    let best = { cost: Infinity, end };
    const initial = codePointAt(bytes, start);
    if (!this.firstLetters.some(({ from, to }) => initial >= from && initial < to)) return best;
    for (let at = start, depth = 0; at < end && this.step(depth++, codePointAt(bytes, at));) {
      at += charSize(bytes[at]);
      const cost = at === end ? this.wordCost(depth) : this.prefixCost(depth);
      if (cost <= best.cost) best = { cost, end: at };
    }
    return best;
  }

  private costWithin(depth: number, typos: number): number {
    const ahead = this.typed.length - depth;
    if (ahead > typos || typos < 0) return Infinity;
    const rows = (this.states[depth] >> (BAND + ahead)) & EVERY_ROW & (-1 >>> (8 * (BAND - typos)));
    if (rows === 0) return Infinity;
    if (rows & 1) return 0;
    this.word.length = depth;
    return weightedEditDistance(this.typed, this.word);
  }
}

/** The epsilon transitions: an edit may also skip a letter that was typed by mistake. */
function withInsertions(state: number): number {
  state |= state << 9;
  return state | (state << 18);
}
