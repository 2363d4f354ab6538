import { ByteList, emptySlice, pointAt, type Slice } from '../../../base/bytes.js';
import { Dictionary } from '../../../base/dictionary.js';
import { IntList } from '../../../base/int-list.js';
import { encodeText, toText } from '../../../base/utf8.js';
import { cellTexts, toNumber, type Bounds, type Condition } from '../../../conditions.js';
import { ABSENT, JSON_VALUE, LIST, plainDecimal } from '../../../rows/cell.js';
import type { Coder } from '../../../rows/coder.js';

/** A column with more distinct cells is no category, and its further cells each get a new code. */
export const MAX_CATEGORIES = 0xffff;
/** What a cell has, of the things that a condition names. */
const [WANTED, UNWANTED, IN_RANGE] = [1, 2, 4];
const EXACT_DIGITS = 15;

const key = new ByteList();
const slice = emptySlice();

/**
 * The cells of a column, as filters compare them. A cell's key is its text, or else a mark
 * and then a number's bits or the codes of a list's members.
 */
export class CellCodes implements Coder {
  private readonly dictionary = new Dictionary(MAX_CATEGORIES + 1);
  /** For each code, what a range compares. NaN where that is nothing. */
  private numbers = new Float64Array(16);
  /** Pairs of a list's code and a member's. */
  private readonly members = new IntList();

  get size(): number {
    return this.dictionary.size;
  }

  codeOf(value: unknown): number {
    // Writing a number as text would take longer than all the rest.
    if (typeof value === 'number' && Number.isFinite(value)) {
      return this.add(numberKey(value), value);
    }
    const texts = cellTexts(value);
    if (typeof texts === 'string') return this.codeOfText(textKey(texts));
    return texts ? this.codeOfList(texts) : this.add(markedKey(ABSENT, 0), NaN);
  }

  codeOfText(text: Slice): number {
    const { size } = this;
    const code = this.dictionary.add(text);
    if (code === size) this.setNumber(code, numberIn(text));
    return code;
  }

  /** For each code, 1 if its cell meets the condition, and otherwise 0. */
  meeting({ texts, not, range }: Condition): Uint8Array {
    const flags = new Uint8Array(this.size);
    if (range) flagWithin(flags, this.numbers, range);
    if (texts) this.flag(flags, texts, WANTED);
    if (not) this.flag(flags, not, UNWANTED);
    flagLists(flags, this.members);
    return keepEqual(flags, (texts ? WANTED : 0) | (range ? IN_RANGE : 0));
  }

  private flag(flags: Uint8Array, texts: string[], flag: number): void {
    const keys = new Dictionary();
    for (const text of texts) {
      keys.add(textKey(text));
      if (String(Number(text)) === text) keys.add(numberKey(Number(text)));
    }
    this.dictionary.forEachShared(keys, (code) => (flags[code] |= flag));
  }

  private codeOfList(texts: string[]): number {
    const members = texts.map((text) => this.codeOfText(textKey(text)));
    const listKey = markedKey(LIST, members.length * 4);
    members.forEach((member, i) => key.wide.setInt32(1 + i * 4, member));
    const { size } = this;
    const code = this.add(listKey, NaN);
    for (const member of code === size ? members : []) {
      this.members.push(code);
      this.members.push(member);
    }
    return code;
  }

  private add(cellKey: Slice, number: number): number {
    const { size } = this;
    const code = this.dictionary.add(cellKey);
    if (code === size) this.setNumber(code, number);
    return code;
  }

  private setNumber(code: number, number: number): void {
    const { numbers } = this;
    if (code === numbers.length) (this.numbers = new Float64Array(code * 2)).set(numbers);
    this.numbers[code] = number;
  }
}

/** Valid until the next key is made. */
export function textKey(text: string): Slice {
  key.length = 0;
  encodeText(text, key);
  return pointAt(slice, key.bytes, 0, key.length);
}

/** The caller fills in the `size` bytes after the mark. */
function markedKey(mark: number, size: number): Slice {
  key.length = 0;
  key.reserve(1 + size)[0] = mark;
  return pointAt(slice, key.bytes, 0, 1 + size);
}

function numberKey(number: number): Slice {
  const marked = markedKey(JSON_VALUE, 8);
  // Adding 0 makes -0 the same as 0.
  key.wide.setFloat64(1, number + 0);
  return marked;
}

/** `toNumber`, which most cells can do without. */
function numberIn(text: Slice): number {
  const first = text.bytes[text.start] | 0x20;
  if (first >= 0x61 && first <= 0x7a) return NaN;
  const plain = text.end - text.start <= EXACT_DIGITS ? plainDecimal(text) : NaN;
  return Number.isNaN(plain) ? toNumber(toText(text)) : plain;
}

function flagWithin(flags: Uint8Array, numbers: Float64Array, bounds: Bounds): void {
  const { gt = -Infinity, gte = -Infinity, lt = Infinity, lte = Infinity } = bounds;
  for (let code = 0; code < flags.length; code++) {
    // `isWithin`, without the branches that cannot be predicted.
    const number = numbers[code];
    flags[code] =
      IN_RANGE * (+(number > gt) & +(number >= gte) & +(number < lt) & +(number <= lte));
  }
}

function flagLists(flags: Uint8Array, { values, length }: IntList): void {
  for (let i = 0; i < length; i += 2) flags[values[i]] |= flags[values[i + 1]];
}

function keepEqual(flags: Uint8Array, required: number): Uint8Array {
  for (let code = 0; code < flags.length; code++) flags[code] = +(flags[code] === required);
  return flags;
}
