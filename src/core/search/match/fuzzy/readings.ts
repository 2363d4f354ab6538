// The rules of forgiveness: which readings of a query each round tries. docs/matching.md has them
// in words. `words` are the query's, folded.
import { COSTS } from './costs.js';
import type { Equivalents } from './equivalents.js';
import { RUN_SIZE, textSize } from './inside-words.js';
import { codesOf, Part, type Leeway, type Reading } from './pattern.js';

/** The letters that a word needs for one, two and three slips: when whole, and when half typed. */
const LETTERS_FOR_SLIPS = [4, 5, 9];
const LETTERS_FOR_PREFIX_SLIPS = [4, 6, 10];
/** A longer word was not typed. */
const MAX_CORRECTED_LETTERS = 64;
/** What is left of a query must have this many letters, and a lone word more to have a slip too. */
const LETTERS_LEFT = 4;
const LETTERS_LEFT_FOR_SLIP = 6;

const DIGIT = /\p{N}/u;
const lettersIn = (word: string) => codesOf(word).length;
const sizeOf = (word: string) => textSize(codesOf(word));

function slipsFor(word: string, thresholds: number[], most: number): number {
  const letters = lettersIn(word);
  if (letters > MAX_CORRECTED_LETTERS || DIGIT.test(word)) return 0;
  return Math.min(most, thresholds.filter((least) => letters >= least).length);
}

export class Readings {
  private exactParts?: Part[];

  constructor(
    private readonly words: string[],
    private readonly equivalents: Equivalents,
  ) {}

  /** Abbreviations and synonyms, where they could find what the words themselves do not. */
  equivalent(): Reading[] {
    const { words } = this;
    if (!this.equivalents.mayApplyTo(words)) return [];
    const readings: Reading[] = [];
    const add = (parts: Part[], tests?: Pick<Reading, 'needs' | 'accepts'>) =>
      readings.push({ parts, cost: 0, isEquivalent: true, ...tests });

    const unlike = words.flatMap((word) =>
      this.standIns(word, words.length).filter((other) => !other.startsWith(word)),
    );
    if (unlike.length > 0)
      add(this.exact(), { needs: new Part(unlike[0], { equivalents: unlike }) });
    const and = words.indexOf('and', 1);
    if (and > 0 && and < words.length - 1) {
      add(without(this.exact(), and, and + 1), { accepts: (name) => name.includes('&') });
    }
    for (const [from, to] of this.equivalents.hasPhrases ? runsOf(words.length) : []) {
      for (const other of this.equivalents.of(words.slice(from, to).join(' '))) {
        if (to - from === 1 && !other.includes(' ')) continue;
        add(without(this.exact(), from, to, ...other.split(' ').map((word) => new Part(word, {}))));
      }
    }
    return readings;
  }

  /** One slip a word, a space too many or too few, and the inside of one word of `insideSize`. */
  close(insideSize: number): Reading[] {
    const { words } = this;
    const readings = this.withSlips(1, words.length === 1 ? insideSize : Infinity);
    for (const [from, to] of runsOf(words.length)) {
      const run = words.slice(from, to);
      const areInitials = run.every((word) => lettersIn(word) === 1);
      if (run.length === 2 || (run.length > 2 && (areInitials || run.length === words.length))) {
        readings.push(this.respaced(from, to, {}));
      }
    }
    return [...readings, ...words.map((_, at) => this.respaced(at, at + 1, { pieces: 2 }))];
  }

  /** Two slips a word, any spacing, and the inside of any word. */
  far(): Reading[] {
    const { words } = this;
    const anyPieces = { pieces: Infinity };
    const readings = this.withSlips(2, words.length > 1 ? RUN_SIZE : Infinity);
    readings.push(this.respaced(0, words.length, anyPieces));
    if (words.length === 1) return readings;
    const slips = slipsFor(words.join(''), [LETTERS_LEFT_FOR_SLIP], 1);
    if (slips > 0) readings.push(this.respaced(0, words.length, { slips }));
    readings.push(...words.map((_, at) => this.respaced(at, at + 1, anyPieces)));
    return readings;
  }

  /** Three slips in a long word. */
  farthest(): Reading[] {
    const isLong = (word: string) => slipsFor(word, LETTERS_FOR_SLIPS, 3) === 3;
    return this.words.some(isLong) ? this.withSlips(3, Infinity) : [];
  }

  private withSlips(most: number, insideSize: number): Reading[] {
    const { words } = this;
    // Beside other words, even three letters say enough to have a slip.
    const thresholds =
      most > 1 && words.length > 1 ? [3, ...LETTERS_FOR_SLIPS.slice(1)] : LETTERS_FOR_SLIPS;
    const parts = words.map((word) =>
      this.part(word, words.length, {
        slips: slipsFor(word, thresholds, most),
        prefixSlips: slipsFor(word, LETTERS_FOR_PREFIX_SLIPS, most),
        isInside: sizeOf(word) >= insideSize,
      }),
    );
    return parts.some((part) => part.automaton ?? part.isInside) ? [{ parts, cost: 0 }] : [];
  }

  /** With the words from `from` up to `to` run together. */
  private respaced(from: number, to: number, leeway: Leeway): Reading {
    const joined = new Part(this.words.slice(from, to).join(''), { prefixSlips: 0, ...leeway });
    return { parts: without(this.exact(), from, to, joined), cost: COSTS.respaced };
  }

  /** Without one word, or without the first or the last few. What is left must be whole words. */
  shortened(): Reading[] {
    const { words } = this;
    const last = words.length - 1;
    const parts = words.map((word, at) =>
      this.part(word, 2, {
        slips: slipsFor(word, LETTERS_FOR_SLIPS, 1),
        prefixSlips: at === last ? 0 : -1,
      }),
    );
    return runsOf(words.length).flatMap(([from, to]) => {
      const left = without(words, from, to);
      const isAllowed = to - from === 1 || from === 0 || to > last;
      if (!isAllowed || sizeOf(left.join('')) < LETTERS_LEFT) return [];
      const slips = slipsFor(left[0], [LETTERS_LEFT_FOR_SLIP], 1);
      // A number that is left out must not be one that the name contradicts.
      const dropsNumber = DIGIT.test(words.slice(from, to).join(''));
      return {
        parts: left.length > 1 ? without(parts, from, to) : [this.part(left[0], 1, { slips })],
        cost:
          COSTS.droppedWords +
          (to - from) * COSTS.eachDroppedWord +
          (to > last ? 0 : COSTS.droppedBeforeTheEnd),
        hasDropped: true,
        accepts: dropsNumber ? (name) => !DIGIT.test(name) : undefined,
      } satisfies Reading;
    });
  }

  private exact(): Part[] {
    const { words } = this;
    return (this.exactParts ??= words.map((word) =>
      this.part(word, words.length, { prefixSlips: 0 }),
    ));
  }

  private part(word: string, wordCount: number, leeway: Leeway): Part {
    return new Part(word, { ...leeway, equivalents: this.standIns(word, wordCount) });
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
