// Query relaxation: the rewrites that keep only some words of a query.
import { COSTS } from '../costs.js';
import { requiredWordSets, dropCostsOf } from './dropped-words.js';
import { Pattern, type QueryRewrite } from '../pattern.js';
import { acronymsOf, lettersIn, sumOf, typosFor, spliced } from './query-words.js';
import type { QueryRewriter } from './query-rewriter.js';
import { nearAnagramsOf } from '../typos/near-anagrams.js';

/** The letters that a word needs for a typo: beside others, and as all that is left of a query. */
const LETTERS_FOR_TYPO = 4;
const LETTERS_ALONE_FOR_TYPO = 6;
const LETTERS_FOR_ANAGRAM = 7;
const LETTERS_OF_ACRONYM = 3;

export const mayBeNearAnagram = (word: string) => typosFor(word, [LETTERS_FOR_ANAGRAM], 1) > 0;

export class QueryRelaxer {
  private readonly words: string[];
  private readonly patterns: Pattern[];
  private readonly idfs: (number | undefined)[];
  /** What dropping each word costs. */
  private readonly costs: number[];

  constructor(private readonly rewriter: QueryRewriter) {
    const words = (this.words = rewriter.words);
    this.patterns = words.map((word, at) =>
      rewriter.pattern(word, 2, {
        typos: typosFor(word, [LETTERS_FOR_TYPO], 1),
        prefixTypos: at === words.length - 1 ? 0 : -1,
      }),
    );
    this.idfs = words.map((word) => rewriter.vocabulary.idfOf(word));
    this.costs = dropCostsOf(words, this.idfs);
  }

  /**
   * A rewrite for each word or pair that a name must have, such as `harvard` of `harvard medical
   * school`. The other words may match or be dropped. Only the last may be half typed.
   */
  droppedWords(allPairs: boolean): QueryRewrite[] {
    const { words } = this;
    const alone = (at: number) =>
      this.rewriter.pattern(words[at], 1, {
        typos: typosFor(words[at], [LETTERS_ALONE_FOR_TYPO], 1),
        prefixTypos: at === words.length - 1 && lettersIn(words[at]) >= LETTERS_FOR_TYPO ? 0 : -1,
      });
    // A word of three letters is enough only if the name has it in capitals: `nyu law`.
    const acronyms = words.slice(0, -1).flatMap((word, at) => {
      const accepts = (name: string) => name.includes(word.toUpperCase());
      return lettersIn(word) === LETTERS_OF_ACRONYM ? { ...this.keeping([at]), accepts } : [];
    });
    const worthOf = (kept: number[]) => sumOf(kept.map((at) => this.costs[at]));
    // The rare words first, in case the budget runs out.
    const relaxed = requiredWordSets(words, allPairs)
      .sort((a, b) => worthOf(b) - worthOf(a))
      .map((kept) => this.keeping(kept, kept.length > 1 ? undefined : [alone(kept[0])]));
    return [...acronyms, ...relaxed];
  }

  /** One word as a whole code, whatever the others are: `Orlando, FL`. */
  codes(typed: string): QueryRewrite[] {
    const { words, costs } = this;
    return acronymsOf(words).flatMap(([from, to]) => {
      if (to - from === words.length) return [];
      const code = words.slice(from, to).join('');
      const isInCapitals = typed.replaceAll('.', '').includes(code.toUpperCase());
      const ofWord = lettersIn(code) > 2 ? COSTS.codeLikeAWord : 0;
      const ofCase = isInCapitals ? COSTS.codeInCapitals : ofWord;
      const cost = COSTS.droppedWords + Math.max(sumOf(spliced(costs, from, to)) + ofCase, 0);
      return { patterns: [new Pattern(code, {})], cost, isCode: true };
    });
  }

  /**
   * A long word that no row has: as a near anagram, or as two words of which the second has a typo.
   */
  lastResort(): QueryRewrite[] {
    return this.words.flatMap((word, at) => {
      if (this.idfs[at] !== undefined || !mayBeNearAnagram(word)) return [];
      const instead = (cost: number, ...patterns: Pattern[]): QueryRewrite =>
        this.words.length > 1 ? this.keeping([at], patterns, cost) : { patterns, cost };
      const anagrams = nearAnagramsOf(word, this.rewriter.vocabulary.startingLike(word));
      const rewrites = anagrams.map(({ word, cost }) => instead(cost, new Pattern(word, {})));
      const letters = [...word];
      for (let cut = 2; cut <= letters.length - LETTERS_ALONE_FOR_TYPO; cut++) {
        const [start, end] = [letters.slice(0, cut).join(''), letters.slice(cut).join('')];
        rewrites.push(
          instead(COSTS.respaced, new Pattern(start, {}), new Pattern(end, { typos: 1 })),
        );
      }
      return rewrites;
    });
  }

  /** A rewrite that requires the words at `kept`. `instead` replaces the first one's pattern. */
  private keeping(kept: number[], instead = [this.patterns[kept[0]]], cost = 0): QueryRewrite {
    const [at] = kept;
    const costs = this.costs.map((own, i) => (kept.includes(i) ? Infinity : own));
    return {
      patterns: spliced(this.patterns, at, at + 1, ...instead),
      dropCosts: spliced(costs, at, at + 1, ...instead.map(() => Infinity)),
      cost: COSTS.droppedWords + cost,
    };
  }
}
