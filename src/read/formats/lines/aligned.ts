// Columns that are aligned by spaces.
import { decodeText, isContinuation } from '../../../core/base/utf8.js';
import { MAX_COLUMNS } from '../../../core/limits.js';
import type { Cells } from '../../cells.js';
import { isColumnName, isComment } from '../../guess/header.js';
import { columnOf, commonest, isNumber, isNumeric, share } from '../../guess/values.js';
import type { Dialect, Splitter, TextSample } from './text-sample.js';

const SPACE = 0x20;
const GAP = /(?<=\S) {2,}(?=\S)/g;
/** Under a header, or above a total. */
const RULE = /^[-=_+ ]*[-=_]{3}[-=_+ ]*$/;
const MAX_LINE = 2000;

/** Where a column is, in characters. */
type Span = [start: number, end: number];

export function asAligned(text: TextSample, all: string[], usual: Dialect): Dialect | undefined {
  const lines = all.filter((line) => !RULE.test(line) && !isComment(line.trim()));
  const padded = lines.filter((line) => line.length < MAX_LINE && line.match(GAP));
  if (padded.length < 2 || padded.length < lines.length * 0.6) return undefined;
  // Any comma but that of "1,200" or "Troy, NY" separates, and the spaces only pad.
  if (usual.format === 'csv' && padded.some((line) => /,(?!\d| \S)|\D,\d|\s,/.test(line))) {
    if (usual.separator === ',') return undefined;
  }
  const gaps = padded.map((line) => line.match(GAP)!.map((gap) => gap.length));
  const usualGaps = commonest(gaps.map((each) => each.length))!;
  const spans = spansOf(padded);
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
  if (isEvident) return dialect;
  return isAligned
    ? {
        ...dialect,
        doubt: 'The lines were split into columns at their spaces, not read as one name each.',
      }
    : { ...usual, doubt: 'Each line was read as one name, not split at its runs of spaces.' };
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
      if (isComment(text) && !text.match(GAP)) return true;
    }
    let count = 0;
    for (let at = start; at < end && count <= MAX_COLUMNS; count++) {
      starts[count] = at;
      while (at < end && (bytes[at] !== SPACE || bytes[at + 1] !== SPACE)) at++;
      ends[count] = at;
      while (bytes[at] === SPACE) at++;
    }
    cells.count = count;
    if (spans.length > 0 && count !== spans.length) splitAtSpans(cells, start, end, spans);
    return true;
  };
}

/** Gives each word to the nearest column. A title or a note that runs across them stays whole. */
function splitAtSpans(cells: Cells, start: number, end: number, spans: Span[]): void {
  const { bytes, starts, ends } = cells;
  const placed: [column: number, from: number, to: number][] = [];
  let position = 0;
  while (bytes[start - position - 1] === SPACE) position++;
  for (let at = start; at < end;) {
    const [from, left] = [at, position];
    for (; at < end && bytes[at] !== SPACE; at++) if (!isContinuation(bytes[at])) position++;
    const overlaps = spans.map(([a, b]) => Math.min(b, position) - Math.max(a, left));
    const column = overlaps.indexOf(Math.max(...overlaps));
    const last = placed.at(-1);
    const isInGutter =
      left < spans[column][0] && column > 0 && !isNumber(decodeText(bytes, from, at));
    if (last && (last[0] === column || (isInGutter && from - last[2] === 1))) last[2] = at;
    else placed.push([column, from, at]);
    for (; at < end && bytes[at] === SPACE; at++) position++;
  }
  const isProse =
    cells.count === 1 && !placed.some(([, from, to]) => isNumber(decodeText(bytes, from, to)));
  if (isProse && placed.length !== spans.length) return;
  cells.count = spans.length;
  starts.fill(start, 0, spans.length);
  ends.fill(start, 0, spans.length);
  for (const [column, from, to] of placed) {
    if (starts[column] === ends[column]) starts[column] = from;
    ends[column] = to;
  }
}
