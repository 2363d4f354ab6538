// The rules of forgiveness: which readings of a query each round tries. docs/matching.md has them
// in words. `words` are the query's, folded.
import { COSTS } from './costs.js';
import type { Equivalents } from './equivalents.js';
import { RUN_SIZE, textSize } from '../../../words/inside-words.js';
import { codesOf, Pattern, type Leeway, type Reading } from './pattern.js';

/** The letters that a word needs for one, two and three typos: when whole, and when half typed. */
const LETTERS_FOR_TYPOS = [4, 5, 9];
const LETTERS_FOR_PREFIX_TYPOS = [4, 6, 10];
/** A longer word was not typed. */
const MAX_CORRECTED_LETTERS = 64;
/** What is left of a query must have this many letters, and a lone word more to have a typo too. */
const LETTERS_LEFT = 4;
const LETTERS_LEFT_FOR_TYPO = 6;

const DIGIT = /\p{N}/u;
const lettersIn = (word: string) => codesOf(word).length;
const sizeOf = (word: string) => textSize(codesOf(word));

function typosFor(word: string, thresholds: number[], most: number): number {
  const letters = lettersIn(word);
  if (letters > MAX_CORRECTED_LETTERS || DIGIT.test(word)) return 0;
  return Math.min(most, thresholds.filter((least) => letters >= least).length);
}

export class Readings {
  private exactPatterns?: Pattern[];

  constructor(
    private readonly words: string[],
    private readonly equivalents: Equivalents,
  ) {}

  /** Abbreviations and synonyms, where they could find what the words themselves do not. */
  equivalent(): Reading[] {
    const { words } = this;
    if (!this.equivalents.mayApplyTo(words)) return [];
    const readings: Reading[] = [];
    const add = (patterns: Pattern[], tests?: Pick<Reading, 'needs' | 'accepts'>) =>
      readings.push({ patterns, cost: 0, isEquivalent: true, ...tests });

    const unlike = words.flatMap((word) =>
      this.standIns(word, words.length).filter((other) => !other.startsWith(word)),
    );
    if (unlike.length > 0)
      add(this.exact(), { needs: new Pattern(unlike[0], { equivalents: unlike }) });
    const and = words.indexOf('and', 1);
    if (and > 0 && and < words.length - 1) {
      add(without(this.exact(), and, and + 1), { accepts: (name) => name.includes('&') });
    }
    for (const [from, to] of this.equivalents.hasPhrases ? runsOf(words.length) : []) {
      for (const other of this.equivalents.of(words.slice(from, to).join(' '))) {
        if (to - from === 1 && !other.includes(' ')) continue;
        add(
          without(this.exact(), from, to, ...other.split(' ').map((word) => new Pattern(word, {}))),
        );
      }
    }
    return readings;
  }

  /** One typo a word, a space too many or too few, and the inside of one word of `insideSize`. */
  close(insideSize: number): Reading[] {
    const { words } = this;
    const readings = this.withTypos(1, words.length === 1 ? insideSize : Infinity);
    for (const [from, to] of runsOf(words.length)) {
      const run = words.slice(from, to);
      const areInitials = run.every((word) => lettersIn(word) === 1);
      if (run.length === 2 || (run.length > 2 && (areInitials || run.length === words.length))) {
        readings.push(this.respaced(from, to, {}));
      }
    }
    return [...readings, ...words.map((_, at) => this.respaced(at, at + 1, { pieces: 2 }))];
  }

  /** Two typos a word, any spacing, and the inside of any word. */
  far(): Reading[] {
    const { words } = this;
    const anyPieces = { pieces: Infinity };
    const readings = this.withTypos(2, words.length > 1 ? RUN_SIZE : Infinity);
    readings.push(this.respaced(0, words.length, anyPieces));
    if (words.length === 1) return readings;
    const typos = typosFor(words.join(''), [LETTERS_LEFT_FOR_TYPO], 1);
    if (typos > 0) readings.push(this.respaced(0, words.length, { typos }));
    readings.push(...words.map((_, at) => this.respaced(at, at + 1, anyPieces)));
    return readings;
  }

  /** Three typos in a long word. */
  farthest(): Reading[] {
    const isLong = (word: string) => typosFor(word, LETTERS_FOR_TYPOS, 3) === 3;
    return this.words.some(isLong) ? this.withTypos(3, Infinity) : [];
  }

  private withTypos(most: number, insideSize: number): Reading[] {
    const { words } = this;
    // Beside other words, even three letters say enough to have a typo.
    const thresholds =
      most > 1 && words.length > 1 ? [3, ...LETTERS_FOR_TYPOS.slice(1)] : LETTERS_FOR_TYPOS;
    const patterns = words.map((word) =>
      this.pattern(word, words.length, {
        typos: typosFor(word, thresholds, most),
        prefixTypos: typosFor(word, LETTERS_FOR_PREFIX_TYPOS, most),
        isInside: sizeOf(word) >= insideSize,
      }),
    );
    return patterns.some((pattern) => pattern.automaton ?? pattern.isInside)
      ? [{ patterns, cost: 0 }]
      : [];
  }

  /** With the words from `from` up to `to` run together. */
  private respaced(from: number, to: number, leeway: Leeway): Reading {
    const joined = new Pattern(this.words.slice(from, to).join(''), { prefixTypos: 0, ...leeway });
    return { patterns: without(this.exact(), from, to, joined), cost: COSTS.respaced };
  }

  /** Without one word, or without the first or the last few. What is left must be whole words. */
  shortened(): Reading[] {
    const { words } = this;
    const last = words.length - 1;
    const patterns = words.map((word, at) =>
      this.pattern(word, 2, {
        typos: typosFor(word, LETTERS_FOR_TYPOS, 1),
        prefixTypos: at === last ? 0 : -1,
      }),
    );
    return runsOf(words.length).flatMap(([from, to]) => {
      const left = without(words, from, to);
      const isAllowed = to - from === 1 || from === 0 || to > last;
      if (!isAllowed || sizeOf(left.join('')) < LETTERS_LEFT) return [];
      const typos = typosFor(left[0], [LETTERS_LEFT_FOR_TYPO], 1);
      // A number that is left out must not be one that the name contradicts.
      const dropsNumber = DIGIT.test(words.slice(from, to).join(''));
      return {
        patterns:
          left.length > 1 ? without(patterns, from, to) : [this.pattern(left[0], 1, { typos })],
        cost:
          COSTS.droppedWords +
          (to - from) * COSTS.eachDroppedWord +
          (to > last ? 0 : COSTS.droppedBeforeTheEnd),
        hasDropped: true,
        accepts: dropsNumber ? (name) => !DIGIT.test(name) : undefined,
      } satisfies Reading;
    });
  }

  private exact(): Pattern[] {
    const { words } = this;
    return (this.exactPatterns ??= words.map((word) =>
      this.pattern(word, words.length, { prefixTypos: 0 }),
    ));
  }

  private pattern(word: string, wordCount: number, leeway: Leeway): Pattern {
    return new Pattern(word, { ...leeway, equivalents: this.standIns(word, wordCount) });
  }

  /** One letter stands for a word only beside others: `west` is not every middle initial W. */
  private standIns(word: string, wordCount: number): string[] {
    return this.equivalents
      .of(word)
      .filter((other) => !other.includes(' ') && (wordCount > 1 || !/^[a-z]$/.test(other)));
  }
}

/** Every run of neighbours among `count` words. */
function runsOf(count: number): [from: number, to: number][] {
  const runs: [number, number][] = [];
  for (let from = 0; from < count; from++) {
    for (let to = from + 1; to <= count; to++) runs.push([from, to]);
  }
  return runs;
}

function without<T>(list: T[], from: number, to: number, ...instead: T[]): T[] {
  return [...list.slice(0, from), ...instead, ...list.slice(to)];
}
