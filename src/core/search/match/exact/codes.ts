import { compareBytes, emptySlice, pointAt, type ByteList } from '../../../base/bytes.js';
import { LIST } from '../../../rows/cell.js';
import type { Records } from '../../../rows/records.js';
import { Folded } from '../../../text/folded.js';
import { LATER_WORD, PLACE_BITS, PLACE_MASK } from '../../../words/lexicon.js';
import type { Lexicon, Span } from '../../../words/lexicon.js';
import type { Matches } from '../matches.js';

const folded = new Folded();
const member = emptySlice();

/**
 * Adds the records that have the whole `phrase` as the value of a `search` column. `words` are the
 * phrase's, each as the span of that very word.
 */
export function matchCodes(matches: Matches, lexicon: Lexicon, phrase: ByteList, words: Span[]) {
  const { records } = matches;
  const [[from, to]] = words
    .map(({ from, to }) => [lexicon.firstPosting(from), lexicon.firstPosting(to)])
    .sort((a, b) => a[1] - a[0] - (b[1] - b[0]));
  const codes = matches.collector({ kind: 'code' });
  for (let i = from; i < to; i++) {
    // A posting does not say whether a later word is the label's own.
    const name = lexicon.postings[i] >> PLACE_BITS;
    const isLater = (lexicon.postings[i] & PLACE_MASK) === LATER_WORD;
    if (isLater && name < records.count && hasCode(records.at(name), phrase)) codes.add(name);
  }
}

/** A cell that is a list has a code in each member. */
function hasCode(row: Records, phrase: ByteList): boolean {
  for (const column of row.layout.search) {
    const { bytes, start, end } = row.text(column);
    for (let from = start, to = from; from < end; from = ++to) {
      while (to < end && bytes[to] !== LIST) to++;
      folded.clear().add(pointAt(member, bytes, from, to));
      if (compareBytes(folded, phrase) === 0) return true;
    }
  }
  return false;
}
