import { ByteList } from '../../../core/base/bytes.js';
import { MAX_COLUMNS, MAX_ROW_BYTES } from '../../../core/limits.js';
import { Cells, rowTooLarge } from '../../cells.js';
import { spaceAt, spaceBefore } from '../../text/spaces.js';

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const EQUALS = 0x3d;
const BACKSLASH = 0x5c;

/** Bytes that neither open a quote nor start or end a space, so that a cell's edge needs no care. */
const IS_PLAIN = new Uint8Array(256).fill(1, SPACE + 1);
for (const byte of [QUOTE, EQUALS, 0x80, 0x8b, 0xa0, 0xaf, 0xbf, 0xc2, 0xe2, 0xe3, 0xef])
  IS_PLAIN[byte] = 0;
const IS_PLAIN_WITH_SINGLE_QUOTES = IS_PLAIN.with(APOSTROPHE, 0);

/** The row goes on past the bytes that have come. */
const INCOMPLETE = -1;
/** The quote is only a character of its cell. */
const STRAY = -2;

interface EscapedCell {
  cell: number;
  quote: number;
}

interface Quoting {
  /** Whether a cell in double quotes may hold line breaks. */
  spansLines: boolean;
  /** Whether a cell may be in single quotes too. */
  singleQuotes: boolean;
}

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
  private readonly singleQuotes: boolean;
  private readonly isPlain: Uint8Array;
  /** The cells of this row that have quotes inside their quotes. */
  private readonly escaped: EscapedCell[] = [];
  private line = 1;
  /** Inside the quoted cells of this row. */
  private lineBreaks = 0;
  private width = 0;
  private retryLength = 0;
  private isFinal = false;

  constructor(
    separator: string,
    { spansLines, singleQuotes }: Quoting,
    onRow: (cells: Cells) => void,
  ) {
    this.singleQuotes = singleQuotes;
    this.isPlain = singleQuotes ? IS_PLAIN_WITH_SINGLE_QUOTES : IS_PLAIN;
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
    const { cells, separator, escaped, isPlain } = this;
    const { starts, ends } = cells;
    if (escaped.length > 0) escaped.length = 0;
    this.lineBreaks = 0;
    let at = rowStart;
    let count = 0;
    let filled = 0;
    for (; ; at++) {
      const cell = Math.min(count, MAX_COLUMNS);
      let byte = bytes[at];
      if (isPlain[byte]) {
        const start = at;
        while (byte !== separator && (byte > CR || (byte !== LF && byte !== CR)))
          byte = bytes[++at];
        starts[cell] = start;
        ends[cell] = at;
        if (!IS_PLAIN[bytes[at - 1]]) trim(cells, cell);
      } else {
        at = this.scanCell(bytes, rowStart, at, end, cell);
        if (at === INCOMPLETE) return INCOMPLETE;
        byte = bytes[at];
      }
      count++;
      if (starts[cell] < ends[cell]) filled = count;
      if (byte === LF || byte === CR) break;
    }
    if (at - rowStart > MAX_ROW_BYTES) throw rowTooLarge(this.line);
    cells.line = this.line;
    this.line += this.lineBreaks;
    if (filled === 0) return at;
    for (let i = 0; i < escaped.length; i++) unescapeQuotes(cells, escaped[i]);
    // Spreadsheets may end a row with thousands of empty cells, which break no limit.
    this.width = cells.count = Math.min(
      count,
      filled > MAX_COLUMNS ? MAX_COLUMNS + 1 : MAX_COLUMNS,
    );
    this.onRow(cells);
    return at;
  }

  /** Scans a cell that may be quoted or padded, and returns where its separator or line end is. */
  private scanCell(
    bytes: Uint8Array,
    rowStart: number,
    at: number,
    end: number,
    cell: number,
  ): number {
    const { cells, separator } = this;
    let start = (at = this.skipSpaces(bytes, at));
    // Spreadsheets write ="007" to keep the zeros.
    const open = bytes[at] === EQUALS && separator !== EQUALS ? at + 1 : at;
    const quote = bytes[open];
    let stop = STRAY;
    if (quote === QUOTE) stop = this.closingQuote(bytes, rowStart, open, end, cell);
    else if (quote === APOSTROPHE && this.singleQuotes) stop = this.closingApostrophe(bytes, open);
    if (stop === INCOMPLETE) return INCOMPLETE;
    if (stop === STRAY) {
      while (bytes[at] !== separator && bytes[at] !== LF && bytes[at] !== CR) at++;
      stop = at;
    } else {
      start = open + 1;
      let hasQuote = false;
      for (let i = start; i < stop; i++) {
        const byte = bytes[i];
        if (byte === LF || (byte === CR && bytes[i + 1] !== LF)) this.lineBreaks++;
        else if (byte === quote) hasQuote = true;
      }
      if (hasQuote && cell < MAX_COLUMNS) this.escaped.push({ cell, quote });
      at = this.skipSpaces(bytes, stop + 1);
    }
    cells.starts[cell] = start;
    cells.ends[cell] = stop;
    trim(cells, cell);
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

  private closingQuote(
    bytes: Uint8Array,
    rowStart: number,
    open: number,
    end: number,
    cell: number,
  ): number {
    const limit = Math.min(end, rowStart + MAX_ROW_BYTES + 1);
    let breaks = 0;
    let separators = 0;
    let at = open + 1;
    for (; at < limit; at++) {
      const byte = bytes[at];
      if (byte === QUOTE) {
        if (bytes[at + 1] !== QUOTE) break;
        at++;
      } else if (byte === LF || byte === CR) {
        if (!this.spansLines) return this.looseClosingQuote(bytes, open);
        if (bytes[at - 1] !== LF && bytes[at - 1] !== CR) breaks++;
      } else if (byte === this.separator) {
        separators++;
      }
    }
    if (at > rowStart + MAX_ROW_BYTES) {
      if (this.rowsBetween(bytes, open, limit, cell) < 2) throw rowTooLarge(this.line);
    } else if (at >= end) {
      if (!this.isFinal) return INCOMPLETE;
    } else if (this.endsCell(bytes, at)) {
      // Two stray quotes can pair up, around what are whole rows. If they are in one column, an
      // address on a few lines can look the same.
      const least = separators === breaks * (this.width - 1) ? 4 : 2;
      if (breaks === 0 || this.rowsBetween(bytes, open, at + 1, cell) < least) return at;
    }
    const loose = this.looseClosingQuote(bytes, open);
    if (loose === STRAY && breaks > 0) this.strayQuoteLine ||= this.line;
    return loose;
  }

  /** Names have apostrophes, which few writers escape: only one at the end of a cell closes it. */
  private closingApostrophe(bytes: Uint8Array, open: number): number {
    for (let at = open + 1; bytes[at] !== LF && bytes[at] !== CR; at++) {
      if (bytes[at] === APOSTROPHE && this.endsCell(bytes, at)) return at;
    }
    return STRAY;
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

  /**
   * If an opening quote were a stray one, how many lines from there on would be as wide as the last
   * row. 0 if one of the first few would not be.
   */
  private rowsBetween(bytes: Uint8Array, open: number, last: number, cell: number): number {
    let rows = 0;
    for (let at = open; at < last && rows < 8; at++) {
      if (bytes[at] === LF || bytes[at] === CR) continue;
      let width = rows === 0 ? cell + 1 : 1;
      for (; bytes[at] !== LF && bytes[at] !== CR; at++) {
        if (bytes[at] === this.separator) width++;
        else if (bytes[at] === QUOTE && at >= last) return 0;
      }
      if (width === 1 || width !== this.width) return 0;
      rows++;
    }
    return rows;
  }
}

function trim({ bytes, starts, ends }: Cells, cell: number): void {
  let start = starts[cell];
  let end = ends[cell];
  for (let size; start < end && (size = spaceAt(bytes, start));) start += size;
  for (let size; start < end && (size = spaceBefore(bytes, end));) end -= size;
  starts[cell] = start;
  ends[cell] = end;
}

/** Turns "" into ", in place; or \" into ", in a cell whose quotes are not all doubled. */
function unescapeQuotes({ bytes, starts, ends }: Cells, { cell, quote }: EscapedCell): void {
  const end = ends[cell];
  let escape = quote;
  for (let at = starts[cell]; at < end; at++) {
    if (bytes[at] === quote && (++at === end || bytes[at] !== quote)) escape = BACKSLASH;
  }
  let to = starts[cell];
  for (let at = to; at < end; at++) {
    if (bytes[at] === escape && at + 1 < end && bytes[at + 1] === quote) at++;
    bytes[to++] = bytes[at];
  }
  ends[cell] = to;
}
