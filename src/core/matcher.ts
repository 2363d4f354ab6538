import { align } from './align.js';
import { bisect, gallop } from './bisect.js';
import type { BitSet } from './bit-set.js';
import { compareBytes, startsWith } from './bytes.js';
import { Candidates, type Requirement } from './candidates.js';
import { Folded } from './folded.js';
import { GradedNames } from './graded-names.js';
import { LATER_WORD, PLACE_BITS, PLACE_MASK, type Lexicon, type Span } from './lexicon.js';
import type { Query, Term } from './query.js';
import { EQUAL, GRADES, OTHER, STARTS, TYPO } from './ranking.js';
import type { Records } from './records.js';
import type { Found, Trie } from './trie.js';
import { spansWithinOneTypo } from './typos.js';
import { charSize } from './utf8.js';

/** Reading and folding one name takes about as long as scanning this many postings. */
const POSTINGS_PER_NAME = 400;

const text = new Folded();

/** Finds the matches in one segment, and leaves them in `names`. */
export class Matcher {
  readonly names: GradedNames;
  private readonly candidates: Candidates;
  // The last query's words and where they were found, for a query that extends it.
  private lastTerms: Term[] = [];
  private found: Found[] = [];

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
    this.locate(terms);
    if (terms.length === 0 || this.found.some(({ from, to }) => from === to)) return 0;

    if (terms.length > 1) {
      const requirements = terms.map((term, i) =>
        this.requirement(term, [this.found[i]], term.need),
      );
      if (this.addCandidates(query, requirements, OTHER, false)) this.addNamesStartingWith(query);
    } else {
      const [found] = this.found;
      if (!isFiltered && this.takeFromTrie(found.node, allowed, wanted)) {
        return this.trie.data.totals[found.node];
      }
      const { lexicon } = this;
      const wholeEnd = lexicon.endOfWholeWord(terms[0].bytes, found);
      const [from, to] = [lexicon.firstPosting(found.from), lexicon.firstPosting(found.to)];
      this.names.addPostings(lexicon.postings, from, wholeEnd, to);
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
    this.addCandidates(query, requirements, TYPO, compete);
    return this.names.settle(allowed, wanted);
  }

  private locate(terms: Term[]): void {
    const { lastTerms, found, lexicon } = this;
    this.found = terms.map(({ bytes }, i) => {
      const extendsLast = i < lastTerms.length && startsWith(bytes, lastTerms[i].bytes);
      return this.trie.find(bytes, extendsLast ? found[i] : lexicon.everything);
    });
    this.lastTerms = terms;
  }

  /** Fails for a deep page, and when removals have left too few of the node's best. */
  private takeFromTrie(node: number, allowed: BitSet | undefined, wanted: number): boolean {
    const { names, trie } = this;
    if (node < 0) return false;
    trie.addBest(node, names);
    const known = names.settle(allowed, wanted);
    // Ranking also needs the best match that is not an equal label.
    const passesEquals = names.lists.some((list, i) => list.length > 0 && GRADES[i].tier > 0);
    if (known === trie.data.totals[node] || (known >= wanted && passesEquals)) return true;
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

  /** Adds the names that meet every requirement, and says whether there were any. */
  private addCandidates(query: Query, all: Requirement[], match: number, check: boolean): boolean {
    const { candidates, records } = this;
    const [rarest, ...rest] = all
      .sort((a, b) => a.size - b.size)
      .filter((requirement, i) => i === 0 || !isRepeat(requirement, all[i - 1]));
    const [firstSieve, ...sieves] = rest.flatMap(({ sieve }) => (sieve ? [sieve] : []));
    candidates.start(rarest, firstSieve);
    for (const sieve of sieves) candidates.sift(sieve);
    for (const requirement of rest) {
      if (requirement.isSieveExact) continue;
      if (candidates.names.length * POSTINGS_PER_NAME > requirement.size) {
        candidates.require(requirement);
      } else check = true;
    }
    if (check) {
      candidates.keep((name) => align(query, records.foldWords(name, text), match === TYPO));
    }
    const { values, length } = candidates.names;
    for (let i = 0; i < length; i++) this.names.add(values[i], match);
    candidates.clear();
    return length > 0;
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

function overlap(a: Span[], b: Span[]): boolean {
  return a.some((one) => b.some((other) => one.from < other.to && other.from < one.to));
}

function isRepeat(a: Requirement, b: Requirement): boolean {
  const sameRanges = a.size === b.size && a.ranges.every((bound, i) => bound === b.ranges[i]);
  return sameRanges && a.need <= b.need;
}
