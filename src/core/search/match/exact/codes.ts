import { compareBytes, emptySlice, hashSlice, pointAt } from '../../../base/bytes.js';
import type { ByteList, Slice } from '../../../base/bytes.js';
import { isContinuation } from '../../../base/utf8.js';
import { LIST, narrowToText } from '../../../rows/cell.js';
import type { Records } from '../../../rows/records.js';
import { Folded } from '../../../text/folded.js';
import { LATER_WORD, PLACE_BITS, PLACE_MASK } from '../../../words/lexicon.js';
import type { Lexicon, Span } from '../../../words/lexicon.js';
import type { Matches } from '../matches.js';

/** A signature is made of this many folded bytes, so a long text costs no more than a code. */
const SIGNED_BYTES = 24;

/**
 * For each record, a Bloom filter of its codes, or 0 until they are first read. A `search` column
 * may hold long text, and a common word must not have all of that read for each query.
 */
const signaturesByRecords = new WeakMap<Records, Int32Array>();
const folded = new Folded();
const [member, piece] = [emptySlice(), emptySlice()];

/**
 * Adds the records that have the whole `phrase` as the value of a `search` column. `words` are the
 * phrase's, each as the span of that very word.
 */
export function matchCodes(matches: Matches, lexicon: Lexicon, phrase: ByteList, words: Span[]) {
  const { records } = matches;
  const [postings] = words.map((word) => lexicon.postingsOf(word)).sort(byLength);
  const codes = matches.collector({ kind: 'code' });
  const signatures = signaturesOf(records);
  const wanted = signatureOf(phrase);
  const isPhrase = (code: Slice) => compareBytes(foldStart(code, phrase.length + 1), phrase) === 0;
  for (let i = 0; i < postings.length; i++) {
    // A posting does not say whether a later word is the label's own.
    const name = postings[i] >> PLACE_BITS;
    if ((postings[i] & PLACE_MASK) !== LATER_WORD || name >= records.count) continue;
    const signature = (signatures[name] ||= signCodes(records.at(name)));
    if ((signature & wanted) === wanted && someCode(records.at(name), isPhrase)) codes.add(name);
  }
}

const byLength = (a: Int32Array, b: Int32Array) => a.length - b.length;

function signaturesOf(records: Records): Int32Array {
  const signatures = signaturesByRecords.get(records) ?? new Int32Array(records.count);
  signaturesByRecords.set(records, signatures);
  return signatures;
}

/** Three of 32 bits. */
function signatureOf({ bytes, length }: ByteList): number {
  const hash = hashSlice(pointAt(piece, bytes, 0, Math.min(length, SIGNED_BYTES)));
  return (1 << hash) | (1 << (hash >> 5)) | (1 << (hash >> 10));
}

/** Never 0, even for a row without codes. */
function signCodes(row: Records): number {
  let signature = 0;
  someCode(row, (code) => {
    signature |= signatureOf(foldStart(code, SIGNED_BYTES));
    return false;
  });
  return signature || 1;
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
