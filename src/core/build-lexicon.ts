import { emptyBits, setBit } from './bit-set.js';
import { IntList } from './int-list.js';
import { KEY_HEADER, LATER_MARK, type Keys } from './keys.js';
import { letterBit, PLACE_BITS, scriptBit, type LexiconData } from './lexicon.js';
import { prefetch } from './prefetch.js';
import { inChunks, type Steps } from './steps.js';
import { BLOCK_MASK, StringListWriter } from './string-list.js';
import { charSize, codePointAt } from './utf8.js';

/** Turns sorted keys into words and postings. The postings overwrite the offsets. */
class LexiconWriter {
  readonly words: StringListWriter;
  readonly wordStarts: Int32Array;
  readonly blockPostings = new IntList();
  readonly initials = new IntList();
  readonly labelOrder: IntList;
  private readonly view: DataView;
  private lastOffset = 0;
  private lastLength = -1;
  private lastInitial = -1;

  constructor(
    private readonly keys: Keys,
    private readonly offsets: Int32Array,
  ) {
    this.view = new DataView(keys.data.bytes.buffer);
    this.words = new StringListWriter(keys.data.length >> 2);
    this.wordStarts = emptyBits(keys.count);
    this.labelOrder = new IntList(keys.rowCount);
  }

  write(from: number, to: number): void {
    const { offsets, view, labelOrder } = this;
    const { rowCount, data } = this.keys;
    const { bytes } = data;
    prefetch(bytes, offsets, from, to);
    for (let posting = from; posting < to; posting++) {
      const offset = offsets[posting];
      const name = view.getInt32(offset - KEY_HEADER);
      let end = offset;
      for (let last = this.lastOffset; bytes[end] > LATER_MARK && bytes[end] === bytes[last++];)
        end++;
      if (bytes[end] > LATER_MARK || end - offset !== this.lastLength) {
        while (bytes[end] > LATER_MARK) end++;
        this.addWord(offset, end, posting);
      }
      // The byte after the word is its place: the key's end, a space, or the mark.
      const place = bytes[end];
      offsets[posting] = (name << PLACE_BITS) | place;
      if (place !== LATER_MARK && name < rowCount) labelOrder.values[labelOrder.length++] = name;
    }
  }

  private addWord(offset: number, end: number, posting: number): void {
    const { words, initials } = this;
    const { bytes } = this.keys.data;
    const initial = codePointAt(bytes, offset);
    if (initial !== this.lastInitial) for (const value of [words.count, 0, 0]) initials.push(value);
    const second = codePointAt(bytes, offset + charSize(bytes[offset]));
    initials.values[initials.length - 2] |= scriptBit(second);
    initials.values[initials.length - 1] |= letterBit(second);

    if ((words.count & BLOCK_MASK) === 0) this.blockPostings.push(posting);
    setBit(this.wordStarts, posting);
    words.add(bytes, offset, end);
    this.lastOffset = offset;
    this.lastLength = end - offset;
    this.lastInitial = initial;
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
    initials: writer.initials.toArray(),
  };
  return { lexicon, labelOrder: writer.labelOrder.view() };
}
