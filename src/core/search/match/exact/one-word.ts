// A query of one word is a range of postings, and each posting's place says how its name matches.
import { bisect, gallop } from '../../../base/bisect.js';
import { emptyBits } from '../../../base/bit-set.js';
import type { ByteList } from '../../../base/bytes.js';
import { IntList } from '../../../base/int-list.js';
import { gather } from '../../../base/prefetch.js';
import { LATER_WORD, ONLY_WORD, PLACE_BITS, PLACE_MASK } from '../../../words/lexicon.js';
import type { Lexicon, WordSpan } from '../../../words/lexicon.js';
import type { Matches } from '../matches.js';
import { matchCodes } from './codes.js';

/** Bit sets beat lists once there is a posting for every this many names. */
const DENSE_SHARE = 64;
const MIN_DENSE_POSTINGS = 64;
/** Searching one of a filter's lists takes about as long as reading this many postings. */
const POSTINGS_PER_LIST = 64;

/**
 * Adds the names with a word that starts with `prefix`; `span` is those words. `among` lists the
 * postings that a filter allows, and any others may be left out.
 */
export function matchOneWord(
  matches: Matches,
  lexicon: Lexicon,
  prefix: ByteList,
  span: WordSpan,
  among: Int32Array[] | undefined,
): void {
  const { postings } = lexicon;
  const from = lexicon.firstPosting(span.from);
  const to = lexicon.firstPosting(span.to);
  const equalEnd = from + matchEqual(matches, lexicon, prefix, span);
  if (matches.records.layout.search.length > 0) {
    matchCodes(matches, lexicon, prefix, [lexicon.wholeWord(prefix, span)]);
  }

  const isNarrowed = among && among.length * POSTINGS_PER_LIST <= to - from;
  const others = isNarrowed ? pick(postings, among, equalEnd, to) : postings.subarray(equalEnd, to);
  const dense = Math.max(matches.records.nameCount / DENSE_SHARE, MIN_DENSE_POSTINGS);
  if (others.length > dense) addAsBits(matches, others);
  else if (others.length > 0) addAsLists(matches, others);
}

/** Adds the names that equal the word, and returns their number. Their postings come first. */
export function matchEqual(
  matches: Matches,
  lexicon: Lexicon,
  word: ByteList,
  span: WordSpan,
): number {
  const { postings } = lexicon;
  const from = lexicon.firstPosting(span.from);
  const isOnlyWord = (i: number) => (postings[i] & PLACE_MASK) === ONLY_WORD;
  const to = gallop(from, lexicon.firstPosting(lexicon.wholeWord(word, span).to), isOnlyWord);
  const equal = matches.collector({ kind: 'equal' });
  for (let i = from; i < to; i++) equal.add(postings[i] >> PLACE_BITS);
  return to - from;
}

/** The postings from `from` up to `to` whose indexes are in one of the sorted lists. */
function pick(postings: Int32Array, lists: Int32Array[], from: number, to: number): Int32Array {
  const bounds = lists.map((list) =>
    [from, to].map((place) => bisect(0, list.length, (i) => list[i] < place)),
  );
  const picked = new Int32Array(bounds.reduce((sum, [start, end]) => sum + end - start, 0));
  let count = 0;
  bounds.forEach(([start, end], i) => {
    gather(postings, lists[i], start, end, picked.subarray(count));
    count += end - start;
  });
  return picked;
}

function addAsLists(matches: Matches, postings: Int32Array): void {
  const first = new IntList();
  const later = new IntList();
  const firstNames = first.reserve(postings.length);
  const laterNames = later.reserve(postings.length);
  let laterCount = 0;
  for (let i = 0; i < postings.length; i++) {
    // Written to both and counted in one, which spares a branch that cannot be predicted.
    firstNames[i - laterCount] = laterNames[laterCount] = postings[i] >> PLACE_BITS;
    laterCount += (postings[i] & LATER_WORD) >> 1;
  }
  first.length = postings.length - laterCount;
  later.length = laterCount;
  matches.addNames({ kind: 'starts' }, first);
  matches.addNames({ kind: 'words' }, later);
}

/** Setting a bit sorts a label and drops its repeats, all at once. */
function addAsBits(matches: Matches, postings: Int32Array): void {
  const { count } = matches.records;
  const starts = matches.collector({ kind: 'starts' });
  const words = matches.collector({ kind: 'words' });
  // One set after the other, so that a posting picks its set without a branch.
  const size = (count + 31) >>> 5;
  const bits = emptyBits(size * 64);
  matches.addLabels({ kind: 'starts' }, bits.subarray(0, size));
  matches.addLabels({ kind: 'words' }, bits.subarray(size));
  for (let i = 0; i < postings.length; i++) {
    const name = postings[i] >> PLACE_BITS;
    const isLater = (postings[i] & LATER_WORD) >> 1;
    if (name >= count) (isLater ? words : starts).add(name);
    else bits[isLater * size + (name >>> 5)] |= 1 << name;
  }
}
