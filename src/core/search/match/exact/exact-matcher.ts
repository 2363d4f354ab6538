import { bisect, gallop } from '../../../base/bisect.js';
import { compareBytes, startsWith, type ByteList } from '../../../base/bytes.js';
import type { IntList } from '../../../base/int-list.js';
import { charSize } from '../../../base/utf8.js';
import type { Segment } from '../../../segment.js';
import { Folded } from '../../../text/folded.js';
import { LATER_WORD, PLACE_BITS, PLACE_MASK, type WordSpan } from '../../../words/lexicon.js';
import { asDetail, type PrefixSpan } from '../../../words/trie.js';
import { align, hasWholeWords, isWordAt, matchesRow } from '../align.js';
import { Candidates, requirementOf } from '../candidates.js';
import { Matches } from '../matches.js';
import type { Query, Term } from '../query.js';
import { matchCodes } from './codes.js';
import { matchOneWord } from './one-word.js';

/** More candidates than this are not worth their memory between two queries. */
const MAX_KEPT = 2 ** 12;
/** A binary search for the names that start with a phrase reads about this many. */
const MAX_READ = 12;

/** A query's words and where they lie, for the next query, which often extends it. */
interface Located {
  terms: Term[];
  found: PrefixSpan[];
  /** Every name that has all the words, if it has several. */
  candidates?: Candidates;
}

const text = new Folded();

/** Finds the exact matches in one segment. */
export class ExactMatcher {
  private last: Located = { terms: [], found: [] };

  constructor(private readonly segment: Segment) {}

  /** `among` lists the postings that a filter allows. Any others may be left out. */
  match(query: Query, among: Int32Array[] | undefined): Matches {
    const { records, lexicon } = this.segment;
    const { terms } = query;
    const before = this.last;
    const { found } = (this.last = this.locate(terms, before));
    const isPossible = terms.length > 0 && found.every(({ from, to }) => from < to);

    const matches = new Matches(records);
    if (terms.length > 1) {
      if (isPossible) this.matchWords(matches, query, before);
      if (records.layout.detail) this.matchWithDetails(matches, query);
    } else if (isPossible) matchOneWord(matches, lexicon, terms[0].bytes, found[0], among);
    return matches;
  }

  private locate(terms: Term[], before: Located): Located {
    const { trie } = this.segment;
    const found = terms.map(({ bytes }, i) => {
      const shorter = before.terms[i]?.bytes;
      const isLonger = shorter && startsWith(bytes, shorter);
      return isLonger ? trie.find(bytes, before.found[i], shorter.length) : trie.find(bytes);
    });
    return { terms, found, candidates: undefined };
  }

  private matchWords(matches: Matches, query: Query, before: Located): void {
    const { records, lexicon, trie, scratch } = this.segment;
    const { terms, text: phrase } = query;
    const { found } = this.last;
    const kept = isExtension(terms, before.terms) ? before.candidates : undefined;

    // The last query's candidates already have the words that have not changed.
    const requirements = [];
    for (let i = 0; i < terms.length; i++) {
      const { bytes, minCount } = terms[i];
      const old = kept && before.terms[i];
      if (old?.bytes.length === bytes.length && old.minCount === minCount) continue;
      const requirement = requirementOf(lexicon, [found[i]], minCount);
      requirement.prefilter = trie.namesWithInitial(bytes);
      const isOneLetter = bytes.length === charSize(bytes.bytes[0]);
      requirement.isPrefilterExact = !!requirement.prefilter && isOneLetter && minCount === 1;
      requirements.push(requirement);
    }
    const candidates = kept ?? new Candidates(lexicon.postings, scratch);
    const areChecked = kept ? kept.narrow(requirements) : candidates.find(requirements);
    if (!areChecked) candidates.keep((name) => align(query, records.foldWords(name, text)));
    if (candidates.names.length <= MAX_KEPT) this.last.candidates = candidates.trim();
    if (candidates.names.length === 0) return;

    matches.addNames({ kind: 'words' }, candidates.names.copy());
    if (records.layout.search.length > 0) matchCodes(matches, lexicon, phrase, this.wholeWords());
    this.matchPhrase(matches, query, candidates.names);
  }

  /** Adds the names that start with the whole query. All of them are among the `candidates`. */
  private matchPhrase(matches: Matches, { terms, text: phrase }: Query, candidates: IntList): void {
    const { records, lexicon } = this.segment;
    const equal = matches.collector({ kind: 'equal' });
    const starts = matches.collector({ kind: 'starts' });
    if (candidates.length <= MAX_READ) {
      for (let i = 0; i < candidates.length; i++) {
        const name = candidates.at(i);
        if (!startsWith(records.foldName(name, text), phrase)) continue;
        (text.length === phrase.length ? equal : starts).add(name);
      }
      return;
    }
    const [from, equalEnd, to] = this.namesStartingWith(phrase, terms[0], this.last.found[0]);
    for (let i = from; i < to; i++) {
      (i < equalEnd ? equal : starts).add(lexicon.postings[i] >> PLACE_BITS);
    }
  }

  /** Each term may be in the name or in the detail, so long as one is in the name. */
  private matchWithDetails(matches: Matches, query: Query): void {
    const { records, lexicon, trie, scratch } = this.segment;
    const { terms } = query;
    const { found } = this.last;
    const inDetails = terms.map(({ bytes }) => trie.findInDetails(bytes));
    if (inDetails.every(({ from, to }) => from === to)) return;

    const candidates = new Candidates(lexicon.postings, scratch);
    const areChecked = candidates.find([
      ...terms.map(({ minCount }, i) => requirementOf(lexicon, [found[i], inDetails[i]], minCount)),
      requirementOf(lexicon, found, 1),
    ]);
    if (!areChecked) candidates.keep((name) => matchesRow(query, records.foldRow(name, text)));
    if (candidates.names.length === 0) return;

    matches.addNames({ kind: 'wordsWithDetail' }, candidates.names.copy());
    candidates.require({ ranges: this.namesEqualToAnEnd(query), minCount: 1 });
    matches.addNames({ kind: 'equalWithDetail' }, candidates.names.copy());
    if (candidates.names.length === 0) return;

    this.keepWholeWords(candidates, query, inDetails);
    matches.addNames({ kind: 'equalWithWholeDetail' }, candidates.names.copy());
  }

  /** Keeps the rows that have every term as a whole word, and some term in the detail. */
  private keepWholeWords(candidates: Candidates, query: Query, inDetails: WordSpan[]): void {
    const { records, lexicon } = this.segment;
    const { terms } = query;
    const own = this.wholeWords();
    const detail = terms.map(({ bytes }, i) => lexicon.wholeWord(asDetail(bytes), inDetails[i]));
    const requirements = terms.map(({ bytes }, i) => {
      const minCount = terms.filter((other) => compareBytes(other.bytes, bytes) === 0).length;
      return requirementOf(lexicon, [own[i], detail[i]], minCount);
    });
    if (candidates.narrow([...requirements, requirementOf(lexicon, detail, 1)])) return;
    candidates.keep((name) => {
      const { wordStarts, searchedWords } = records.foldRow(name, text);
      const isTerm = (at: number) => terms.some(({ bytes }) => isWordAt(bytes, text, at));
      return hasWholeWords(query, text) && wordStarts.view().subarray(searchedWords).some(isTerm);
    });
  }

  private wholeWords(): WordSpan[] {
    const { terms, found } = this.last;
    return terms.map(({ bytes }, i) => this.segment.lexicon.wholeWord(bytes, found[i]));
  }

  /** The postings of the names that are the first or the last words of the query. */
  private namesEqualToAnEnd({ terms, text: phrase }: Query): number[] {
    const { found } = this.last;
    const ranges = [];
    for (
      let i = 1, space = terms[0].bytes.length;
      i < terms.length;
      space += terms[i++].bytes.length + 1
    ) {
      const first = this.namesStartingWith(phrase.copy(0, space), terms[0], found[0]);
      const last = this.namesStartingWith(
        phrase.copy(space + 1, phrase.length),
        terms[i],
        found[i],
      );
      ranges.push(first[0], first[1], last[0], last[1]);
    }
    return ranges;
  }

  /**
   * The postings of the names that start with `phrase`. They are one range, since the first word's
   * postings are sorted by the names' text. The names that equal the phrase come first.
   */
  private namesStartingWith(
    phrase: ByteList,
    firstWord: Term,
    found: PrefixSpan,
  ): [from: number, equalEnd: number, to: number] {
    const { lexicon, records } = this.segment;
    const { postings } = lexicon;
    const startsName = (i: number) => (postings[i] & PLACE_MASK) !== LATER_WORD;
    const nameAt = (i: number) => records.foldName(postings[i] >> PLACE_BITS, text);

    const first = lexicon.firstPosting(found.from);
    const end = bisect(
      first,
      lexicon.firstPosting(lexicon.wholeWord(firstWord.bytes, found).to),
      startsName,
    );
    const from = bisect(first, end, (i) => compareBytes(nameAt(i), phrase) < 0);
    const to = gallop(from, end, (i) => startsWith(nameAt(i), phrase));
    return [from, gallop(from, to, (i) => nameAt(i).length === phrase.length), to];
  }
}

/** Whatever matches `terms` then matches `earlier` too. */
function isExtension(terms: Term[], earlier: Term[]): boolean {
  return earlier.every(({ bytes }, i) => i < terms.length && startsWith(terms[i].bytes, bytes));
}
