import { hasBit, type BitSet } from '../../../base/bit-set.js';
import type { ByteList } from '../../../base/bytes.js';
import type { IntList } from '../../../base/int-list.js';
import { decodeText, toBytes, toText } from '../../../base/utf8.js';
import { ALIAS, LABEL, SPELLED_OUT } from '../../../rows/records.js';
import { Candidates, requirementOf, type Limits, type Requirement } from '../candidates.js';
import type { Segment } from '../../../segment.js';
import { Folded } from '../../../text/folded.js';
import { LATER_WORD, ONLY_WORD, PLACE_BITS, PLACE_MASK } from '../../../words/lexicon.js';
import type { WordSpan } from '../../../words/lexicon.js';
import { matchCodes } from '../exact/codes.js';
import { Matches } from '../matches.js';
import { WORK, type Budget } from './budget.js';
import { COSTS, costOfName } from './costs.js';
import { alignRewrite } from './alignment.js';
import { FuzzyMatches } from './fuzzy-matches.js';
import { expandPattern, forEachSplit, type Expansion } from './expand-pattern.js';
import { isRequired, type Pattern, type QueryRewrite } from './pattern.js';
import { sumOf } from './rewrite/query-words.js';

/** More candidates than this are not read one by one, and all get one cost. */
const MAX_READ = 1024;

const text = new Folded();

const spansWords = ({ pieces, isInitials }: Pattern) => pieces > 1 || isInitials;

/** Postings cannot tell whether words are neighbours, or whether a name passes `accepts`. */
const needsText = ({ accepts, patterns, dropCosts }: QueryRewrite) =>
  !!accepts || patterns.some((one) => spansWords(one) || (one.hasDigit && !!dropCosts));

/**
 * Runs the rewrites of one query on one segment: postings give candidates, and their text gives the
 * cost.
 */
export class FuzzyMatcher {
  private readonly candidates: Candidates;
  private readonly limits: Limits;
  private readonly expansions = new Map<Pattern, Expansion>();

  constructor(
    private readonly segment: Segment,
    private readonly allowed: BitSet | undefined,
    private readonly budget: Budget,
  ) {
    this.candidates = new Candidates(segment.lexicon.postings, segment.scratch);
    this.limits = {
      mostToRead: MAX_READ,
      mayScan: (postings) => budget.spend(WORK.lookUp + postings * WORK.posting),
    };
  }

  match(rewrite: QueryRewrite): FuzzyMatches {
    const found = new FuzzyMatches(this.segment.records, rewrite);
    const { patterns } = rewrite;
    if (rewrite.isCode) this.addCodes(found);
    else if (patterns.length === 1 && !needsText(rewrite)) this.addFromPostings(found);
    else this.addCandidates(found);
    return found;
  }

  private addCandidates(found: FuzzyMatches): void {
    const split = found.rewrite.patterns.find(({ pieces }) => pieces > 1);
    const requirements = this.requirementsOf(found.rewrite, split);
    if (!requirements) return;
    if (!split) return this.addNamesThatMeet(requirements, found);
    forEachSplit(split, this.segment, (words, isComplete) => {
      const pieces = words.map((word) => this.withPrefilter(this.requirement([word]), word.bytes));
      if (isComplete) this.addNamesThatMeet([...requirements, ...pieces], found);
      return isComplete || this.findCandidates([...requirements, ...pieces]) > 0;
    });
  }

  private expansionOf(pattern: Pattern): Expansion {
    const { expansions, segment, budget } = this;
    if (!expansions.has(pattern)) expansions.set(pattern, expandPattern(pattern, segment, budget));
    return expansions.get(pattern)!;
  }

  private addCodes(found: FuzzyMatches): void {
    const { lexicon, records, trie } = this.segment;
    const { patterns, cost } = found.rewrite;
    const codes = new Matches(records);
    for (const word of [patterns[0].bytes, ...patterns[0].equivalents]) {
      matchCodes(codes, lexicon, word, [lexicon.wholeWord(word, trie.find(word))]);
    }
    const list = found.listFor(LABEL, { cost, usesDetail: false });
    for (const { names } of codes.lists)
      for (const name of (names as IntList).view()) list.push(name);
  }

  /** With one pattern, a posting gives the cost, so no text is read. */
  private addFromPostings(found: FuzzyMatches): void {
    const [pattern] = found.rewrite.patterns;
    const { spans, infix } = this.expansionOf(pattern);
    for (const span of spans) this.addPostings(span, found, span.cost, true);
    for (const span of infix) this.addPostings(span, found, pattern.infixCost!, false);
  }

  private addPostings(span: WordSpan, found: FuzzyMatches, cost: number, takesWord: boolean): void {
    const { lexicon, records } = this.segment;
    const { rewrite } = found;
    const postings = lexicon.postingsOf(span);
    if (!this.budget.spend(WORK.lookUp + postings.length * WORK.listedName)) return;
    // By source, and by the word's place in the name.
    const lists: (IntList | undefined)[] = [];
    for (let i = 0; i < postings.length; i++) {
      const name = postings[i] >> PLACE_BITS;
      const source = records.sourceOf(name);
      const place = postings[i] & PLACE_MASK;
      const list = (lists[(source << PLACE_BITS) | place] ??= found.listFor(source, {
        cost:
          rewrite.cost +
          cost +
          costOfName(source, takesWord && place === ONLY_WORD) +
          (place === LATER_WORD ? COSTS.laterWord : 0),
        usesDetail: false,
      }));
      list.push(name);
    }
  }

  /**
   * What a match requires of the postings, leaving out the `split` pattern. Undefined if nothing
   * can match.
   */
  private requirementsOf(
    rewrite: QueryRewrite,
    split: Pattern | undefined,
  ): Requirement[] | undefined {
    const { records } = this.segment;
    const { patterns, mustHave } = rewrite;
    const requirements = [];
    const inName: WordSpan[] = [];
    const ownWords: WordSpan[][] = [];
    for (const pattern of patterns.filter((_, i) => isRequired(rewrite, i))) {
      if (pattern.isInitials) requirements.push(...this.initialsOf(pattern, patterns.length > 1));
      if (pattern.isInitials || pattern === split) continue;
      const { spans, infix, detail } = this.expansionOf(pattern);
      const all = [...spans, ...infix, ...detail];
      const own = this.requirement(all);
      if (own.size === 0) return undefined;
      const startsAsTyped =
        !pattern.automaton && all.length === spans.length && pattern.equivalents.length === 0;
      requirements.push(startsAsTyped ? this.withPrefilter(own, pattern.bytes) : own);
      for (const span of all.slice(0, all.length - detail.length)) inName.push(span);
      if (infix.length > 0) continue;
      // Two patterns that could take the same word need two between them.
      for (const other of ownWords) {
        const either = this.requirement([...all, ...other], 2);
        if (either.size < own.size + this.requirement(other).size) requirements.push(either);
      }
      ownWords.push(all);
    }
    if (mustHave) {
      const { spans, detail } = this.expansionOf(mustHave);
      // `detail[0]` is the prefix match, and only whole words count here.
      requirements.push(this.requirement([...spans, ...detail.slice(1)]));
    }
    // Some pattern must match outside the detail.
    if (records.layout.detail && !patterns.some(spansWords))
      requirements.push(this.requirement(inName));
    return requirements;
  }

  private initialsOf({ bytes, hasSpareLetter }: Pattern, mayBeInDetail: boolean): Requirement[] {
    const { trie, records } = this.segment;
    const letters = [...decodeText(bytes.bytes, 0, bytes.length)];
    if (hasSpareLetter) letters.pop();
    return letters.map((letter) => {
      const start = toBytes(letter);
      const minCount = letters.filter((other) => other === letter).length;
      if (mayBeInDetail && records.layout.detail)
        return this.requirement([trie.find(start), trie.findInDetails(start)], minCount);
      return this.withPrefilter(this.requirement([trie.find(start)], minCount), start);
    });
  }

  private requirement(spans: WordSpan[], minCount = 1): Requirement {
    this.budget.spend(spans.length * WORK.lookUp);
    return requirementOf(this.segment.lexicon, spans, minCount);
  }

  private withPrefilter(requirement: Requirement, word: ByteList): Requirement {
    requirement.prefilter = this.segment.trie.namesWithInitial(word);
    return requirement;
  }

  private findCandidates(requirements: Requirement[]): number {
    this.candidates.find(requirements, this.limits);
    return this.candidates.names.length;
  }

  private addNamesThatMeet(requirements: Requirement[], found: FuzzyMatches): void {
    if (this.findCandidates(requirements) === 0) return;
    const { allowed, segment, candidates } = this;
    const { rewrite } = found;
    if (!this.budget.spend(candidates.names.length * WORK.listedName)) return;
    if (candidates.names.length > MAX_READ) candidates.sort();
    if (allowed || candidates.names.length <= MAX_READ) {
      candidates.keep((name) => !allowed || hasBit(allowed, segment.records.ownerOf(name)));
    }
    const { values, length } = candidates.names;
    if (length > MAX_READ && !needsText(rewrite)) return this.addUnread(candidates.names, found);
    for (let i = 0; i < length && this.addIfAligns(values[i], found);) i++;
  }

  private addUnread({ values, length }: IntList, found: FuzzyMatches): void {
    const { rewrite } = found;
    const { dropCosts } = rewrite;
    const ofDropping = dropCosts ? COSTS.restAfterDropping + sumOf(dropCosts.filter(isFinite)) : 0;
    const lists = [LABEL, SPELLED_OUT, ALIAS].map((source) => {
      const cost = rewrite.cost + COSTS.typo + costOfName(source, false) + ofDropping;
      return found.listFor(source, { cost, usesDetail: false });
    });
    const { records } = this.segment;
    lists[LABEL].reserve(length);
    for (let i = 0; i < length; i++) lists[records.sourceOf(values[i])].push(values[i]);
  }

  /** Returns false once the budget is spent. */
  private addIfAligns(name: number, found: FuzzyMatches): boolean {
    const { rewrite } = found;
    const { records } = this.segment;
    if (this.budget.isSpent) return false;
    records.foldRow(name, text);
    this.budget.spend(WORK.name + text.length * rewrite.patterns.length * WORK.byteOfName);
    if (rewrite.accepts && !rewrite.accepts(toText(records.nameText(name)))) return true;
    const source = records.sourceOf(name);
    const best = alignRewrite(rewrite, text, source);
    if (best) found.listFor(source, best).push(name);
    return true;
  }
}
