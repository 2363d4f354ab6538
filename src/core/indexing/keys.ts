import { BLOCK, ByteList, type Slice } from '../base/bytes.js';
import { IntList } from '../base/int-list.js';
import { during, inChunks, type Steps } from '../base/steps.js';
import { IncipitError } from '../errors.js';
import { variant } from '../rows/records.js';
import type { BufferedRow } from '../rows/row.js';
import { Folded, foldPlain, MOST_GROWTH, SPACE } from '../text/folded.js';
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
  private readonly hasOnlyNames: boolean;

  constructor(
    private readonly row: BufferedRow,
    readonly rowCount: number,
    expectedBytes: number,
  ) {
    this.hasOnlyNames = row.layout.search.length === 0 && !row.layout.detail;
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
    if (this.hasOnlyNames && this.addPlainName(text, name)) return true;
    const words = this.words.clear().add(text, spellOut);
    if (words.length === 0) return false;
    this.addKey(name, words.wide, 0, words.length, 0);
    const { wordStarts, searchedWords } = this.row.addSearchWords(words, spellOut);
    this.row.addDetailWords(words, spellOut);
    for (let word = 1; word < wordStarts.length; word++) {
      const start = wordStarts.values[word];
      // A detail's word takes the byte before it for its mark. No later key needs that byte.
      if (word >= searchedWords) words.bytes[start - 1] = DETAIL_MARK;
      this.addKey(
        name,
        words.wide,
        start - Number(word >= searchedWords),
        words.wordEnd(start),
        LATER_MARK,
      );
    }
    return true;
  }

  /** Most names are folded in one pass, straight into their first key. */
  private addPlainName(text: Slice, name: number): boolean {
    const { data } = this;
    const bytes = data.reserve(KEY_HEADER + (text.end - text.start) * MOST_GROWTH + BLOCK + 8);
    const { wide } = data;
    const key = data.length + KEY_HEADER;
    const end = foldPlain(text, bytes, key);
    if (end === key) return false;
    this.words.hasUmlaut = false;
    this.closeKey(name, key, end, 0);
    for (let at = key + 1; at < end; at++) {
      if (bytes[at] !== SPACE) continue;
      const start = at + 1;
      while (bytes[at + 1] > SPACE) at++;
      this.addKey(name, wide, start, at + 1, LATER_MARK);
    }
    return true;
  }

  private addKey(name: number, source: DataView, start: number, end: number, mark: number): void {
    const { data } = this;
    data.reserve(KEY_HEADER + end - start + BLOCK + 8);
    const key = (data.length += KEY_HEADER);
    data.appendBlocks(source, start, end);
    this.closeKey(name, key, data.length, mark);
  }

  private closeKey(name: number, key: number, end: number, mark: number): void {
    const { data, bucketSizes } = this;
    const { wide } = data;
    wide.setInt32(key - KEY_HEADER, name);
    wide.setInt32(end, mark, true);
    wide.setInt32(end + 4, 0);
    data.length = (end + (mark === 0 ? 4 : 5)) & ~3;
    bucketSizes[wide.getUint16(key) & (bucketSizes.length - 1)]++;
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
