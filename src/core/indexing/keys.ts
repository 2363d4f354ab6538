import { BLOCK, ByteList, type Slice } from '../base/bytes.js';
import { IntList } from '../base/int-list.js';
import { during, inChunks, type Steps } from '../base/steps.js';
import { IncipitError } from '../errors.js';
import { variant } from '../rows/records.js';
import type { BufferedRow } from '../rows/row.js';
import { Folded } from '../text/folded.js';
import { DETAIL_MARK } from '../words/lexicon.js';

/** Follows a word that is not the first of its name, and sorts after `SPACE`. */
export const LATER_MARK = 2;
/** The bytes before a key, which hold the number of its name. */
export const KEY_HEADER = 4;
const SHORT_LIST_BYTES = 2 ** 18;
const MIN_BYTES = 1024;
const SAMPLE_STRIDE = 61;
/** Offsets into the keys must fit an Int32Array. */
const MAX_KEY_BYTES = 2 ** 31 - 1;

/**
 * What the build sorts: one key for each word of each name, in a single buffer.
 *
 *   entry = name (4 bytes), key, then 1 to 4 zeros up to a multiple of 4
 *
 * The key of a first word is the whole folded name, so one sort puts both the words and the labels
 * in order. The key of any later word is that word and `LATER_MARK`.
 *
 * Ranks are not known yet. A label has its row's number, and other names follow the last row.
 */
export class Keys {
  readonly data: ByteList;
  count = 0;
  /** How many keys start with each pair of bytes; a short list has one bucket for all. */
  readonly bucketSizes: Int32Array;
  /** For each name after the labels, its row and its `variant`. */
  readonly otherRows = new IntList();
  readonly otherVariants = new IntList();
  private readonly words = new Folded();

  constructor(
    private readonly row: BufferedRow,
    readonly rowCount: number,
    expectedBytes: number,
  ) {
    this.data = new ByteList(expectedBytes);
    this.bucketSizes = new Int32Array(expectedBytes > SHORT_LIST_BYTES ? 0x10000 : 1);
  }

  addRow(index: number): void {
    const { row, words } = this;
    if (!this.addName(row.at(index).label(), index, false)) return;
    if (words.hasUmlaut) this.addOtherName(row.label(), index, 0, true);
    if (row.layout.aliases !== undefined) this.addAliases(index);
  }

  private addAliases(index: number): void {
    this.row.findAlias((found, ordinal) => {
      const alias = { ...found };
      this.addOtherName(alias, index, ordinal, false);
      if (this.words.hasUmlaut) this.addOtherName(alias, index, ordinal, true);
      return false;
    });
  }

  private addOtherName(text: Slice, index: number, ordinal: number, spellOut: boolean): void {
    if (!this.addName(text, this.rowCount + this.otherRows.length, spellOut)) return;
    this.otherRows.push(index);
    this.otherVariants.push(variant(ordinal, spellOut));
  }

  /** False when the text is blank. */
  private addName(text: Slice, name: number, spellOut: boolean): boolean {
    const words = this.words.clear().add(text, spellOut);
    if (words.length === 0) return false;
    this.addKey(name, 0, words.length, 0);
    const { wordStarts, searchedWords } = this.row.addSearchWords(words, spellOut);
    this.row.addDetailWords(words, spellOut);
    for (let word = 1; word < wordStarts.length; word++) {
      const start = wordStarts.values[word];
      // A detail's word takes the byte before it for its mark. No later key needs that byte.
      if (word >= searchedWords) words.bytes[start - 1] = DETAIL_MARK;
      this.addKey(name, start - Number(word >= searchedWords), words.wordEnd(start), LATER_MARK);
    }
    return true;
  }

  private addKey(name: number, start: number, end: number, mark: number): void {
    const { data, words } = this;
    data.reserve(KEY_HEADER + end - start + BLOCK + 8);
    const view = data.wide;
    view.setInt32(data.length, name);
    const key = (data.length += KEY_HEADER);
    data.appendBlocks(words.wide, start, end);
    const keyEnd = data.length;
    view.setInt32(keyEnd, mark, true);
    view.setInt32(keyEnd + 4, 0);
    data.length = (keyEnd + (mark === 0 ? 4 : 5)) & ~3;
    this.bucketSizes[view.getUint16(key) & (this.bucketSizes.length - 1)]++;
    this.count++;
  }
}

/** Equal keys will keep the order of their rows, which is `order` when there is one. */
export function* collectKeys(row: BufferedRow, rowCount: number, order?: Int32Array): Steps<Keys> {
  // This is the build's largest buffer, and a sample costs much less than growing it would.
  const sample = new Keys(row, rowCount, 0);
  const addSamples = (from: number, to: number) => {
    for (let i = from; i < to; i++) sample.addRow((i + 1) * SAMPLE_STRIDE - 1);
  };
  yield* during(0, 0, inChunks(Math.floor(rowCount / SAMPLE_STRIDE), addSamples));
  const expectedBytes = Math.min(sample.data.length * SAMPLE_STRIDE * 1.1, 2 ** 30);

  const keys = new Keys(row, rowCount, Math.ceil(expectedBytes) + MIN_BYTES);
  yield* inChunks(rowCount, (from, to) => {
    for (let i = from; i < to; i++) keys.addRow(order ? order[i] : i);
    if (keys.data.length > MAX_KEY_BYTES) {
      throw new IncipitError('too-large', 'The list has too many words. Search fewer columns.');
    }
  });
  return keys;
}
