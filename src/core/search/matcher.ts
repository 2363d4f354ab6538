import { bisect, gallop } from '../base/bisect.js';
import type { BitSet } from '../base/bit-set.js';
import { compareBytes, startsWith } from '../base/bytes.js';
import { charSize } from '../base/utf8.js';
import type { Records } from '../rows/records.js';
import { Folded } from '../text/folded.js';
import { align } from './align.js';
import { Candidates, type Requirement } from './candidates.js';
import { GradedNames } from './graded-names.js';
import { LATER_WORD, PLACE_BITS, PLACE_MASK, type Lexicon, type Span } from '../words/lexicon.js';
import type { Query, Term } from './query.js';
import { EQUAL, GRADES, OTHER, STARTS, TYPO } from './ranking.js';
import { NO_NODE, type Found, type Trie } from '../words/trie.js';
import { spansWithinOneTypo } from './typos.js';

/** Reading and folding one name takes about as long as scanning this many postings. */
const POSTINGS_PER_NAME = 250;

const text = new Folded();

/** Finds the matches in one segment, and leaves them in `names`. */
export class Matcher {
  readonly names: GradedNames;
  private readonly candidates: Candidates;
  // The last query's words and where they were found, for a query that extends it.
  private lastTerms: Term[] = [];
  private readonly found: Found[] = [];
  /** Whether `candidates` holds every name that the last query matched. */
  private hasLastNames = false;

  constructor(
    private readonly records: Records,
    private readonly lexicon: Lexicon,
    private readonly trie: Trie,
  ) {
    this.names = new GradedNames(records);
    this.candidates = new Candidates(lexicon.postings, records.nameCount);
  }

  /**
   * Returns the number of allowed records that match, and leaves at least the best `wanted` of them
   * in `names`. The trie knows of removals, but not of filters.
   */
  match(query: Query, allowed: BitSet | undefined, isFiltered: boolean, wanted: number): number {
    const { terms } = query;
    const known =
      this.hasLastNames && isExtension(terms, this.lastTerms) ? this.lastTerms : undefined;
    this.hasLastNames = false;
    if (!this.locate(terms)) return 0;

    if (terms.length > 1) {
      const requirements = [];
      for (let i = 0; i < terms.length; i++) {
        const { bytes, need } = terms[i];
        const isMet = known?.[i]?.bytes.length === bytes.length && known[i].need === need;
        if (!isMet) requirements.push(this.requirement(terms[i], [this.found[i]], need));
      }
      this.intersect(query, requirements, !known, false);
      if (this.addCandidates(OTHER) > 0) this.addNamesStartingWith(query);
      this.hasLastNames = this.candidates.trim();
    } else {
      const [found] = this.found;
      if (!isFiltered && this.takeFromTrie(found.node, allowed, wanted)) {
        return this.trie.data.totals[found.node];
      }
      this.names.addPrefix(this.lexicon, terms[0].bytes, found);
    }
    return this.names.settle(allowed, wanted);
  }

  /** Adds the matches with typos to those of the last `match`, and returns the new total. */
  matchWithTypos(query: Query, allowed: BitSet | undefined, wanted: number): number {
    const spans = query.terms.map(({ bytes, isCorrectable }, i) =>
      isCorrectable ? spansWithinOneTypo(bytes, this.trie, this.lexicon) : [this.found[i]],
    );
    // Where two terms could take the same word, only the text can tell whether each has its own.
    const compete = spans.some((own, i) => spans.slice(0, i).some((other) => overlap(own, other)));
    const requirements = query.terms.map((term, i) => this.requirement(term, spans[i], 1));
    this.intersect(query, requirements, true, compete);
    this.addCandidates(TYPO);
    this.candidates.trim();
    this.hasLastNames = false;
    return this.names.settle(allowed, wanted);
  }

  /** Says whether every term starts some word. */
  private locate(terms: Term[]): boolean {
    const { lastTerms, found, trie } = this;
    let isPossible = terms.length > 0;
    for (let i = 0; i < terms.length; i++) {
      const { bytes } = terms[i];
      const extendsLast = i < lastTerms.length && startsWith(bytes, lastTerms[i].bytes);
      found[i] = extendsLast
        ? trie.find(bytes, found[i], lastTerms[i].bytes.length)
        : trie.find(bytes);
      isPossible &&= found[i].from < found[i].to;
    }
    this.lastTerms = terms;
    return isPossible;
  }

  /** Fails for a deep page, and when removals have left too few of the node's best. */
  private takeFromTrie(node: number, allowed: BitSet | undefined, wanted: number): boolean {
    const { names, trie } = this;
    if (node === NO_NODE) return false;
    trie.addBest(node, names);
    const known = names.settle(allowed, wanted);
    if (known === trie.data.totals[node]) return true;
    // Weights may lift the best match that is not an equal label, so that one must be there too.
    const passesEquals =
      this.records.layout.weight === undefined ||
      names.lists.some((list, i) => list.length > 0 && GRADES[i].tier > 0);
    if (known >= wanted && passesEquals) return true;
    names.clear();
    return false;
  }

  private requirement({ bytes, isCorrectable }: Term, spans: Span[], need: number): Requirement {
    const ranges = [];
    let size = 0;
    for (const span of spans) {
      const [from, to] = [this.lexicon.firstPosting(span.from), this.lexicon.firstPosting(span.to)];
      ranges.push(from, to);
      size += to - from;
    }
    const sieve = isCorrectable ? undefined : this.trie.namesWithInitial(bytes);
    const isOneLetter = bytes.length === charSize(bytes.bytes[0]);
    return { ranges, size, need, sieve, isSieveExact: !!sieve && isOneLetter && need === 1 };
  }

  /**
   * Leaves the candidates that meet every requirement, starting `afresh` or from those it has.
   * With `check`, each is also checked against its text.
   */
  private intersect(query: Query, all: Requirement[], afresh: boolean, check: boolean): void {
    const { candidates, records } = this;
    all.sort((a, b) => a.size - b.size);
    const rest = all.filter((one, i) => (i === 0 ? !afresh : !isRepeat(one, all[i - 1])));
    if (afresh) candidates.start(all[0], rest[0]?.sieve);
    for (let i = afresh ? 1 : 0; i < rest.length; i++) {
      const { sieve } = rest[i];
      if (sieve) candidates.sift(sieve);
    }
    for (const requirement of rest) {
      if (requirement.isSieveExact) continue;
      const isFew = candidates.names.length * POSTINGS_PER_NAME <= requirement.size;
      if (isFew) check = true;
      else candidates.require(requirement);
    }
    if (check)
      candidates.keep((name) => align(query, records.foldWords(name, text), query.hasTypos));
  }

  private addCandidates(match: number): number {
    const { values, length } = this.candidates.names;
    for (let i = 0; i < length; i++) this.names.add(values[i], match);
    return length;
  }

  /** They lie side by side among the postings of the first word, which are in text order. */
  private addNamesStartingWith(query: Query): void {
    const { lexicon, records } = this;
    const { postings } = lexicon;
    const startsName = (i: number) => (postings[i] & PLACE_MASK) !== LATER_WORD;
    const nameAt = (i: number) => records.foldName(postings[i] >> PLACE_BITS, text);

    const first = lexicon.firstPosting(this.found[0].from);
    const end = bisect(
      first,
      lexicon.endOfWholeWord(query.terms[0].bytes, this.found[0]),
      startsName,
    );
    const from = bisect(first, end, (i) => compareBytes(nameAt(i), query.text) < 0);
    const to = gallop(from, end, (i) => startsWith(nameAt(i), query.text));
    const equalEnd = gallop(from, to, (i) => nameAt(i).length === query.text.length);
    for (let i = from; i < to; i++) {
      this.names.add(postings[i] >> PLACE_BITS, i < equalEnd ? EQUAL : STARTS);
    }
  }
}

/** Whatever matches `terms` then matches `earlier` too. */
function isExtension(terms: Term[], earlier: Term[]): boolean {
  return earlier.every(({ bytes }, i) => i < terms.length && startsWith(terms[i].bytes, bytes));
}

function overlap(a: Span[], b: Span[]): boolean {
  return a.some((one) => b.some((other) => one.from < other.to && other.from < one.to));
}

function isRepeat(a: Requirement, b: Requirement): boolean {
  const sameRanges = a.size === b.size && a.ranges.every((bound, i) => bound === b.ranges[i]);
  return sameRanges && a.need <= b.need;
}
