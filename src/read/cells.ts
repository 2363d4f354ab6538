import { ByteList } from '../core/base/bytes.js';
import { charSize, codePointAt, decodeText } from '../core/base/utf8.js';
import { IncipitError } from '../core/errors.js';
import { MAX_COLUMNS } from '../core/limits.js';
import { encodeCell, LIST, narrowToText } from '../core/rows/cell.js';
import { BREAK, foldSymbol } from '../core/text/fold-rules.js';

/** A row of the sample that guesses are made from. */
export interface SampleRow {
  texts: string[];
  line: number;
  /** The cells that are lists of strings, whose text has commas between them. */
  lists?: number[];
}

export const SAMPLE_ROWS = 500;

const [UNKNOWN, SEEN, UNSEEN] = [0, 1, 2];
/** What folding makes of each character so far, since the index drops a name that folds to nothing. */
const visibility = new Uint8Array(0x10000);

function isSeen(code: number): boolean {
  const known = visibility[code] ?? UNKNOWN;
  if (known !== UNKNOWN) return known === SEEN;
  const isKept = foldSymbol(String.fromCodePoint(code)) > BREAK;
  visibility[code] = isKept ? SEEN : UNSEEN;
  return isKept;
}

export function rowTooLarge(line: number): IncipitError {
  return new IncipitError(
    'too-large',
    `The row on line ${line} is over 1 MiB. Check its line ends and quotes.`,
  );
}

/** The row being read, as spans of bytes. One is reused for all rows of a file. */
export class Cells {
  bytes: Uint8Array = new Uint8Array(0);
  // One more than the limit, so that a row that is over it can be told.
  readonly starts = new Int32Array(MAX_COLUMNS + 1);
  readonly ends = new Int32Array(MAX_COLUMNS + 1);
  count = 0;
  line = 0;
  private readonly encoded = new ByteList();

  /** For formats whose cells are not plain text. */
  setValues(values: readonly unknown[], line: number): this {
    const { encoded } = this;
    encoded.length = 0;
    this.count = Math.min(values.length, MAX_COLUMNS + 1);
    for (let i = 0; i < this.count; i++) {
      const value = values[i];
      this.starts[i] = encoded.length;
      encodeCell(typeof value === 'string' ? value.trim() : value, encoded);
      this.ends[i] = encoded.length;
    }
    this.bytes = encoded.bytes;
    this.line = line;
    return this;
  }

  hasText(cell: number): boolean {
    const start = this.starts[cell];
    if (cell >= this.count || start === this.ends[cell]) return false;
    return this.bytes[start] < LIST || this.text(cell) !== '';
  }

  /** Whether the cell has anything to see, as a label must. */
  isVisible(cell: number): boolean {
    const { bytes } = this;
    const first = this.starts[cell];
    if (cell >= this.count || first === this.ends[cell]) return false;
    if (bytes[first] > 0x20 && bytes[first] < 0x7f) return true;
    if (bytes[first] < LIST && isSeen(codePointAt(bytes, first))) return true;
    const { start, end } = narrowToText({ bytes, start: first, end: this.ends[cell] });
    for (let at = start; at < end; at += bytes[at] === LIST ? 1 : charSize(bytes[at])) {
      if (bytes[at] !== LIST && isSeen(codePointAt(bytes, at))) return true;
    }
    return false;
  }

  text(cell: number): string {
    if (cell >= this.count) return '';
    const { bytes } = this;
    const { start, end } = narrowToText({ bytes, start: this.starts[cell], end: this.ends[cell] });
    if (bytes[this.starts[cell]] !== LIST) return decodeText(bytes, start, end);
    const withCommas = bytes.subarray(start, end).map((byte) => (byte === LIST ? 0x2c : byte));
    return decodeText(withCommas, 0, end - start);
  }

  toSample(): SampleRow {
    const texts = Array.from({ length: this.count }, (_, cell) => this.text(cell));
    const lists = [...texts.keys()].filter(
      (cell) => texts[cell] && this.bytes[this.starts[cell]] === LIST,
    );
    return { texts, line: this.line, lists };
  }
}
