import { ByteList } from '../core/bytes.js';
import { MAX_COLUMNS, MAX_ROW_BYTES } from '../core/limits.js';
import { Cells, rowTooLarge } from './cells.js';

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const EQUALS = 0x3d;
const BACKSLASH = 0x5c;

/** The row goes on past the bytes that have come. */
const INCOMPLETE = -1;
/** The quote is only a character of its cell. */
const STRAY = -2;

/**
 * Splits UTF-8 into rows of trimmed cells, and leaves out blank rows. It follows RFC 4180 where
 * the text does, and otherwise keeps quotes as text, so that one stray quote swallows no rows.
 */
export class RowScanner {
  /** The first line on which a quote was opened and never closed. */
  strayQuoteLine = 0;
  private readonly pending = new ByteList();
  private readonly cells = new Cells();
  private readonly separator: number;
  private readonly onRow: (cells: Cells) => void;
  private readonly spansLines: boolean;
  /** The cells of this row that have quotes inside their quotes. */
  private readonly escaped: number[] = [];
  private line = 1;
  private width = 0;
  private retryLength = 0;
  private isFinal = false;

  /** `spansLines` says whether a quoted cell may hold line breaks. */
  constructor(separator: string, spansLines: boolean, onRow: (cells: Cells) => void) {
    this.separator = separator ? separator.charCodeAt(0) : LF;
    this.spansLines = spansLines;
    this.onRow = onRow;
  }

  push(chunk: Uint8Array): void {
    this.pending.append(chunk, 0, chunk.length);
    if (this.pending.length >= this.retryLength) this.scan();
  }

  end(): void {
    this.isFinal = true;
    this.pending.push(LF);
    this.scan();
  }

  private scan(): void {
    const { pending } = this;
    const { bytes } = pending;
    // Stopping after a whole line end lets every loop below run until one, with no other check.
    let end = pending.length;
    if (bytes[end - 1] === CR) end--;
    while (end > 0 && bytes[end - 1] !== LF && bytes[end - 1] !== CR) end--;

    this.cells.bytes = bytes;
    let at = 0;
    while (at < end) {
      const byte = bytes[at];
      if (byte === LF || byte === CR) {
        if (byte === LF || bytes[at + 1] !== LF) this.line++;
        at++;
      } else {
        const next = this.scanRow(bytes, at, end);
        if (next === INCOMPLETE) break;
        at = next;
      }
    }
    if (pending.length - end > MAX_ROW_BYTES + 1) throw rowTooLarge(this.line);
    bytes.copyWithin(0, at, pending.length);
    pending.length -= at;
    // Scanning a long row again after every small chunk would take quadratic time.
    this.retryLength = pending.length * 2;
  }

  /** Returns where the row's line end is. */
  private scanRow(bytes: Uint8Array, rowStart: number, end: number): number {
    const { cells, separator, escaped } = this;
    if (escaped.length > 0) escaped.length = 0;
    let at = rowStart;
    let count = 0;
    let lineBreaks = 0;
    let isBlank = true;
    for (; ; at++) {
      let start = (at = this.skipSpaces(bytes, at));
      // Spreadsheets write ="007" to keep the zeros.
      const open = bytes[at] === EQUALS ? at + 1 : at;
      let stop = bytes[open] === QUOTE ? this.closingQuote(bytes, rowStart, open, end) : STRAY;
      if (stop === INCOMPLETE) return INCOMPLETE;
      if (stop === STRAY) {
        let byte = bytes[at];
        while (byte !== separator && (byte > CR || (byte !== LF && byte !== CR)))
          byte = bytes[++at];
        stop = at;
      } else {
        start = open + 1;
        for (let i = start; i < stop; i++) {
          const byte = bytes[i];
          if (byte === LF || (byte === CR && bytes[i + 1] !== LF)) lineBreaks++;
          else if (byte === QUOTE && escaped.at(-1) !== count) escaped.push(count);
        }
        at = this.skipSpaces(bytes, stop + 1);
      }
      for (let size; start < stop && (size = spaceAt(bytes, start));) start += size;
      for (let size; start < stop && (size = spaceBefore(bytes, stop));) stop -= size;
      if (start < stop) isBlank = false;
      if (count < MAX_COLUMNS || (count === MAX_COLUMNS && start < stop)) {
        cells.starts[count] = start;
        cells.ends[count++] = stop;
      }
      if (bytes[at] === LF || bytes[at] === CR) break;
    }
    if (at - rowStart > MAX_ROW_BYTES) throw rowTooLarge(this.line);
    cells.line = this.line;
    this.line += lineBreaks;
    if (isBlank) return at;
    for (let i = 0; i < escaped.length && escaped[i] < count; i++)
      unescapeQuotes(cells, escaped[i]);
    this.width = cells.count = count;
    this.onRow(cells);
    return at;
  }

  private skipSpaces(bytes: Uint8Array, at: number): number {
    while ((bytes[at] === SPACE || bytes[at] === TAB) && bytes[at] !== this.separator) at++;
    return at;
  }

  private endsCell(bytes: Uint8Array, quote: number): boolean {
    const next = bytes[this.skipSpaces(bytes, quote + 1)];
    return next === this.separator || next === LF || next === CR;
  }

  private closingQuote(bytes: Uint8Array, rowStart: number, open: number, end: number): number {
    const limit = Math.min(end, rowStart + MAX_ROW_BYTES + 1);
    let hasBreak = false;
    let at = open + 1;
    for (; at < limit; at++) {
      const byte = bytes[at];
      if (byte === QUOTE) {
        if (bytes[at + 1] !== QUOTE) break;
        at++;
      } else if (byte === LF || byte === CR) {
        if (!this.spansLines) return this.looseClosingQuote(bytes, open);
        hasBreak = true;
      }
    }
    if (at > rowStart + MAX_ROW_BYTES) {
      if (this.rowsBetween(bytes, rowStart, limit) < 2) throw rowTooLarge(this.line);
    } else if (at >= end) {
      if (!this.isFinal) return INCOMPLETE;
    } else if (this.endsCell(bytes, at)) {
      // Two stray quotes can pair up. An address on two lines can look the same, but not a long one.
      const least = this.separator === TAB ? 2 : 4;
      if (!hasBreak || this.rowsBetween(bytes, rowStart, at + 1) < least) return at;
    }
    const loose = this.looseClosingQuote(bytes, open);
    if (loose === STRAY && hasBreak) this.strayQuoteLine ||= this.line;
    return loose;
  }

  /** For writers that do not double the quotes inside a cell: "The "Big" Apple", or \"Big\". */
  private looseClosingQuote(bytes: Uint8Array, open: number): number {
    let isPaired = true;
    for (let at = open + 1; bytes[at] !== LF && bytes[at] !== CR; at++) {
      if (bytes[at] !== QUOTE) continue;
      const isEscaped = bytes[at - 1] === BACKSLASH;
      if (!isEscaped && isPaired && this.endsCell(bytes, at)) return at;
      if (bytes[at - 1] === this.separator) break;
      // In "Yes" or "No", the first quote that is not escaped closes: it has no space before it.
      if (!isEscaped && isPaired && bytes[at - 1] !== SPACE) break;
      if (!isEscaped) isPaired = !isPaired;
    }
    return STRAY;
  }

  /** How many of the first lines, with quotes ignored, are as wide as the last row; 0 if any is not. */
  private rowsBetween(bytes: Uint8Array, start: number, last: number): number {
    let rows = 0;
    for (let at = start; at < last && rows < 8; at++) {
      if (bytes[at] === LF || bytes[at] === CR) continue;
      let width = 1;
      for (; bytes[at] !== LF && bytes[at] !== CR; at++) if (bytes[at] === this.separator) width++;
      if (width === 1 || width !== this.width) return 0;
      rows++;
    }
    return rows;
  }
}

/** The size of the space, control, no-break space or byte-order mark that starts at `at`, or 0. */
export function spaceAt(bytes: Uint8Array, at: number): number {
  const byte = bytes[at];
  if (byte < 0xc2) return byte <= SPACE ? 1 : 0;
  if (byte === 0xc2) return bytes[at + 1] === 0xa0 ? 2 : 0;
  const code = (byte << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
  // The mark, and the zero-width, narrow and ideographic spaces.
  return code === 0xefbbbf || code === 0xe2808b || code === 0xe280af || code === 0xe38080 ? 3 : 0;
}

function spaceBefore(bytes: Uint8Array, end: number): number {
  const byte = bytes[end - 1];
  if (byte < 0x80) return byte <= SPACE ? 1 : 0;
  return spaceAt(bytes, end - 2) === 2 ? 2 : spaceAt(bytes, end - 3) === 3 ? 3 : 0;
}

/** Turns "" into ", in place; or \" into ", in a cell whose quotes are not all doubled. */
function unescapeQuotes({ bytes, starts, ends }: Cells, cell: number): void {
  const end = ends[cell];
  let escape = QUOTE;
  for (let at = starts[cell]; at < end; at++) {
    if (bytes[at] === QUOTE && (++at === end || bytes[at] !== QUOTE)) escape = BACKSLASH;
  }
  let to = starts[cell];
  for (let at = to; at < end; at++) {
    if (bytes[at] === escape && at + 1 < end && bytes[at + 1] === QUOTE) at++;
    bytes[to++] = bytes[at];
  }
  ends[cell] = to;
}
