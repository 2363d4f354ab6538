// Questions that the guesses ask of a sample.
import type { SampleRow } from '../cells.js';

/** The cells of a column that are not empty. */
export function columnOf(rows: SampleRow[], column: number): string[] {
  return rows.map((row) => row.texts[column]).filter(Boolean);
}

export function share<T>(values: T[], test: (value: T, index: number) => unknown): number {
  return values.filter(test).length / (values.length || 1);
}

export function distinctShare(values: string[]): number {
  return new Set(values).size / (values.length || 1);
}

export function commonest<T>(values: T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return best(values, (value) => counts.get(value)!);
}

/** The first of the values with the highest score above 0. */
export function best<T>(values: T[], scoreOf: (value: T) => number): T | undefined {
  const scores = values.map(scoreOf);
  const top = Math.max(...scores);
  return top > 0 ? values[scores.indexOf(top)] : undefined;
}

export function isNumber(text: string): boolean {
  return (
    text.length < 40 &&
    /^[-+−\p{Sc} ]*[.,]?\d[\d.,'’\s]*(e[-+]?\d+)?[%\p{Sc}]?$/iu.test(text.normalize('NFKC'))
  );
}

/** What people write where a value is missing. */
export function isMissing(text: string): boolean {
  return /^([-–—?]+|#?n\/?a|nan|null|none|unknown|not a(pplic|vail)able|\\N)$/i.test(text);
}

export function isNumeric(values: string[]): boolean {
  return (
    share(
      values.filter((text) => !isMissing(text)),
      isNumber,
    ) > 0.6
  );
}

/** Whether the text could be a name, and is no flag, link or code. */
export function isWordy(text: string): boolean {
  if (text.length > 80 || /^(true|false)$|@|:\/\//.test(text) || !/\p{L}/u.test(text)) return false;
  // Codes have digits and no spaces, or a few capitals alone, or are colours.
  return !/^([A-Z]{1,4}|#[\da-fA-F]{3,8}|(?=.*\d)[\w.:+-]+)$/.test(text);
}

export function wordCount(text: string): number {
  return text.split(/\s+/).length;
}

export function hasLeadingZeros(values: string[]): boolean {
  return values.some((text) => /^0\d+$/.test(text));
}

export function isDescending(values: string[]): boolean {
  const numbers = values.map(digitsOf);
  return numbers[0] > numbers.at(-1)! && numbers.every((n, i) => i === 0 || n <= numbers[i - 1]);
}

/** Enough to compare numbers that are written alike. */
export function digitsOf(text: string): number {
  return Number(text.normalize('NFKC').replace(/\D/g, ''));
}

/** Whether the numbers mostly go up by one, as ids and ranks do. */
export function isSerial(numbers: number[]): boolean {
  return share(numbers.slice(1), (n, i) => n === numbers[i] + 1) > 0.8;
}

/** Whether numbers with no header to explain them are amounts, and not ids, years or postcodes. */
export function areCounts(values: string[]): boolean {
  if (!isNumeric(values) || hasLeadingZeros(values)) return false;
  if (isDescending(values)) return true;
  const numbers = values.map(Number).sort((a, b) => a - b);
  return (
    !isSerial(numbers) && values.some((text) => text.length !== values[0].length || text.length < 4)
  );
}
