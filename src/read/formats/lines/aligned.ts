// Columns that are aligned by spaces.
import { decodeText, isContinuation } from '../../../core/base/utf8.js';
import { show } from '../../../core/errors.js';
import { MAX_COLUMNS } from '../../../core/limits.js';
import type { Cells } from '../../cells.js';
import { isColumnName, isComment } from '../../guess/header.js';
import { columnOf, commonest, isNumber, isNumeric, share } from '../../guess/values.js';
import type { Dialect, Splitter, TextSample } from './text-sample.js';

const SPACE = 0x20;
const GAP = /(?<=\S) {2,}(?=\S)/g;
/** Under a header, or above a total. */
const RULE = /^(?=.*[-=_]{3})[-=_+ ]+$/;
export const MAX_LINE = 2000;

/** Where a column is, in characters. */
type Span = [start: number, end: number];

export function asAligned(text: TextSample, all: string[], usual: Dialect): Dialect | undefined {
  const lines = all.filter((line) => !RULE.test(line) && !isComment(line.trim()));
  const padded = lines.filter((line) => line.match(GAP));
  if (padded.length < 2 || padded.length < lines.length * 0.6) return undefined;
  // Any comma but that of "1,200" or "Troy, NY" separates, and the spaces only pad.
  if (usual.format === 'csv' && padded.some((line) => /,(?!\d| \S)|\D,\d|\s,/.test(line))) {
    if (usual.separator === ',') return undefined;
  }
  const gaps = padded.map((line) => line.match(GAP)!.map((gap) => gap.length));
  const usualGaps = commonest(gaps.map((each) => each.length))!;
  const pushed = pushedLines(padded, usualGaps);
  const spans = spansOf(padded.filter((line) => !pushed.has(line)));
  const isAligned = spans.length > Math.max(1, usualGaps);
  // Two spaces in every name are a habit, but padding varies, or is wide.
  const isPadding =
    gaps.some((each) => each.some((gap) => gap > 2)) || (isAligned && spans.length > 2);
  const isEven = share(gaps, (each) => each.length === usualGaps) > 0.9;
  if (!isPadding || !(isAligned || isEven)) return undefined;
  if (usual.format === 'frequencies' && Math.max(spans.length, usualGaps + 1) === 2) {
    if (columnOf(usual.rows, 1).every((count) => !count.includes(' '))) return undefined;
  }

  const dialect = text.read('csv', ' ', () => splitAtGaps(isAligned ? spans : []));
  const table = dialect.rows.slice(dialect.heading.titles);
  const { texts } = table[0];
  const isEvident =
    text.options.separator === ' ' ||
    (dialect.heading.hasHeader && texts.some((cell) => isColumnName(cell, text.options))) ||
    texts.some((_, column) => isNumeric(columnOf(table, column)));
  const [tooLong] = pushed;
  if (tooLong && isAligned && text.options.separator !== ' ') {
    const doubt = `${show(tooLong)} does not fit the columns, and may have been split wrongly.`;
    return { ...dialect, doubt };
  }
  if (isEvident) return dialect;
  return isAligned
    ? {
        ...dialect,
        doubt: 'The lines were split into columns at their spaces, not read as one name each.',
      }
    : { ...usual, doubt: 'Each line was read as one name, not split at its runs of spaces.' };
}

/** The lines in which a word runs on into the next column. They would blur where the columns are. */
function pushedLines(lines: string[], usualGaps: number): Set<string> {
  const isFull = (line: string) => line.match(GAP)!.length >= usualGaps;
  const spans = spansOf(lines.filter(isFull));
  if (spans.length <= usualGaps) return new Set();
  const runsOn = (row: string[]) =>
    spans
      .slice(1)
      .some(([start]) => /^\p{L}( ?\p{L}|\S)/u.test(row.slice(start - 1, start + 2).join('')));
  return new Set(lines.filter((line) => !isFull(line) && runsOn([...line])));
}

/** The stretches between the positions at which nearly every line has a space. */
function spansOf(lines: string[]): Span[] {
  const rows = lines.map((line) => [...line]);
  const filled: number[] = [];
  for (const row of rows)
    row.forEach((char, at) => (filled[at] = (filled[at] ?? 0) + Number(char !== ' ')));
  const isBlank = (at: number) => !(filled[at] > rows.length * 0.02);
  const spans: Span[] = [];
  for (let at = 0; at < filled.length; at++) {
    if (isBlank(at)) continue;
    const start = at;
    while (!isBlank(at)) at++;
    const last = spans.at(-1);
    if (last && !isBreak(rows, last, [start, at])) last[1] = at;
    else spans.push([start, at]);
  }
  return spans;
}

/** The one space of "San Jose" above "San Juan" ends no column, but one after numbers does. */
function isBreak(rows: string[][], [from, to]: Span, [next, end]: Span): boolean {
  const reaching = rows.filter((row) => row.slice(next, end).some((char) => char !== ' '));
  const isWide = (row: string[]) => next - to > 1 || row[to - 1] === ' ' || row[next] === ' ';
  const isAfterNumber = (row: string[]) => isNumber(row.slice(from, to).join('').trim());
  return share(reaching, isWide) > 0.4 || share(rows.slice(1), isAfterNumber) > 0.9;
}

/** Runs of spaces split a line. Where that gives too few cells or too many, positions do. */
function splitAtGaps(spans: Span[]): Splitter {
  return (cells) => {
    const { bytes, starts, ends } = cells;
    const [start, end] = [starts[0], ends[0]];
    if (bytes[start] < 0x30 || bytes[start] === 0x3d || bytes[start] === 0x5f) {
      const text = cells.text(0);
      if (RULE.test(text)) return false;
    }
    let count = 0;
    for (let at = start; at < end && count <= MAX_COLUMNS; count++) {
      starts[count] = at;
      while (at < end && (bytes[at] !== SPACE || bytes[at + 1] !== SPACE)) at++;
      ends[count] = at;
      while (bytes[at] === SPACE) at++;
    }
    cells.count = count;
    const isOff = spans.length > 0 && count !== spans.length && end - start < MAX_LINE;
    if (isOff) splitAtSpans(cells, start, end, spans);
    return true;
  };
}

/** For a line with blank cells, or with one space between two. */
function splitAtSpans(cells: Cells, start: number, end: number, spans: Span[]): void {
  const { bytes, starts, ends } = cells;
  const words: { from: number; to: number; column: number }[] = [];
  let isPushed = false;
  let position = 0;
  while (bytes[start - position - 1] === SPACE) position++;
  for (let at = start; at < end;) {
    const [from, left] = [at, position];
    for (; at < end && bytes[at] !== SPACE; at++) if (!isContinuation(bytes[at])) position++;
    const overlaps = spans.map(([a, b]) => Math.min(b, position) - Math.max(a, left));
    const isInGutter = !spans.some(([a, b]) => left >= a && left < b);
    const last = words.at(-1);
    // The tail of a long name reaches out of its column.
    const isTail = last && isInGutter && from === last.to + 1 && Math.max(...overlaps) <= 0;
    words.push({
      from,
      to: at,
      column: isTail ? last.column : overlaps.indexOf(Math.max(...overlaps)),
    });
    isPushed ||= overlaps.filter((overlap) => overlap > 0).length > 1;
    for (; at < end && bytes[at] === SPACE; at++) position++;
  }
  isPushed ||= position > spans.at(-1)![1];

  const hasNumber = words.some(({ from, to }) => isNumber(decodeText(bytes, from, to)));
  const columns = new Set(words.map(({ column }) => column)).size;
  // A title or a note runs across some of the columns, and stays whole.
  if (cells.count === 1 && columns < spans.length && (isPushed || !hasNumber)) return;
  if (isPushed && cells.count < spans.length) return peel(cells, spans.length);
  cells.count = spans.length;
  starts.fill(start, 0, spans.length);
  ends.fill(start, 0, spans.length);
  for (const { from, to, column } of words) {
    if (starts[column] === ends[column]) starts[column] = from;
    ends[column] = to;
  }
}

/** A name that is too long pushes the other cells along, so they are the last words of the longest. */
function peel(cells: Cells, width: number): void {
  const { bytes, starts, ends } = cells;
  const sizes = Array.from({ length: cells.count }, (_, cell) => ends[cell] - starts[cell]);
  const long = sizes.indexOf(Math.max(...sizes));
  for (; cells.count < width; cells.count++) {
    const space = bytes.lastIndexOf(SPACE, ends[long] - 1);
    if (space < starts[long]) return;
    starts.copyWithin(long + 1, long, cells.count);
    ends.copyWithin(long + 1, long, cells.count);
    [ends[long], starts[long + 1]] = [space, space + 1];
  }
}
