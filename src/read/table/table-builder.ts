import { IncipitError, show } from '../../core/errors.js';
import { MAX_COLUMNS } from '../../core/limits.js';
import { RowBuffer, type Layout, type Table } from '../../core/rows/table.js';
import { Cells, type SampleRow } from '../cells.js';
import { paced, type Chunks } from '../bytes/chunks.js';
import { guessLayout, type Sample } from '../guess/guess-layout.js';
import { columnNames, isComment, isCommentRow, unusedName, type Heading } from '../guess/header.js';
import { checkCoordinate } from './coordinates.js';
import { describeLayout } from './describe-layout.js';
import { FileRows, removeRows } from './file-rows.js';
import { Findings } from './findings.js';
import { findLabelFlaw } from './label-flaws.js';
import { ListChoice } from './list-choice.js';
import { matchColumns } from './match-columns.js';
import { blankPlaceholders } from './placeholders.js';
import { RowWriter } from './row-writer.js';
import type { Format, ReadOptions, ReadWarning, Report, SkippedRow } from '../types.js';
import { isMissing, wordCount } from '../guess/values.js';
import { topicsIn } from '../guess/vocabulary.js';
import { WeightParser } from '../numbers.js';

const PREVIEW_ROWS = 5;
const HASH = 0x23;
const WITH_FOOTERS: Format[] = ['list', 'frequencies', 'csv', 'xlsx'];

/** What the readers of all formats write to: it settles the layout, and keeps the report. */
export class TableBuilder {
  readonly options: ReadOptions;
  readonly pause: () => unknown;
  /** Set once the first file's sample has been seen. */
  table?: Table;
  /** Of the current file. */
  encoding?: string;
  list = new ListChoice();
  private readonly expectedBytes: number;
  private source?: Pick<Report, 'format' | 'encoding' | 'separator' | 'header'>;
  private readonly findings = new Findings();
  private preview: string[][] = [];
  private readonly writer = new RowWriter();
  private standIns: number[] = [];

  // These describe the current file.
  private weights = new WeightParser();
  /** Set where the file may have footers. */
  private fileRows?: FileRows;
  private rowsBefore = 0;
  private rowsAbove = 0;
  private header?: Cells;
  /** Says which rows are comments, in the formats that have them. */
  private isComment?: (texts: string[]) => boolean;
  private width = 0;
  /** The cell of each column, when the file has them in another order than the first. */
  private order?: number[];
  private labelCells: number[] = [];

  constructor(options: ReadOptions, expectedBytes: number, pause: () => unknown) {
    this.options = options;
    this.expectedBytes = expectedBytes;
    this.pause = pause;
  }

  /** The same bytes, with a pause for the caller after every few milliseconds of work. */
  paced(chunks: Chunks): Chunks {
    return paced(chunks, this.pause);
  }

  /** `name` is given when there are several files. */
  startFile(name?: string): void {
    this.findings.file = name;
    this.list = new ListChoice(this.options.list);
  }

  /** Starts a file of rows of cells. All its rows, the sample's too, are then given to `add`. */
  startGrid(format: Format, sample: SampleRow[], heading: Heading, separator?: string): void {
    const { titles, hasHeader, isSure, names } = heading;
    for (const row of sample.slice(0, titles)) {
      this.skip(row.line, isComment(row.texts[0]) ? 'comment' : 'title');
    }
    const first = sample[titles];
    const below = sample.slice(titles + Number(hasHeader));
    const width = Math.max(1, ...below.map((row) => row.texts.findLastIndex(Boolean) + 1));
    const hasComments = titles > 0 && isComment(sample[0].texts[0]);
    const isNote = (texts: string[]) =>
      hasComments ? isComment(texts[0]) : !format.startsWith('json') && isCommentRow(texts, width);
    const rows = below.filter(({ texts }) => !isNote(texts));
    const columns = hasHeader
      ? columnNames(first.texts)
      : (names ?? Object.keys([...Array(width)]));
    if (!isSure) {
      const reading = `was read as ${hasHeader ? 'the' : 'a row, not as a'} header`;
      this.warn('header', `${show(first.texts.join(', '))} ${reading}.`, first.line);
    }
    const shape = hasHeader || names ? 'object' : width > 1 ? 'array' : 'text';
    if (rows.length > 0) {
      this.start({ format, separator, header: hasHeader }, { shape, columns, rows });
      if (this.fileRows) this.fileRows.isSheet = WITH_FOOTERS.includes(format);
      this.isComment = isNote;
      if (hasHeader && width > 1) this.header = new Cells().setValues(first.texts, 0);
    }
    this.rowsAbove = rows.length > 0 ? titles + Number(hasHeader) : Infinity;
  }

  start(source: Pick<Report, 'format' | 'separator' | 'header'>, sample: Sample): Layout {
    const { shape, columns, rows } = sample;
    checkWidth(columns.length, rows[0]?.line);
    this.rowsAbove = 0;
    this.header = this.order = this.isComment = undefined;
    if (this.options.footer !== false) this.fileRows = new FileRows();
    this.width = source.format === 'csv' && source.header ? columns.length : Infinity;
    if (this.table) {
      this.order = matchColumns(
        this.table.layout,
        shape,
        columns,
        source.format.startsWith('json'),
      );
    } else {
      const { layout, doubts, standIns } = guessLayout(sample, this.options);
      this.table = { layout, rows: new RowBuffer(this.expectedBytes) };
      this.source = source;
      this.standIns = standIns;
      for (const { code, message } of doubts) this.warn(code, message);
    }

    const { layout } = this.table;
    this.labelCells = layout.label.map((column) => this.order?.[column] ?? column);

    // A first pass shows the parser how this file writes its numbers.
    if (layout.weight !== undefined) {
      const cell = this.order?.[layout.weight] ?? layout.weight;
      const cells = new Cells();
      for (const { texts } of rows) this.weights.parse(cells.setValues([texts[cell]], 0), 0);
      this.weights.doubt = undefined;
    }
    return layout;
  }

  add(cells: Cells): void {
    if (this.rowsAbove > 0) {
      this.rowsAbove--;
      return;
    }
    if (this.header && isSameRow(cells, this.header)) {
      return this.skip(cells.line, 'repeated header');
    }
    if (startsLikeComment(cells) && this.isComment?.(cells.toSample().texts)) {
      return this.skip(cells.line, 'comment');
    }
    const { layout, rows } = this.table!;
    const { order, labelCells } = this;
    let hasLabel = false;
    for (let i = 0; i < labelCells.length; i++) hasLabel ||= cells.isVisible(labelCells[i]);
    if (!hasLabel) return this.skipUnnamed(cells);
    if (labelCells.length > 1) blankPlaceholders(cells, labelCells);
    if (this.options.location) this.checkLocation(cells, layout);

    let { count } = cells;
    if (count > layout.columns.length || count > this.width) count = this.widen(cells);
    if (order) count = Math.max(count, order.length);
    this.writer.write(cells, count, order, rows);
    const weight = layout.weight === undefined ? NaN : this.weightOf(cells, layout.weight);
    rows.endRow(weight);
    this.fileRows?.add(cells.line, weight);
    if (rows.count <= PREVIEW_ROWS) {
      const texts = Array.from({ length: count }, (_, at) => cells.text(order?.[at] ?? at));
      this.preview.push(texts.map((text) => text.slice(0, 200)));
    }
  }

  skip(line: number, reason: SkippedRow['reason']): void {
    this.findings.skip(line, reason);
  }

  warn(code: ReadWarning['code'], message: string, line?: number): void {
    this.findings.warn(code, message, line);
  }

  endFile(): void {
    this.list.checkFound();
    this.dropFooters();
    const { doubt } = this.weights;
    if (doubt) this.warn('weight', `${show(doubt.text)} was read as a whole number.`, doubt.line);
    this.weights = new WeightParser();
    // A late accent may have changed the encoding since the sample.
    if (this.source && this.rowsBefore === 0) this.source.encoding = this.encoding;
    const rows = this.table?.rows.count ?? 0;
    if (rows === this.rowsBefore) this.warn('left-out', 'There are no names in the file.');
    else this.checkResult(this.table!);
    this.findings.warnOfLosses(rows - this.rowsBefore);
    this.rowsBefore = rows;
    this.encoding = undefined;
  }

  finish(): { table: Table; report: Report } {
    const { table, source, preview } = this;
    const { skipped, rowsSkipped, warnings } = this.findings;
    if (!table || !source || table.rows.count === 0) {
      const cause = table && skipped[0] ? `Every row was skipped (${skipped[0].reason}). ` : '';
      throw new IncipitError('empty', `${cause}There are no names in the file. Choose another.`);
    }
    const described = describeLayout(table.layout);
    const counts = { rowsRead: table.rows.count, rowsSkipped };
    return { table, report: { ...source, ...described, ...counts, skipped, warnings, preview } };
  }

  private checkResult(table: Table): void {
    const { label, separator } = this.options;
    if (label !== undefined || separator === '' || this.findings.hasWarned('separator')) return;
    const flaw = findLabelFlaw(table, this.rowsBefore);
    if (flaw) this.warn('label', flaw);
  }

  private checkLocation(cells: Cells, { location, columns }: Layout): void {
    location!.forEach((column, axis) =>
      checkCoordinate(cells, this.order?.[column] ?? column, axis, columns[column]),
    );
  }

  /** A row with no name is no loss, unless another column shows what it is. */
  private skipUnnamed(cells: Cells): void {
    this.skip(cells.line, 'no label');
    if (this.standIns.length === 0 || this.findings.hasWarned('label')) return;
    const other = this.standIns.map((at) => cells.text(this.order?.[at] ?? at)).find(Boolean);
    if (!other || topicsIn(other).includes('total')) return;
    const isAlone = cells.toSample().texts.filter(Boolean).length === 1;
    if (isAlone && (other.includes(':') || wordCount(other) > 3)) return; // A note.
    const message = `The row with ${show(other)} was left out, as its label is blank. If that is its name, make its column the label.`;
    this.warn('label', message, cells.line);
  }

  private dropFooters(): void {
    const { table, fileRows } = this;
    if (!table || !fileRows) return;
    this.fileRows = undefined;
    const places = new Set<number>();
    for (const { row, at, isSure } of fileRows.footersIn(table)) {
      if (places.has(at)) continue;
      if (isSure || this.options.footer) {
        places.add(at);
        this.findings.retract(row.line);
        this.skip(row.line, 'footer');
      } else {
        const text = show(row.texts[table.layout.label[0]] || row.texts.find(Boolean));
        this.warn(
          'footer',
          `${text} was read as a name. If it is a total or a note, set "footer".`,
          row.line,
        );
      }
    }
    removeRows(table.rows, [...places]);
    this.preview = this.preview.filter((_, at) => !places.has(at));
  }

  private weightOf(cells: Cells, column: number): number {
    const cell = this.order?.[column] ?? column;
    const weight = this.weights.parse(cells, cell);
    if (Number.isNaN(weight) && cells.hasText(cell) && !this.findings.hasWarned('weight')) {
      const text = cells.text(cell);
      const message = `The weight ${show(text)} is no number, so its row ranks last.`;
      if (!isMissing(text)) this.warn('weight', message, cells.line);
    }
    return weight;
  }

  /** Makes room for a row with extra cells, and returns how many cells to keep. */
  private widen(cells: Cells): number {
    const { layout } = this.table!;
    if (layout.shape === 'text' && cells.count === 1) return 1;
    let { count } = cells;
    const width = Math.min(this.width, layout.columns.length);
    while (count > width && !cells.hasText(count - 1)) count--;
    checkWidth(count, cells.line);
    if (count > this.width || (count > 1 && layout.shape === 'text')) {
      const message = 'A row has more cells than there are columns. A name may lack its quotes.';
      this.warn('ragged', message, cells.line);
    }
    if (layout.shape === 'text') return 1;
    while (layout.columns.length < count) {
      layout.columns.push(unusedName(String(layout.columns.length), new Set(layout.columns)));
    }
    return count;
  }
}

export function checkWidth(columns: number, line: number): void {
  if (columns > MAX_COLUMNS) {
    throw new IncipitError('too-large', `Line ${line} has over 1,000 columns. Keep fewer.`);
  }
}

/** A quick test, which a list of hashtags or colours does not pass. */
function startsLikeComment({ bytes, starts, ends }: Cells): boolean {
  const start = starts[0];
  return bytes[start] === HASH && (ends[0] === start + 1 || bytes[start + 1] <= HASH);
}

function isSameRow(a: Cells, b: Cells): boolean {
  if (a.count !== b.count) return false;
  for (let cell = 0; cell < a.count; cell++) {
    const length = a.ends[cell] - a.starts[cell];
    if (length !== b.ends[cell] - b.starts[cell]) return false;
    for (let i = 0; i < length; i++) {
      if (a.bytes[a.starts[cell] + i] !== b.bytes[b.starts[cell] + i]) return false;
    }
  }
  return true;
}
