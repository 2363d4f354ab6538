// Fuzzy matching runs in passes. A slower pass runs only if the earlier ones found little.
import { SHORT_LIST } from '../../../limits.js';
import type { Layout } from '../../../rows/table.js';
import { NGRAM_SIZE } from '../../../words/infix-index.js';
import type { Query } from '../query.js';
import { synonymsFor } from './rewrite/synonyms.js';
import { QueryRelaxer } from './rewrite/query-relaxer.js';
import type { QueryRewrite } from './pattern.js';
import { QueryRewriter } from './rewrite/query-rewriter.js';
import type { Vocabulary } from './rewrite/vocabulary.js';

/** Typos add rows only while fewer rows than this match without them. */
export const FEW_MATCHES = 5;
/** In a list this long, the slower rewrites are skipped once there is an exact match. */
const LONG_LIST = 100_000;
const INFIX_SIZE_IN_LONG_LIST = 8;
/** Longer text is a paste, not typing. */
const MAX_WORDS = 12;

/** For each later pass, the cost of a match that is good enough to skip it. */
const GOOD_ENOUGH = { twoTypos: 80, droppedWords: 140, threeTypos: 200 };

/** What has been found so far. */
export interface MatchSummary {
  /** The number of rows that match exactly, or through an abbreviation or a synonym. */
  exact: number;
  /** Whether the query is the whole name of one of them. */
  hasEqual: boolean;
  /** Whether a label starts with it, so that it is likely typed rightly. */
  hasStart: boolean;
  /** The number of the other rows. */
  fuzzy: number;
  /** The lowest cost among those; Infinity if there is none. */
  cheapest: number;
}

export const allowsFuzzy = ({ terms, text }: Query) =>
  terms.length > 0 && terms.length <= MAX_WORDS && !text.isSymbols;

export class FuzzyPasses {
  private readonly rewriter: QueryRewriter;
  private readonly isShort: boolean;
  private readonly hasCodes: boolean;
  /** What is tried however many rows match exactly. */
  readonly always: QueryRewrite[];

  constructor(
    private readonly query: Query,
    { synonyms, search }: Layout,
    private readonly listSize: number,
    vocabulary: Vocabulary,
  ) {
    const rewriter = new QueryRewriter(query.words, synonymsFor(synonyms), vocabulary);
    this.rewriter = rewriter;
    this.isShort = listSize <= SHORT_LIST;
    this.hasCodes = search.length > 0;
    this.always = rewriter.equivalent();
    if (this.hasCodes) this.always.push(...rewriter.equivalentCode());
    if (this.isShort) {
      this.always.push(
        ...rewriter.halfTypedEquivalent(),
        ...rewriter.initials(false),
        ...rewriter.infix(),
      );
    }
  }

  /** `attempt` matches some rewrites, and `summary` tells what has been found so far. */
  run(attempt: (rewrites: QueryRewrite[]) => void, summary: () => MatchSummary): void {
    const { rewriter } = this;
    attempt(this.always);
    const found = summary();
    if (found.exact < FEW_MATCHES) attempt(this.oneTypoPass(found));
    if (found.exact > 0) return;

    // A single good match is not enough to skip this pass, as the next best may have two typos.
    const { cheapest, fuzzy } = summary();
    if (cheapest > GOOD_ENOUGH.twoTypos || fuzzy < FEW_MATCHES) attempt(rewriter.twoTypos());
    if (summary().cheapest <= GOOD_ENOUGH.droppedWords) return;
    const relaxer = new QueryRelaxer(rewriter);
    attempt([
      ...(this.hasCodes ? relaxer.codes(this.query.typed) : []),
      ...relaxer.droppedWords(!this.isShort),
    ]);
    if (summary().cheapest > GOOD_ENOUGH.threeTypos) attempt(rewriter.threeTypos());
    if (summary().cheapest > GOOD_ENOUGH.threeTypos) attempt(relaxer.lastResort());
  }

  private oneTypoPass({ exact, hasEqual, hasStart }: MatchSummary): QueryRewrite[] {
    const { rewriter, isShort } = this;
    const isLong = this.listSize > LONG_LIST;
    const savesWork = exact > 0 && isLong;
    // In a long list, a few letters by themselves are always the initials of something.
    const isOneWord = this.query.terms.length === 1;
    const allowsSpareLetter = !isOneWord || (exact === 0 && !isLong);
    const skipsInitials = (hasStart && (isShort || isLong)) || (savesWork && isOneWord);
    // In a short list, an exact match is probably the one meant. So `cub` gets no typos once it has
    // found Cuba, and `cuba` is not taken for a misspelt start of Curaçao.
    const lettersForPrefixTypo = !isShort || exact === 0 ? 3 : hasEqual ? Infinity : 4;
    const infixSize = isShort ? Infinity : savesWork ? INFIX_SIZE_IN_LONG_LIST : NGRAM_SIZE;
    return [
      ...rewriter.oneTypo({ lettersForPrefixTypo, infixSize, limitsFirstLetter: savesWork }),
      ...rewriter.splitOrJoined(),
      ...rewriter.repeatedLetters(),
      ...(isShort ? [] : rewriter.halfTypedEquivalent()),
      ...(skipsInitials ? [] : rewriter.initials(allowsSpareLetter)),
    ];
  }
}
