import { hasBit, type BitSet } from '../../../base/bit-set.js';
import type { ByteList } from '../../../base/bytes.js';
import type { IntList } from '../../../base/int-list.js';
import { decodeText, toBytes, toText } from '../../../base/utf8.js';
import { ALIAS, LABEL, SPELLED_OUT } from '../../../rows/records.js';
import { Candidates, requirementOf, type Limits, type Requirement } from '../candidates.js';
import type { Segment } from '../../../segment.js';
import { Folded } from '../../../text/folded.js';
import { LATER_WORD, ONLY_WORD, PLACE_BITS, PLACE_MASK } from '../../../words/lexicon.js';
import type { Span } from '../../../words/lexicon.js';
import { matchCodes } from '../exact/codes.js';
import { Matches } from '../matches.js';
import { WORK, type Budget } from './budget.js';
import { COSTS, costOfName } from './costs.js';
import { fit } from './alignment.js';
import { FuzzyMatches } from './fuzzy-matches.js';
import { findPatternWords, forEachCut, type PatternWords } from './expand-pattern.js';
import { isRequired, type Pattern, type Reading } from './pattern.js';
import { sumOf } from './rewrite/query-words.js';

/** More candidates than this are not read one by one, and all get one cost. */
const MAX_READ = 1024;

const text = new Folded();

const spansWords = ({ pieces, isInitials }: Pattern) => pieces > 1 || isInitials;

/** Only the text can tell whether words are neighbours, or a name passes the reading's test. */
const needsText = ({ accepts, patterns, dropCosts }: Reading) =>
  !!accepts || patterns.some((one) => spansWords(one) || (one.hasDigit && !!dropCosts));

/** Tries readings of one query on one segment. */
export class FuzzyMatcher {
  private readonly candidates: Candidates;
  private readonly limits: Limits;
  private readonly known = new Map<Pattern, PatternWords>();

  constructor(
    private readonly segment: Segment,
    private readonly allowed: BitSet | undefined,
    private readonly budget: Budget,
  ) {
    this.candidates = new Candidates(segment.lexicon.postings, segment.marks);
    this.limits = {
      mostToRead: MAX_READ,
      mayScan: (postings) => budget.spend(WORK.lookUp + postings * WORK.posting),
    };
  }

  match(reading: Reading): FuzzyMatches {
    const found = new FuzzyMatches(this.segment.records, reading);
    const { patterns } = reading;
    if (reading.isCode) this.addCodes(found);
    else if (patterns.length === 1 && !needsText(reading)) this.addEveryName(found);
    else this.addCandidates(found);
    return found;
  }

  private addCandidates(found: FuzzyMatches): void {
    const split = found.reading.patterns.find(({ pieces }) => pieces > 1);
    const requirements = this.requirementsOf(found.reading, split);
    if (!requirements) return;
    if (!split) return this.addNamesThatMeet(requirements, found);
    forEachCut(split, this.segment, (words, isComplete) => {
      const pieces = words.map((word) => this.sieved(this.requirement([word]), word.bytes));
      if (isComplete) this.addNamesThatMeet([...requirements, ...pieces], found);
      return isComplete || this.findCandidates([...requirements, ...pieces]) > 0;
    });
  }

  private wordsOf(pattern: Pattern): PatternWords {
    const { known, segment, budget } = this;
    if (!known.has(pattern)) known.set(pattern, findPatternWords(pattern, segment, budget));
    return known.get(pattern)!;
  }

  private addCodes(found: FuzzyMatches): void {
    const { lexicon, records, trie } = this.segment;
    const { patterns, cost } = found.reading;
    const codes = new Matches(records);
    for (const word of [patterns[0].bytes, ...patterns[0].equivalents]) {
      matchCodes(codes, lexicon, word, [lexicon.wholeWord(word, trie.find(word))]);
    }
    const list = found.listFor(LABEL, { cost, usesDetail: false });
    for (const { names } of codes.lists)
      for (const name of (names as IntList).view()) list.push(name);
  }

  /** With one pattern, a posting tells all that the text would. */
  private addEveryName(found: FuzzyMatches): void {
    const [pattern] = found.reading.patterns;
    const { spans, inside } = this.wordsOf(pattern);
    for (const span of spans) this.addPostings(span, found, span.cost, true);
    for (const span of inside) this.addPostings(span, found, pattern.insideCost!, false);
  }

  private addPostings(span: Span, found: FuzzyMatches, cost: number, takesWord: boolean): void {
    const { lexicon, records } = this.segment;
    const { reading } = found;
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
          reading.cost +
          cost +
          costOfName(source, takesWord && place === ONLY_WORD) +
          (place === LATER_WORD ? COSTS.laterWord : 0),
        usesDetail: false,
      }));
      list.push(name);
    }
  }

  /** What the postings can tell of a match, the `split` pattern aside. Undefined if there is none. */
  private requirementsOf(reading: Reading, split: Pattern | undefined): Requirement[] | undefined {
    const { records } = this.segment;
    const { patterns, needs } = reading;
    const requirements = [];
    const inName: Span[] = [];
    const ownWords: Span[][] = [];
    for (const pattern of patterns.filter((_, i) => isRequired(reading, i))) {
      if (pattern.isInitials) requirements.push(...this.initialsOf(pattern, patterns.length > 1));
      if (pattern.isInitials || pattern === split) continue;
      const { spans, inside, detail } = this.wordsOf(pattern);
      const all = [...spans, ...inside, ...detail];
      const own = this.requirement(all);
      if (own.size === 0) return undefined;
      const startsAsTyped =
        !pattern.automaton && all.length === spans.length && pattern.equivalents.length === 0;
      requirements.push(startsAsTyped ? this.sieved(own, pattern.bytes) : own);
      for (const span of all.slice(0, all.length - detail.length)) inName.push(span);
      if (inside.length > 0) continue;
      // Two patterns that could take the same word need two between them.
      for (const other of ownWords) {
        const either = this.requirement([...all, ...other], 2);
        if (either.size < own.size + this.requirement(other).size) requirements.push(either);
      }
      ownWords.push(all);
    }
    if (needs) {
      const { spans, detail } = this.wordsOf(needs);
      // The first of the detail's is for a half-typed word.
      requirements.push(this.requirement([...spans, ...detail.slice(1)]));
    }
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
      const need = letters.filter((other) => other === letter).length;
      if (mayBeInDetail && records.layout.detail)
        return this.requirement([trie.find(start), trie.findInDetails(start)], need);
      return this.sieved(this.requirement([trie.find(start)], need), start);
    });
  }

  private requirement(spans: Span[], need = 1): Requirement {
    this.budget.spend(spans.length * WORK.lookUp);
    return requirementOf(this.segment.lexicon, spans, need);
  }

  private sieved(requirement: Requirement, word: ByteList): Requirement {
    requirement.sieve = this.segment.trie.namesWithInitial(word);
    return requirement;
  }

  private findCandidates(requirements: Requirement[]): number {
    this.candidates.find(requirements, this.limits);
    return this.candidates.names.length;
  }

  private addNamesThatMeet(requirements: Requirement[], found: FuzzyMatches): void {
    if (this.findCandidates(requirements) === 0) return;
    const { allowed, segment, candidates } = this;
    const { reading } = found;
    if (!this.budget.spend(candidates.names.length * WORK.listedName)) return;
    if (candidates.names.length > MAX_READ) candidates.sort();
    if (allowed || candidates.names.length <= MAX_READ) {
      candidates.keep((name) => !allowed || hasBit(allowed, segment.records.ownerOf(name)));
    }
    const { values, length } = candidates.names;
    if (length > MAX_READ && !needsText(reading)) return this.addUnread(candidates.names, found);
    for (let i = 0; i < length && this.addIfFits(values[i], found);) i++;
  }

  private addUnread({ values, length }: IntList, found: FuzzyMatches): void {
    const { reading } = found;
    const { dropCosts } = reading;
    const ofDropping = dropCosts ? COSTS.restAfterDropping + sumOf(dropCosts.filter(isFinite)) : 0;
    const lists = [LABEL, SPELLED_OUT, ALIAS].map((source) => {
      const cost = reading.cost + COSTS.typo + costOfName(source, false) + ofDropping;
      return found.listFor(source, { cost, usesDetail: false });
    });
    const { records } = this.segment;
    lists[LABEL].reserve(length);
    for (let i = 0; i < length; i++) lists[records.sourceOf(values[i])].push(values[i]);
  }

  /** Says whether there was any budget left to read the name. */
  private addIfFits(name: number, found: FuzzyMatches): boolean {
    const { reading } = found;
    const { records } = this.segment;
    if (this.budget.isSpent) return false;
    records.foldRow(name, text);
    this.budget.spend(WORK.name + text.length * reading.patterns.length * WORK.byteOfName);
    if (reading.accepts && !reading.accepts(toText(records.nameText(name)))) return true;
    const source = records.sourceOf(name);
    const best = fit(reading, text, source);
    if (best) found.listFor(source, best).push(name);
    return true;
  }
}
