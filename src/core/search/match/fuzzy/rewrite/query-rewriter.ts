// What a query may have meant. `rounds.ts` says when each reading is tried, and docs/matching.md has
// them in words. `words` are the query's, folded.
import { RUN_SIZE } from '../../../../words/inside-words.js';
import { COSTS } from '../costs.js';
import type { Synonyms } from './synonyms.js';
import { DIGIT, Pattern, type Leeway, type Reading } from '../pattern.js';
import { acronymsOf, lettersIn, runsOf, sizeOf, typosFor, without } from './query-words.js';
import type { Vocabulary } from './vocabulary.js';

/** The letters that a word needs for one, two and three typos: when whole, and when half typed. */
const LETTERS_FOR_TYPOS = [3, 5, 9];
const LETTERS_FOR_PREFIX_TYPOS = [3, 6, 10];
/** With several typos, a match may cost this much for each letter or space of the query. */
const MAX_COST_PER_LETTER = 30;
/** Words that are run together need this many letters to have a typo too. */
const LETTERS_JOINED_FOR_TYPO = 6;
const INSIDE_SIZE_IN_SHORT_LIST = 3;
const LETTERS_FOR_HALF_TYPED_EQUIVALENT = 2;

const INITIALS = /^\p{Ll}{2,4}$/u;
export const REPEATED_LETTER = /(\p{L})\1{2,}/gu;

export interface OneTypo extends Pick<Leeway, 'trustsStart'> {
  /** The letters that a half-typed word needs to have a typo. */
  leastHalfTyped: number;
  /** The size that a word needs to be sought inside others. */
  insideSize: number;
}

export class Readings {
  private exactPatterns?: Pattern[];

  constructor(
    readonly words: string[],
    private readonly equivalents: Synonyms,
    readonly vocabulary: Vocabulary,
  ) {}

  /** Abbreviations and synonyms, where they could find what the words themselves do not. */
  equivalent(): Reading[] {
    const { words } = this;
    if (!this.equivalents.mayApplyTo(words) && !words.some((word) => DIGIT.test(word))) return [];
    const readings: Reading[] = [];
    const add = (patterns: Pattern[], tests?: Pick<Reading, 'needs' | 'accepts'>) =>
      readings.push({ patterns, cost: 0, isEquivalent: true, ...tests });

    const unlike = words.flatMap((word) =>
      this.standIns(word, words.length).filter((other) => !other.startsWith(word)),
    );
    if (unlike.length > 0) add(this.exact(), { needs: new Pattern(unlike[0], {}, unlike) });
    const and = words.indexOf('and', 1);
    if (and > 0 && and < words.length - 1) {
      add(without(this.exact(), and, and + 1), { accepts: (name) => name.includes('&') });
    }
    for (const [from, to] of this.equivalents.hasPhrases ? runsOf(words.length) : []) {
      for (const other of this.equivalents.of(words.slice(from, to).join(' '))) {
        if (to - from > 1 || other.includes(' ')) add(this.rephrased(from, to, other));
      }
    }
    return readings;
  }

  /** The same, for one whose last letters are still to come. */
  halfTypedEquivalent(): Reading[] {
    const { words, equivalents } = this;
    const readings: Reading[] = [];
    for (const [from, to] of runsOf(words.length, equivalents.hasPhrases ? Infinity : 1)) {
      const text = words.slice(from, to).join(' ');
      if (lettersIn(text) < LETTERS_FOR_HALF_TYPED_EQUIVALENT) continue;
      for (const other of equivalents.ofHalfTyped(text)) {
        if (other.startsWith(text) || lettersIn(other) === 1) continue;
        readings.push({ patterns: this.rephrased(from, to, other), cost: COSTS.halfTyped });
      }
    }
    return readings;
  }

  /** All of it as a code that is written otherwise: `42` for 0000042, and `U.S.` for US. */
  equivalentCode(): Reading[] {
    const { words } = this;
    const code = words.join('');
    const paddings = words.length === 1 ? this.vocabulary.paddingsOf(code) : [];
    const isDotted = words.length > 1 && lettersIn(code) === words.length;
    if (paddings.length === 0 && !isDotted) return [];
    const patterns = [new Pattern(code, {}, paddings)];
    return [{ patterns, cost: 0, isEquivalent: true, isCode: true }];
  }

  /** One short word as the first letters of several. */
  initials(allowsSpareLetter: boolean): Reading[] {
    const { words } = this;
    return acronymsOf(words).flatMap(([from, to]) => {
      const word = words.slice(from, to).join('');
      if (!INITIALS.test(word)) return [];
      const hasSpareLetter = allowsSpareLetter && lettersIn(word) > 2;
      const initials = new Pattern(word, { isInitials: true, hasSpareLetter });
      return { patterns: without(this.exact(), from, to, initials), cost: 0 };
    });
  }

  /** Each word anywhere in a word, as a plain filter of a short list finds it. */
  inside(): Reading[] {
    return this.withLeeway((word) => ({
      prefixTypos: 0,
      insideCost: sizeOf(word) >= INSIDE_SIZE_IN_SHORT_LIST ? COSTS.insideInShortList : undefined,
    }));
  }

  /** One typo a word, and the inside of a word that is alone. */
  oneTypo({ leastHalfTyped, insideSize, trustsStart }: OneTypo): Reading[] {
    const isAlone = this.words.length === 1;
    const least = isAlone ? leastHalfTyped : Math.max(leastHalfTyped, 4);
    return this.withLeeway((word) => ({
      typos: typosFor(word, [Math.min(least, 4)], 1),
      prefixTypos: typosFor(word, [least], 1),
      // Three letters with a wrong first one could be nearly anything.
      trustsStart: trustsStart || lettersIn(word) < 4,
      insideCost: isAlone && sizeOf(word) >= insideSize ? COSTS.inside : undefined,
    }));
  }

  /** A space too many or too few. */
  respacedOnce(): Reading[] {
    const { words } = this;
    const joins = runsOf(words.length).filter(([from, to]) => {
      const areInitials = words.slice(from, to).every((word) => lettersIn(word) === 1);
      return to - from === 2 || (to - from > 2 && (areInitials || to - from === words.length));
    });
    return [
      ...joins.map(([from, to]) => this.respaced(from, to, {})),
      ...words.map((_, at) => this.respaced(at, at + 1, { pieces: 2 })),
    ];
  }

  /** A letter that stands three times or more in a row, as one or two. That is one typo. */
  heldKey(): Reading[] {
    const { words } = this;
    if (words.every((word) => word.search(REPEATED_LETTER) < 0)) return [];
    return ['$1', '$1$1'].map((instead) => ({
      patterns: words.map((word) =>
        this.pattern(word.replace(REPEATED_LETTER, instead), words.length, { prefixTypos: 0 }),
      ),
      cost: COSTS.commonTypo,
    }));
  }

  /** Two typos a word, any spacing, and the inside of any word. */
  far(): Reading[] {
    const { words } = this;
    const anyPieces = { pieces: Infinity };
    const readings = this.severalTypos(2, words.length > 1 ? RUN_SIZE : Infinity);
    readings.push(this.respaced(0, words.length, anyPieces));
    if (words.length === 1) return readings;
    const typos = typosFor(words.join(''), [LETTERS_JOINED_FOR_TYPO], 1);
    if (typos > 0) readings.push(this.respaced(0, words.length, { typos }));
    readings.push(...words.map((_, at) => this.respaced(at, at + 1, anyPieces)));
    return readings;
  }

  /** Three typos in a long word. */
  farthest(): Reading[] {
    const isLong = (word: string) => typosFor(word, LETTERS_FOR_TYPOS, 3) === 3;
    return this.words.some(isLong) ? this.severalTypos(3, Infinity) : [];
  }

  private severalTypos(most: number, insideSize: number): Reading[] {
    const maxCost = lettersIn(this.words.join(' ')) * MAX_COST_PER_LETTER;
    const readings = this.withLeeway((word) => ({
      typos: typosFor(word, LETTERS_FOR_TYPOS, most),
      prefixTypos: typosFor(word, LETTERS_FOR_PREFIX_TYPOS, most),
      insideCost: sizeOf(word) >= insideSize ? COSTS.inside : undefined,
    }));
    return readings.map((reading) => ({ ...reading, maxCost }));
  }

  /** The words as they are, unless that would find only the exact matches. */
  private withLeeway(leewayOf: (word: string) => Leeway): Reading[] {
    const { words } = this;
    const leeways = words.map(leewayOf);
    if (!leeways.some(({ typos, insideCost }) => typos || insideCost)) return [];
    return [
      { patterns: words.map((word, i) => this.pattern(word, words.length, leeways[i])), cost: 0 },
    ];
  }

  /** With the words from `from` up to `to` run together. */
  private respaced(from: number, to: number, { typos, pieces }: Leeway): Reading {
    const joined = new Pattern(this.words.slice(from, to).join(''), {
      prefixTypos: 0,
      typos,
      pieces,
    });
    return { patterns: without(this.exact(), from, to, joined), cost: COSTS.respaced };
  }

  /** With the whole words of `phrase` in place of those from `from` up to `to`. */
  private rephrased(from: number, to: number, phrase: string): Pattern[] {
    return without(
      this.exact(),
      from,
      to,
      ...phrase.split(' ').map((word) => new Pattern(word, {})),
    );
  }

  private exact(): Pattern[] {
    const { words } = this;
    return (this.exactPatterns ??= words.map((word) =>
      this.pattern(word, words.length, { prefixTypos: 0 }),
    ));
  }

  pattern(word: string, wordCount: number, leeway: Leeway): Pattern {
    return new Pattern(word, leeway, this.standIns(word, wordCount));
  }

  /** One letter stands for a word only beside others: `west` is not every middle initial W. */
  private standIns(word: string, wordCount: number): string[] {
    const mayStandIn = (other: string) =>
      !other.includes(' ') && (wordCount > 1 || !/^[a-z]$/.test(other));
    return [...this.equivalents.of(word).filter(mayStandIn), ...this.vocabulary.paddingsOf(word)];
  }
}
