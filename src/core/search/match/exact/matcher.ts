import { bisect, gallop } from '../../../base/bisect.js';
import { compareBytes, startsWith, type ByteList } from '../../../base/bytes.js';
import { charSize } from '../../../base/utf8.js';
import type { Subset } from '../filter/subset.js';
import type { Records } from '../../../rows/records.js';
import { Folded } from '../../../text/folded.js';
import { align, marksOf } from '../align.js';
import { Candidates, requirementOf, type Requirement } from '../candidates.js';
import { GradedNames } from '../../rank/ranking.js';
import { LATER_WORD, PLACE_BITS, PLACE_MASK, type Lexicon } from '../../../words/lexicon.js';
import type { Query, Term } from '../query.js';
import {
  EQUAL,
  EQUAL_WITH_DETAIL,
  GRADES,
  OTHER,
  OTHER_WITH_DETAIL,
  STARTS,
} from '../../rank/order.js';
import { addBest, BEST_COUNT, keepBest, UNKNOWN } from '../../../words/node-answers.js';
import { NO_NODE, type Found, type Trie } from '../../../words/trie.js';

/** Reading and folding one name takes about as long as scanning this many postings. */
const POSTINGS_PER_NAME = 400;

const text = new Folded();

/** Finds the matches in one segment, and leaves them in `names`. */
export class Matcher {
  readonly names: GradedNames;
  readonly candidates: Candidates;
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
   * in `names`.
   */
  match(query: Query, subset: Subset, wanted: number): number {
    const { terms } = query;
    const known =
      this.hasLastNames && isExtension(terms, this.lastTerms) ? this.lastTerms : undefined;
    this.hasLastNames = false;
    const isPossible = this.locate(terms);

    if (terms.length > 1) {
      if (isPossible) this.matchNames(query, known);
      if (this.records.layout.detail) this.matchWithDetails(query);
    } else if (isPossible) {
      const [found] = this.found;
      if (this.takeFromNode(found, terms[0].bytes, subset, wanted))
        return subset.answers.totals[found.node];
      this.names.addPrefix(this.lexicon, terms[0].bytes, found, subset.postings);
    }
    return this.names.settle(subset.allowed, wanted);
  }

  /** Finds the node's answer, unless it is known. */
  answerNode(found: Found, prefix: ByteList, { answers, allowed, postings }: Subset): void {
    const { names } = this;
    if (answers.totals[found.node] !== UNKNOWN) return;
    names.addPrefix(this.lexicon, prefix, found, postings);
    answers.totals[found.node] = names.settle(allowed, BEST_COUNT);
    keepBest(answers, found.node, names);
    names.clear();
  }

  /** For whoever else has used the candidates. */
  forgetCandidates(): void {
    this.candidates.trim();
    this.hasLastNames = false;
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
  private takeFromNode(found: Found, prefix: ByteList, subset: Subset, wanted: number): boolean {
    const { names } = this;
    const { answers, allowed } = subset;
    if (found.node === NO_NODE || found.node >= answers.totals.length) return false;
    this.answerNode(found, prefix, subset);
    addBest(answers, found.node, names);
    const known = names.settle(allowed, wanted);
    if (known === answers.totals[found.node]) return true;
    // Weights may lift the best match that is not an equal label, so that one must be there too.
    const passesEquals =
      this.records.layout.weight === undefined ||
      names.lists.some((list, i) => list.length > 0 && GRADES[i].tier > 0);
    if (known >= wanted && passesEquals) return true;
    names.clear();
    return false;
  }

  /** Only the terms that have changed since those `known` need to be looked for. */
  private matchNames(query: Query, known: Term[] | undefined): void {
    const { terms, text: phrase } = query;
    const requirements = [];
    for (let i = 0; i < terms.length; i++) {
      const { bytes, need } = terms[i];
      if (known?.[i]?.bytes.length === bytes.length && known[i].need === need) continue;
      const requirement = requirementOf(this.lexicon, [this.found[i]], need);
      requirement.sieve = this.trie.namesWithInitial(bytes);
      const isOneLetter = bytes.length === charSize(bytes.bytes[0]);
      requirement.isSieveExact = !!requirement.sieve && isOneLetter && need === 1;
      requirements.push(requirement);
    }
    this.intersect(requirements, !known, (name) =>
      align(query, this.records.foldWords(name, text)),
    );
    if (this.addCandidates(OTHER) > 0) {
      const { postings } = this.lexicon;
      const [from, equalEnd, to] = this.namesStartingWith(phrase, terms[0], this.found[0]);
      for (let i = from; i < to; i++) {
        this.names.add(postings[i] >> PLACE_BITS, i < equalEnd ? EQUAL : STARTS);
      }
    }
    this.hasLastNames = this.candidates.trim();
  }

  /** Each term may be in the name or in the detail, so long as one is in the name. */
  private matchWithDetails(query: Query): void {
    const { terms } = query;
    const { found, lexicon, records } = this;
    const inDetails = terms.map(({ bytes }) => this.trie.findInDetails(bytes));
    if (inDetails.every(({ from, to }) => from === to)) return;
    const requirements = [
      ...terms.map(({ need }, i) => requirementOf(lexicon, [found[i], inDetails[i]], need)),
      requirementOf(lexicon, found.slice(0, terms.length), 1),
    ];
    const fits = (name: number) =>
      align(query, records.foldRow(name, text)) &&
      marksOf(query, text)[0].word < text.searchedWords;
    this.intersect(requirements, true, fits);
    if (this.addCandidates(OTHER_WITH_DETAIL) > 0) {
      this.candidates.require({ ranges: this.namesEqualToAnEnd(query), need: 1 });
      this.addCandidates(EQUAL_WITH_DETAIL);
    }
    this.forgetCandidates();
  }

  /** The postings of the names that are the first or the last words of the query. */
  private namesEqualToAnEnd({ terms, text: phrase }: Query): number[] {
    const ranges = [];
    for (
      let i = 1, space = terms[0].bytes.length;
      i < terms.length;
      space += terms[i++].bytes.length + 1
    ) {
      const first = this.namesStartingWith(phrase.copy(0, space), terms[0], this.found[0]);
      const last = this.namesStartingWith(
        phrase.copy(space + 1, phrase.length),
        terms[i],
        this.found[i],
      );
      ranges.push(first[0], first[1], last[0], last[1]);
    }
    return ranges;
  }

  /**
   * Leaves the candidates that meet every requirement, starting `afresh` or from those it has.
   * Once they are few, `fits` judges each by its text instead.
   */
  private intersect(all: Requirement[], afresh: boolean, fits: (name: number) => boolean): void {
    const { candidates } = this;
    all.sort((a, b) => a.size - b.size);
    const rest = all.filter((one, i) => (i === 0 ? !afresh : !isRepeat(one, all[i - 1])));
    if (afresh) candidates.start(all[0], rest[0]?.sieve);
    for (let i = afresh ? 1 : 0; i < rest.length; i++) {
      const { sieve } = rest[i];
      if (sieve) candidates.sift(sieve);
    }
    for (const requirement of rest) {
      if (requirement.isSieveExact) continue;
      if (candidates.names.length * POSTINGS_PER_NAME <= requirement.size)
        return candidates.keep(fits);
      candidates.require(requirement);
    }
  }

  private addCandidates(match: number): number {
    const { values, length } = this.candidates.names;
    for (let i = 0; i < length; i++) this.names.add(values[i], match);
    return length;
  }

  /**
   * They lie side by side among the postings of the first word, which are in text order. Those
   * that equal the phrase come first.
   */
  private namesStartingWith(
    phrase: ByteList,
    firstWord: Term,
    found: Found,
  ): [from: number, equalEnd: number, to: number] {
    const { lexicon, records } = this;
    const { postings } = lexicon;
    const startsName = (i: number) => (postings[i] & PLACE_MASK) !== LATER_WORD;
    const nameAt = (i: number) => records.foldName(postings[i] >> PLACE_BITS, text);

    const first = lexicon.firstPosting(found.from);
    const end = bisect(first, lexicon.endOfWholeWord(firstWord.bytes, found), startsName);
    const from = bisect(first, end, (i) => compareBytes(nameAt(i), phrase) < 0);
    const to = gallop(from, end, (i) => startsWith(nameAt(i), phrase));
    return [from, gallop(from, to, (i) => nameAt(i).length === phrase.length), to];
  }
}

/** Whatever matches `terms` then matches `earlier` too. */
function isExtension(terms: Term[], earlier: Term[]): boolean {
  return earlier.every(({ bytes }, i) => i < terms.length && startsWith(terms[i].bytes, bytes));
}

function isRepeat(a: Requirement, b: Requirement): boolean {
  const sameRanges = a.size === b.size && a.ranges.every((bound, i) => bound === b.ranges[i]);
  return sameRanges && a.need <= b.need;
}
