// Query rewriting: each method gives the rewrites of one kind. passes.ts says when each is tried,
// and docs/matching.md has examples. `words` are the query's, folded.
import { NGRAM_SIZE } from '../../../../words/infix-index.js';
import { COSTS } from '../costs.js';
import type { Synonyms } from './synonyms.js';
import { DIGIT, Pattern, type Tolerance, type QueryRewrite } from '../pattern.js';
import { acronymsOf, lettersIn, wordRangesOf, sizeOf, typosFor, spliced } from './query-words.js';
import type { Vocabulary } from './vocabulary.js';

/** The letters that a word needs for one, two and three typos: when whole, and when half typed. */
const LETTERS_FOR_TYPOS = [3, 5, 9];
const LETTERS_FOR_PREFIX_TYPOS = [3, 6, 10];
/** With several typos, a match may cost this much for each letter or space of the query. */
const MAX_COST_PER_LETTER = 30;
/** Words that are run together need this many letters to have a typo too. */
const LETTERS_JOINED_FOR_TYPO = 6;
const INFIX_SIZE_IN_SHORT_LIST = 3;
const LETTERS_FOR_HALF_TYPED_EQUIVALENT = 2;

const INITIALS = /^\p{Ll}{2,4}$/u;
export const REPEATED_LETTER = /(\p{L})\1{2,}/gu;

export interface OneTypo extends Pick<Tolerance, 'limitsFirstLetter'> {
  /** The letters that a half-typed word needs to have a typo. */
  lettersForPrefixTypo: number;
  /** The size that a word needs to be sought inside others. */
  infixSize: number;
}

export class QueryRewriter {
  private exactPatterns?: Pattern[];

  constructor(
    readonly words: string[],
    private readonly synonyms: Synonyms,
    readonly vocabulary: Vocabulary,
  ) {}

  /** Abbreviations and synonyms, where they could find what the words themselves do not. */
  equivalent(): QueryRewrite[] {
    const { words } = this;
    if (!this.synonyms.mayApplyTo(words) && !words.some((word) => DIGIT.test(word))) return [];
    const rewrites: QueryRewrite[] = [];
    const add = (patterns: Pattern[], tests?: Pick<QueryRewrite, 'mustHave' | 'accepts'>) =>
      rewrites.push({ patterns, cost: 0, isEquivalent: true, ...tests });

    const nonPrefixes = words.flatMap((word) =>
      this.substitutesFor(word, words.length).filter((other) => !other.startsWith(word)),
    );
    if (nonPrefixes.length > 0)
      add(this.exact(), { mustHave: new Pattern(nonPrefixes[0], {}, nonPrefixes) });
    const and = words.indexOf('and', 1);
    if (and > 0 && and < words.length - 1) {
      add(spliced(this.exact(), and, and + 1), { accepts: (name) => name.includes('&') });
    }
    for (const [from, to] of this.synonyms.hasPhrases ? wordRangesOf(words.length) : []) {
      for (const other of this.synonyms.of(words.slice(from, to).join(' '))) {
        if (to - from > 1 || other.includes(' ')) add(this.rephrased(from, to, other));
      }
    }
    return rewrites;
  }

  /** The same, for an abbreviation or a synonym that is only half typed. */
  halfTypedEquivalent(): QueryRewrite[] {
    const { words, synonyms } = this;
    const rewrites: QueryRewrite[] = [];
    for (const [from, to] of wordRangesOf(words.length, synonyms.hasPhrases ? Infinity : 1)) {
      const text = words.slice(from, to).join(' ');
      if (lettersIn(text) < LETTERS_FOR_HALF_TYPED_EQUIVALENT) continue;
      for (const other of synonyms.ofHalfTyped(text)) {
        if (other.startsWith(text) || lettersIn(other) === 1) continue;
        rewrites.push({ patterns: this.rephrased(from, to, other), cost: COSTS.halfTyped });
      }
    }
    return rewrites;
  }

  /** The whole query as a code that is written differently: `42` for 0000042, and `U.S.` for US. */
  equivalentCode(): QueryRewrite[] {
    const { words } = this;
    const code = words.join('');
    const paddings = words.length === 1 ? this.vocabulary.zeroPaddingsOf(code) : [];
    const isDotted = words.length > 1 && lettersIn(code) === words.length;
    if (paddings.length === 0 && !isDotted) return [];
    const patterns = [new Pattern(code, {}, paddings)];
    return [{ patterns, cost: 0, isEquivalent: true, isCode: true }];
  }

  /** One short word as the first letters of several. */
  initials(allowsSpareLetter: boolean): QueryRewrite[] {
    const { words } = this;
    return acronymsOf(words).flatMap(([from, to]) => {
      const word = words.slice(from, to).join('');
      if (!INITIALS.test(word)) return [];
      const hasSpareLetter = allowsSpareLetter && lettersIn(word) > 2;
      const initials = new Pattern(word, { isInitials: true, hasSpareLetter });
      return { patterns: spliced(this.exact(), from, to, initials), cost: 0 };
    });
  }

  /** Each word anywhere in a word, as a plain filter of a short list finds it. */
  infix(): QueryRewrite[] {
    return this.withTolerance((word) => ({
      prefixTypos: 0,
      infixCost: sizeOf(word) >= INFIX_SIZE_IN_SHORT_LIST ? COSTS.infixInShortList : undefined,
    }));
  }

  /**
   * One typo a word, and the inside of a word that is alone. Beside others, a word needs four
   * letters for its typo: in `new yrok`, only `yrok` may have one.
   */
  oneTypo({ lettersForPrefixTypo, infixSize, limitsFirstLetter }: OneTypo): QueryRewrite[] {
    const isAlone = this.words.length === 1;
    const least = isAlone ? lettersForPrefixTypo : Math.max(lettersForPrefixTypo, 4);
    return this.withTolerance((word) => ({
      typos: typosFor(word, [Math.min(least, 4)], 1),
      prefixTypos: typosFor(word, [least], 1),
      // Three letters with a wrong first one could be nearly anything.
      limitsFirstLetter: limitsFirstLetter || lettersIn(word) < 4,
      infixCost: isAlone && sizeOf(word) >= infixSize ? COSTS.infix : undefined,
    }));
  }

  /** A space too many or too few. */
  splitOrJoined(): QueryRewrite[] {
    const { words } = this;
    const joins = wordRangesOf(words.length).filter(([from, to]) => {
      const areInitials = words.slice(from, to).every((word) => lettersIn(word) === 1);
      return to - from === 2 || (to - from > 2 && (areInitials || to - from === words.length));
    });
    return [
      ...joins.map(([from, to]) => this.respaced(from, to, {})),
      ...words.map((_, at) => this.respaced(at, at + 1, { pieces: 2 })),
    ];
  }

  /**
   * A key that was held down: a letter three times or more in a row, as one or two. That is one
   * typo.
   */
  repeatedLetters(): QueryRewrite[] {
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
  twoTypos(): QueryRewrite[] {
    const { words } = this;
    const anyPieces = { pieces: Infinity };
    const rewrites = this.severalTypos(2, words.length > 1 ? NGRAM_SIZE : Infinity);
    rewrites.push(this.respaced(0, words.length, anyPieces));
    if (words.length === 1) return rewrites;
    const typos = typosFor(words.join(''), [LETTERS_JOINED_FOR_TYPO], 1);
    if (typos > 0) rewrites.push(this.respaced(0, words.length, { typos }));
    rewrites.push(...words.map((_, at) => this.respaced(at, at + 1, anyPieces)));
    return rewrites;
  }

  /** Three typos in a long word. */
  threeTypos(): QueryRewrite[] {
    const isLong = (word: string) => typosFor(word, LETTERS_FOR_TYPOS, 3) === 3;
    return this.words.some(isLong) ? this.severalTypos(3, Infinity) : [];
  }

  private severalTypos(most: number, infixSize: number): QueryRewrite[] {
    const maxCost = lettersIn(this.words.join(' ')) * MAX_COST_PER_LETTER;
    const rewrites = this.withTolerance((word) => ({
      typos: typosFor(word, LETTERS_FOR_TYPOS, most),
      prefixTypos: typosFor(word, LETTERS_FOR_PREFIX_TYPOS, most),
      infixCost: sizeOf(word) >= infixSize ? COSTS.infix : undefined,
    }));
    return rewrites.map((rewrite) => ({ ...rewrite, maxCost }));
  }

  /** The query's own words with a tolerance, unless that would find only the exact matches. */
  private withTolerance(toleranceOf: (word: string) => Tolerance): QueryRewrite[] {
    const { words } = this;
    const tolerances = words.map(toleranceOf);
    if (!tolerances.some(({ typos, infixCost }) => typos || infixCost)) return [];
    return [
      {
        patterns: words.map((word, i) => this.pattern(word, words.length, tolerances[i])),
        cost: 0,
      },
    ];
  }

  /** With the words from `from` up to `to` run together. */
  private respaced(from: number, to: number, { typos, pieces }: Tolerance): QueryRewrite {
    const joined = new Pattern(this.words.slice(from, to).join(''), {
      prefixTypos: 0,
      typos,
      pieces,
    });
    return { patterns: spliced(this.exact(), from, to, joined), cost: COSTS.respaced };
  }

  /** With the whole words of `phrase` in place of those from `from` up to `to`. */
  private rephrased(from: number, to: number, phrase: string): Pattern[] {
    return spliced(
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

  pattern(word: string, wordCount: number, tolerance: Tolerance): Pattern {
    return new Pattern(word, tolerance, this.substitutesFor(word, wordCount));
  }

  /**
   * A one-letter abbreviation counts only beside other words, or `west` would find every initial W.
   */
  private substitutesFor(word: string, wordCount: number): string[] {
    const maySubstitute = (other: string) =>
      !other.includes(' ') && (wordCount > 1 || !/^[a-z]$/.test(other));
    return [
      ...this.synonyms.of(word).filter(maySubstitute),
      ...this.vocabulary.zeroPaddingsOf(word),
    ];
  }
}
