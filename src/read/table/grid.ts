import { show } from '../../core/errors.js';
import { Cells, type SampleRow } from '../cells.js';
import type { Sample } from '../guess/guess-layout.js';
import { columnNames, isComment, isCommentRow, type Heading } from '../guess/header.js';
import type { Format, Report } from '../types.js';
import type { Findings } from './findings.js';
import type { Frame } from './row-filter.js';

/** How many rows below the header are offered in its place. */
const OFFERED_BELOW = 10;
const MAX_TEXT = 200;

/** Parts the first rows of cells into the titles, the header and a sample of the records. */
export function parseGrid(
  format: Format,
  top: SampleRow[],
  { titles, hasHeader, isSure, names }: Heading,
  findings: Findings,
): { sample: Sample; frame: Frame } {
  for (const row of top.slice(0, titles)) {
    findings.skip(row.line, isComment(row.texts[0]) ? 'comment' : 'title');
  }
  const first = top[titles];
  if (!isSure) {
    const reading = `was read as ${hasHeader ? 'the' : 'a row, not as a'} header`;
    findings.warn('header', `${show(first.texts.join(', '))} ${reading}.`, first.line);
  }
  const rowsAbove = titles + Number(hasHeader);
  const below = top.slice(rowsAbove);
  const width = Math.max(1, ...below.map((row) => row.texts.findLastIndex(Boolean) + 1));
  const hasComments = titles > 0 && isComment(top[0].texts[0]);
  const isNote = (texts: string[]) =>
    hasComments ? isComment(texts[0]) : !format.startsWith('json') && isCommentRow(texts, width);
  const sample: Sample = {
    shape: hasHeader || names ? 'object' : width > 1 ? 'array' : 'text',
    columns: hasHeader ? columnNames(first.texts) : (names ?? Object.keys([...Array(width)])),
    rows: below.filter(({ texts }) => !isNote(texts)),
  };
  const header = hasHeader && width > 1 ? new Cells().setValues(first.texts, 0) : undefined;
  return { sample, frame: { rowsAbove, header, isComment: isNote } };
}

/** The rows that could be the header. The last cannot, since it would leave no records. */
export function describeTop(
  top: SampleRow[],
  { titles, hasHeader }: Heading,
): Pick<Report, 'headerLine' | 'topRows'> {
  const topRows = top
    .slice(0, Math.min(titles + OFFERED_BELOW, top.length - 1))
    .map(({ line, texts }) => ({
      line,
      text: texts.filter(Boolean).join(', ').slice(0, MAX_TEXT),
    }));
  return hasHeader ? { headerLine: top[titles].line, topRows } : { topRows };
}
