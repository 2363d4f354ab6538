import { hasBit, type BitSet } from '../../../base/bit-set.js';
import type { ByteList } from '../../../base/bytes.js';
import type { IntList } from '../../../base/int-list.js';
import { decodeText } from '../../../base/utf8.js';
import { ALIAS, LABEL, SPELLED_OUT } from '../../../rows/records.js';
import { requirementOf, type Requirement } from '../candidates.js';
import type { Segment } from '../../../segment.js';
import { Folded } from '../../../text/folded.js';
import { ONLY_WORD, PLACE_BITS, PLACE_MASK, type Span } from '../../../words/lexicon.js';
import { WORK, type Budget } from './budget.js';
import { COSTS, costOfName } from './costs.js';
import { fit } from './fit.js';
import { FuzzyNames } from './fuzzy-names.js';
import { findPatternWords, forEachCut, type PatternWords } from './pattern-words.js';
import type { Pattern, Reading } from './pattern.js';

/** More candidates than this are not read one by one, and all get one cost. */
const MAX_READ = 1024;
/** Reading a name takes as long as scanning this many postings. */
const POSTINGS_PER_NAME = 400;

const text = new Folded();

/** Tries readings of one query on one segment, and leaves what they match in `names`. */
export class FuzzyMatcher {
  readonly names: FuzzyNames;
  private readonly known = new Map<Pattern, PatternWords>();

  constructor(
    private readonly segment: Segment,
    readonly allowed: BitSet | undefined,
    private readonly budget: Budget,
  ) {
    this.names = new FuzzyNames(segment.records);
  }

  try(reading: Reading): void {
    const { patterns, accepts } = reading;
    const split = patterns.find(({ pieces }) => pieces > 1);
    if (patterns.length === 1 && !split && !accepts) return this.addEveryName(reading);

    const requirements = this.requirementsOf(reading, split);
    if (!requirements) return;
    if (!split) return this.addNamesThatMeet(requirements, reading);
    forEachCut(split, this.segment, (words, isComplete) => {
      const pieces = words.map((word) => this.sieved(this.requirement([word]), word.bytes));
      if (isComplete) this.addNamesThatMeet([...requirements, ...pieces], reading);
      return isComplete || this.narrow([...requirements, ...pieces]) > 0;
    });
  }

  private wordsOf(pattern: Pattern): PatternWords {
    const { known, segment, budget } = this;
    if (!known.has(pattern)) known.set(pattern, findPatternWords(pattern, segment, budget));
    return known.get(pattern)!;
  }

  /** With one pattern, a posting tells all that the text would. */
  private addEveryName(reading: Reading): void {
    const { spans, inside } = this.wordsOf(reading.patterns[0]);
    for (const span of spans) this.addPostings(span, reading, span.cost, true);
    for (const span of inside) this.addPostings(span, reading, COSTS.inside, false);
  }

  private addPostings(span: Span, reading: Reading, cost: number, takesWord: boolean): void {
    const { lexicon, records } = this.segment;
    const [from, to] = [lexicon.firstPosting(span.from), lexicon.firstPosting(span.to)];
    if (!this.budget.spend(WORK.lookUp + (to - from) * WORK.listedName)) return;
    for (let i = from, lastKind = -1, list; i < to; i++) {
      const name = lexicon.postings[i] >> PLACE_BITS;
      const source = records.sourceOf(name);
      const isCovered = takesWord && (lexicon.postings[i] & PLACE_MASK) === ONLY_WORD;
      const kind = source * 2 + Number(isCovered);
      if (!list || kind !== lastKind) {
        list = this.names.listFor(
          reading,
          source,
          reading.cost + cost + costOfName(source, isCovered, reading.hasDropped),
        );
      }
      lastKind = kind;
      list.push(name);
    }
  }

  /** What the postings can tell of a match, the `split` pattern aside. Undefined if there is none. */
  private requirementsOf(reading: Reading, split: Pattern | undefined): Requirement[] | undefined {
    const { records, trie } = this.segment;
    const requirements = [];
    const inName: Span[] = [];
    const ownWords: Span[][] = [];
    for (const pattern of reading.patterns) {
      if (pattern === split) continue;
      const { spans, inside } = this.wordsOf(pattern);
      const detail = records.layout.detail ? [trie.findInDetails(pattern.bytes)] : [];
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
    if (reading.needs) requirements.push(this.requirement(this.wordsOf(reading.needs).spans));
    if (records.layout.detail && !split) requirements.push(this.requirement(inName));
    return requirements;
  }

  private requirement(spans: Span[], need = 1): Requirement {
    this.budget.spend(spans.length * WORK.lookUp);
    return requirementOf(this.segment.lexicon, spans, need);
  }

  private sieved(requirement: Requirement, word: ByteList): Requirement {
    requirement.sieve = this.segment.trie.namesWithInitial(word);
    return requirement;
  }

  /** Leaves the candidates that meet the requirements, or so few that reading them is quicker. */
  private narrow(requirements: Requirement[]): number {
    const { candidates } = this.segment.matcher;
    const [rarest, ...others] = requirements.sort((a, b) => a.size - b.size);
    const canAfford = ({ size }: Requirement) =>
      this.budget.spend(WORK.lookUp + size * WORK.posting);
    if (!canAfford(rarest)) return 0;
    candidates.start(rarest, undefined);
    for (const { sieve } of others) if (sieve) candidates.sift(sieve);
    for (const requirement of others) {
      const { length } = candidates.names;
      if (length <= MAX_READ && length * POSTINGS_PER_NAME <= requirement.size) break;
      if (!canAfford(requirement)) return 0;
      candidates.require(requirement);
    }
    return candidates.names.length;
  }

  private addNamesThatMeet(requirements: Requirement[], reading: Reading): void {
    if (this.narrow(requirements) === 0) return;
    const { allowed, segment } = this;
    const { candidates } = segment.matcher;
    // Only the text can tell whether pieces are neighbours, or a name passes the reading's test.
    const needsText = reading.accepts ?? reading.patterns.some(({ pieces }) => pieces > 1);
    if (!this.budget.spend(candidates.names.length * WORK.listedName)) return;
    if (candidates.names.length > MAX_READ) candidates.sort();
    if (allowed || candidates.names.length <= MAX_READ) {
      candidates.keep((name) => !allowed || hasBit(allowed, segment.records.ownerOf(name)));
    }
    const { values, length } = candidates.names;
    if (length > MAX_READ && !needsText) return this.addUnread(candidates.names, reading);
    for (let i = 0; i < length && this.addIfFits(values[i], reading);) i++;
  }

  private addUnread({ values, length }: IntList, reading: Reading): void {
    const lists = [LABEL, SPELLED_OUT, ALIAS].map((source) => {
      const cost = reading.cost + COSTS.typo + costOfName(source, false, reading.hasDropped);
      return this.names.listFor(reading, source, cost);
    });
    const { records } = this.segment;
    lists[LABEL].reserve(length);
    for (let i = 0; i < length; i++) lists[records.sourceOf(values[i])].push(values[i]);
  }

  /** Says whether there was any budget left to read the name. */
  private addIfFits(name: number, reading: Reading): boolean {
    const { records } = this.segment;
    if (this.budget.isSpent) return false;
    records.foldRow(name, text);
    this.budget.spend(WORK.name + text.length * reading.patterns.length * WORK.byteOfName);
    if (reading.accepts) {
      const { bytes, start, end } = records.nameText(name);
      if (!reading.accepts(decodeText(bytes, start, end))) return true;
    }
    const source = records.sourceOf(name);
    const found = fit(reading, text, source);
    if (found) {
      const usesDetail = found.marks.some(({ word }) => word >= text.searchedWords);
      this.names.listFor(reading, source, found.cost, usesDetail).push(name);
    }
    return true;
  }
}
