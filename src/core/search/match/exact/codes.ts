// A code is the whole value of a `search` column, such as LHR for Heathrow.
import { compareBytes, emptySlice, hashSlice, pointAt } from '../../../base/bytes.js';
import type { ByteList, Slice } from '../../../base/bytes.js';
import { isContinuation } from '../../../base/utf8.js';
import { LIST, narrowToText } from '../../../rows/cell.js';
import type { Records } from '../../../rows/records.js';
import { Folded } from '../../../text/folded.js';
import { LATER_WORD, PLACE_BITS, PLACE_MASK } from '../../../words/lexicon.js';
import type { Lexicon, WordSpan } from '../../../words/lexicon.js';
import type { Matches } from '../matches.js';

/** Only this many folded bytes are hashed, so a long text costs no more than a code. */
const HASHED_BYTES = 24;

/**
 * For each record, a Bloom filter of its codes, or 0 until they are first read. A `search` column
 * may hold long text, and a common word must not have all of that read for each query.
 */
const bloomFiltersByRecords = new WeakMap<Records, Int32Array>();
const folded = new Folded();
const [member, piece] = [emptySlice(), emptySlice()];

/**
 * Adds the records that have the whole `phrase` as the value of a `search` column. `words` has the
 * span of each of its words, as a whole word.
 */
export function matchCodes(
  matches: Matches,
  lexicon: Lexicon,
  phrase: ByteList,
  words: WordSpan[],
) {
  const { records } = matches;
  const [postings] = words.map((word) => lexicon.postingsOf(word)).sort(byLength);
  const codes = matches.collector({ kind: 'code' });
  const bloomFilters = bloomFiltersOf(records);
  const wanted = bloomBitsOf(phrase);
  const isPhrase = (code: Slice) => compareBytes(foldStart(code, phrase.length + 1), phrase) === 0;
  for (let i = 0; i < postings.length; i++) {
    // A posting does not say whether a later word is the label's own.
    const name = postings[i] >> PLACE_BITS;
    if ((postings[i] & PLACE_MASK) !== LATER_WORD || name >= records.count) continue;
    const bloomFilter = (bloomFilters[name] ||= bloomFilterOfCodes(records.at(name)));
    if ((bloomFilter & wanted) === wanted && someCode(records.at(name), isPhrase)) codes.add(name);
  }
}

const byLength = (a: Int32Array, b: Int32Array) => a.length - b.length;

function bloomFiltersOf(records: Records): Int32Array {
  const bloomFilters = bloomFiltersByRecords.get(records) ?? new Int32Array(records.count);
  bloomFiltersByRecords.set(records, bloomFilters);
  return bloomFilters;
}

/** The three bits that a code sets in a Bloom filter of 32. */
function bloomBitsOf({ bytes, length }: ByteList): number {
  const hash = hashSlice(pointAt(piece, bytes, 0, Math.min(length, HASHED_BYTES)));
  return (1 << hash) | (1 << (hash >> 5)) | (1 << (hash >> 10));
}

/** Never 0, even for a row without codes. */
function bloomFilterOfCodes(row: Records): number {
  let bloomFilter = 0;
  someCode(row, (code) => {
    bloomFilter |= bloomBitsOf(foldStart(code, HASHED_BYTES));
    return false;
  });
  return bloomFilter || 1;
}

/** A cell that is a list has a code in each member. */
function someCode(row: Records, test: (code: Slice) => boolean): boolean {
  for (const column of row.layout.search) {
    const cell = row.cell(column);
    const isList = cell.bytes[cell.start] === LIST;
    const { bytes, start, end } = narrowToText(cell);
    for (let from = start, to = isList ? from : end; from < end; from = ++to) {
      while (to < end && bytes[to] !== LIST) to++;
      if (test(pointAt(member, bytes, from, to))) return true;
    }
  }
  return false;
}

/** Folds enough of the text to give `length` bytes, or all of it. */
function foldStart({ bytes, start, end }: Slice, length: number): Folded {
  for (let size = length + 2; ; size *= 2) {
    let cut = Math.min(start + size, end);
    while (cut < end && isContinuation(bytes[cut])) cut++;
    folded.clear().add(pointAt(piece, bytes, start, cut));
    // Symbols count only in a text without a single word, and one may yet come.
    if (cut === end || (folded.length >= length && !folded.isSymbols)) return folded;
  }
}
