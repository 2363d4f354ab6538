import type { ByteList } from '../../../../base/bytes.js';
import { charSize, codePointAt, encodeCode } from '../../../../base/utf8.js';
import { COSTS } from '../costs.js';
import { firstLettersFor, type CodeRange } from './first-letters.js';
import { typoCost, type Letters } from './edit-distance.js';

/** The most typos there can be, and so the furthest that the two words can be out of step. */
const BAND = 3;
const EVERY_ROW = 0x01010101;
/** Three typos in so few letters would leave nearly every word of the list in the running. */
const LETTERS_BEFORE_THIRD_TYPO = 4;

/**
 * Counts the typos (a wrong, missing, extra or swapped letter) between a typed word and another
 * that arrives letter by letter. Any letter may be replaced, so words that start alike share work.
 *
 * A state has a byte for each number of typos, 0 to 3. Bit `BAND + n` of it says that with that many
 * typos, the letters so far stand for `n` more letters of the typed word than their own number.
 */
export class TypoAutomaton {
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
    trustsStart: boolean,
  ) {
    const { length } = codes;
    this.typed = { codes, length };
    this.padded = [-1, -1, -1, ...codes, -1, -1, -1, -1, -1, -1, -1];
    this.firstLetters = firstLettersFor(codes, trustsStart || typos > 1);
    for (let depth = 0; depth <= length + typos + 1; depth++) {
      const rows = Math.min(typos, depth <= LETTERS_BEFORE_THIRD_TYPO ? 2 : BAND);
      const withinWord = (1 << Math.min(Math.max(length - depth + BAND + 1, 0), 7)) - 1;
      this.allowed.push(Math.imul(withinWord, EVERY_ROW) & (-1 >>> (8 * (BAND - rows))));
      this.states.push(0);
      this.matches.push(0);
      this.word.codes.push(0);
    }
    this.states[0] = withExtraLetters(1 << BAND) & this.allowed[0];
  }

  /** Sets the letter after the first `depth`. Says whether any word that starts so could match. */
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
      (states[depth + 1] =
        withExtraLetters((state & match) | mistyped) & this.allowed[depth + 1]) !== 0
    );
  }

  /** Whether the first `depth` letters have used up every typo. */
  isSpent(depth: number): boolean {
    return (this.states[depth] & ~(0xff << (8 * this.typos))) === 0;
  }

  /**
   * Once it is spent, a word can only go on as the typed one does. Bit `n` stands for going on from
   * typed letter `depth - BAND + n`, and bit `8 + n` for finishing a swap with the letter before.
   */
  endings(depth: number): number {
    const { states, matches, typos } = this;
    const swaps = (states[depth - 1] & (matches[depth] >> 1)) >>> (8 * typos - 8);
    return ((states[depth] >>> (8 * typos)) & 0x7f) | ((swaps & 0x7f) << 8);
  }

  /** Appends the letters that one bit of `endings` stands for. */
  writeEnding(depth: number, bit: number, out: ByteList): void {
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

  /** The cheapest way to take one word for the typed one, and where that match ends. */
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
    return typoCost(this.typed, this.word);
  }
}

/** Each typo may also pass over a typed letter. */
function withExtraLetters(state: number): number {
  state |= state << 9;
  return state | (state << 18);
}
