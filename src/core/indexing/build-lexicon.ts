import { emptyBits, setBit } from '../base/bit-set.js';
import { sharedAt } from '../base/bytes.js';
import { IntList } from '../base/int-list.js';
import { prefetch } from '../base/prefetch.js';
import { inChunks, type Steps } from '../base/steps.js';
import { BLOCK_MASK, StringListWriter } from '../base/string-list.js';
import { PLACE_BITS, type LexiconData } from '../words/lexicon.js';
import { KEY_HEADER, LATER_MARK, type Keys } from './keys.js';

/** Turns sorted keys into words and postings. The postings overwrite the offsets. */
class LexiconWriter {
  readonly words: StringListWriter;
  readonly wordStarts: Int32Array;
  readonly blockPostings = new IntList();
  readonly labelOrder: IntList;
  private lastOffset = 0;
  private lastLength = 0;

  constructor(
    private readonly keys: Keys,
    private readonly offsets: Int32Array,
  ) {
    this.words = new StringListWriter(keys.data.length >> 2);
    this.wordStarts = emptyBits(keys.count);
    this.labelOrder = new IntList(keys.rowCount);
  }

  write(from: number, to: number): void {
    const { offsets, labelOrder } = this;
    const { rowCount, data } = this.keys;
    const { bytes, wide } = data;
    prefetch(bytes, offsets, from, to);
    for (let posting = from; posting < to; posting++) {
      const offset = offsets[posting];
      const shared = sharedAt(wide, offset, this.lastOffset, this.lastLength);
      let end = offset + shared;
      if (shared < this.lastLength || bytes[end] > LATER_MARK) {
        while (bytes[end] > LATER_MARK) end++;
        this.addWord(offset, end, shared, posting);
      }
      // The byte after the word is its place: the key's end, a space, or the mark.
      const place = bytes[end];
      const name = wide.getInt32(offset - KEY_HEADER);
      offsets[posting] = (name << PLACE_BITS) | place;
      if (place !== LATER_MARK && name < rowCount) labelOrder.values[labelOrder.length++] = name;
    }
  }

  private addWord(offset: number, end: number, shared: number, posting: number): void {
    const { words } = this;
    if ((words.count & BLOCK_MASK) === 0) this.blockPostings.push(posting);
    setBit(this.wordStarts, posting);
    words.add(this.keys.data.wide, offset, end, shared);
    this.lastOffset = offset;
    this.lastLength = end - offset;
  }
}

/**
 * The postings still have the name numbers of `Keys`. `labelOrder` lists the rows that have a
 * label, in the order of their folded labels.
 */
export function* buildLexicon(
  keys: Keys,
  offsets: Int32Array,
): Steps<{ lexicon: LexiconData; labelOrder: Int32Array }> {
  const writer = new LexiconWriter(keys, offsets);
  yield* inChunks(keys.count, (from, to) => writer.write(from, to));
  const lexicon = {
    words: writer.words.finish(),
    postings: offsets,
    wordStarts: writer.wordStarts,
    blockPostings: writer.blockPostings.toArray(),
  };
  return { lexicon, labelOrder: writer.labelOrder.view() };
}
