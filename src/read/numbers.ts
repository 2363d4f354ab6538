import { JSON_VALUE } from '../core/rows/cell.js';
import { Cells } from './cells.js';
import { spaceAt } from './text/spaces.js';

const COMMA = 0x2c;
const DOT = 0x2e;

/** The numbers of one column, and NaN for each text that is none. */
export function numbersOf(texts: string[]): number[] {
  const [parser, cells] = [new WeightParser(), new Cells()];
  const parseAll = () => texts.map((text) => parser.parse(cells.setValues([text], 0), 0));
  // A first pass shows the parser how the column writes its numbers.
  parseAll();
  return parseAll();
}

/**
 * Reads a column of numbers as people write them: 1,084,000 or 1.084.000 or 1 084 000, and 0.5 or
 * 0,5. What 6.400 means follows from the other numbers in the column.
 */
export class WeightParser {
  /** The first number that could be read both ways, while no other has shown which is meant. */
  doubt?: { text: string; line: number };
  private decimalMark = 0;
  private readonly plain = new Cells();

  parse(cells: Cells, cell: number): number {
    if (!cells.hasText(cell)) return NaN;
    const { bytes } = cells;
    const start = cells.starts[cell];
    if (bytes[start] === JSON_VALUE) return Number(cells.text(cell));

    let value = 0;
    let sign = 1;
    let digits = 0;
    let mark = 0;
    let marks = 0;
    let isMixed = false;
    let wholeDigits = 0;
    for (let at = start, end = cells.ends[cell]; at < end; at++) {
      const byte = bytes[at];
      if (byte >= 0x30 && byte <= 0x39) {
        value = value * 10 + byte - 0x30;
        digits++;
      } else if (byte === DOT || byte === COMMA) {
        isMixed = marks++ > 0 && byte !== mark;
        mark = byte;
        wholeDigits = digits;
      } else if (digits === 0 && byte === 0x2d) {
        sign = -1;
      } else if (spaceAt(bytes, at) > 0) {
        at += spaceAt(bytes, at) - 1;
      } else {
        return this.parseText(cells.text(cell), cells.line);
      }
    }
    if (digits === 0 || value === Infinity) return NaN;
    if (marks === 0) return sign * value;

    const decimals = digits - wholeDigits;
    if (marks > 1 && !isMixed) {
      if (decimals !== 3) return NaN; // A date.
      this.learn(DOT + COMMA - mark);
    } else if (isMixed || decimals !== 3 || wholeDigits > 3 || value < 1000) {
      this.learn(mark);
      return (sign * value) / 10 ** decimals;
    } else if (this.decimalMark === mark) {
      return (sign * value) / 1000;
    } else if (this.decimalMark === 0) {
      this.doubt ??= { text: cells.text(cell), line: cells.line };
    }
    return sign * value;
  }

  /** For the rarer forms: 1.5e6, $1,200, 1’084’000, 12%, and wide digits. */
  private parseText(text: string, line: number): number {
    const plain = text
      .normalize('NFKC')
      .replace(/['’%+\s\p{Sc}]/gu, '')
      .replace('−', '-');
    if (/^-?[\d.,]+$/.test(plain)) return this.parse(this.plain.setValues([plain], line), 0);
    const withExponent = /\de/i.test(plain) ? Number(plain.replace(',', '.')) : NaN;
    return Number.isFinite(withExponent) ? withExponent : NaN;
  }

  private learn(decimalMark: number): void {
    if (this.decimalMark !== 0) return;
    this.decimalMark = decimalMark;
    // The doubt was only a real one if the number was read as thousands and is not.
    if (!this.doubt?.text.includes(String.fromCharCode(decimalMark))) this.doubt = undefined;
  }
}
