import { IncipitError } from '../../core/errors.js';
import type { Fields } from '../../core/rows/path.js';
import { RowBuffer, type Layout, type Table } from '../../core/rows/table.js';
import { paced, type Chunks } from '../bytes/chunks.js';
import type { Cells, SampleRow } from '../cells.js';
import { guessLayout, type Sample } from '../guess/guess-layout.js';
import type { Heading } from '../guess/header.js';
import { findNonRecords } from '../guess/non-records.js';
import type { Format, ReadOptions, ReadWarning, Report, SkippedRow } from '../types.js';
import { describeLayout } from './describe-layout.js';
import { Findings } from './findings.js';
import { describeTop, parseGrid } from './grid.js';
import { findLabelFlaw } from './label-flaws.js';
import { ListChoice } from './list-choice.js';
import { matchColumns } from './match-columns.js';
import { Preview } from './preview.js';
import { RowFilter, type Frame } from './row-filter.js';
import { checkWidth, RowIntake, type Destination } from './row-intake.js';

const WITH_FOOTERS: Format[] = ['list', 'frequencies', 'csv', 'xlsx'];

type FileKind = Pick<Report, 'format' | 'separator' | 'header' | 'headerLine' | 'topRows'>;

export interface TableOptions extends ReadOptions {
  /** The whole table will be public, so no guess may add rows or columns to it. */
  isPublic?: boolean;
}

/** What the readers of all formats write to: it settles the layout, and makes the report. */
export class TableBuilder {
  /** Of the current file. */
  encoding?: string;
  list = new ListChoice();
  private readonly findings = new Findings();
  private readonly preview = new Preview();
  private destination?: Destination;
  /** What the report says of the first file. */
  private source?: FileKind & Pick<Report, 'encoding' | 'list' | 'lists'>;
  /** Of the current file, if it has records. */
  private intake?: RowIntake;
  private rowsBefore = 0;

  constructor(
    readonly options: TableOptions,
    private readonly expectedBytes: number,
    readonly pause: () => unknown,
  ) {}

  /** Set once the first file's sample has been seen. */
  get table(): Table | undefined {
    return this.destination?.table;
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

  /** Starts a file of rows of cells. All its rows, those of `top` too, are then given to `add`. */
  startGrid(format: Format, top: SampleRow[], heading: Heading, separator?: string): void {
    const { sample, frame } = parseGrid(format, top, heading, this.findings);
    if (sample.rows.length === 0) return;
    const isTable = format === 'csv' || format === 'xlsx';
    const choices = isTable ? describeTop(top, heading) : {};
    this.start({ format, separator, header: heading.hasHeader, ...choices }, sample, frame);
  }

  start(kind: FileKind, sample: Sample, frame?: Frame): Layout {
    const { format, header } = kind;
    const { shape, columns, rows } = sample;
    const { findings, options, table } = this;
    checkWidth(columns.length, rows[0]?.line);
    const order = table && matchColumns(table.layout, shape, columns, format.startsWith('json'));
    const to = (this.destination ??= this.startTable(kind, sample));
    const { layout } = to.table;

    const isSheet = frame !== undefined && WITH_FOOTERS.includes(format);
    const label = layout.label.map((column) => order?.[column] ?? column);
    const nonRecords = options.footer === false ? {} : findNonRecords(sample, label, isSheet);
    const filter = new RowFilter(findings, frame ?? { rowsAbove: 0 }, nonRecords, options.footer);
    const width = format === 'csv' && header ? columns.length : Infinity;
    this.intake = new RowIntake(to, { sample: rows, filter, width, order, isSheet });
    return layout;
  }

  /** `record` is the JSON object that the cells were made from. */
  add(cells: Cells, record?: Fields): void {
    this.intake?.add(cells, record);
  }

  skip(line: number, reason: SkippedRow['reason']): void {
    this.findings.skip(line, reason);
  }

  warn(code: ReadWarning['code'], message: string, line?: number): void {
    this.findings.warn(code, message, line);
  }

  endFile(): void {
    this.list.checkFound();
    this.intake?.end();
    // A late accent may have changed the encoding since the sample.
    if (this.source && this.rowsBefore === 0) {
      Object.assign(this.source, { encoding: this.encoding }, this.list.describe());
    }
    const rows = this.table?.rows.count ?? 0;
    if (rows === this.rowsBefore) this.warn('left-out', 'There are no names in the file.');
    else this.checkResult(this.table!);
    this.findings.warnOfLosses(rows - this.rowsBefore);
    this.rowsBefore = rows;
    this.encoding = this.intake = undefined;
  }

  finish(): { table: Table; report: Report } {
    const { table, source } = this;
    const { skipped, rowsSkipped, warnings } = this.findings;
    if (!table || !source || table.rows.count === 0) {
      const cause = table && skipped[0] ? `Every row was skipped (${skipped[0].reason}). ` : '';
      throw new IncipitError('empty', `${cause}There are no names in the file. Choose another.`);
    }
    const described = { ...source, ...describeLayout(table.layout), ...this.preview.describe() };
    const counts = { rowsRead: table.rows.count, rowsSkipped };
    return { table, report: { ...described, ...counts, skipped, warnings } };
  }

  private startTable(kind: FileKind, sample: Sample): Destination {
    const { options, findings, preview } = this;
    const { layout, doubts, rules } = guessLayout(sample, options);
    for (const { code, message } of doubts) this.warn(code, message);
    this.source = kind;
    preview.paths = sample.nested?.columns;
    const table = { layout, rows: new RowBuffer(this.expectedBytes) };
    return { table, rules, options, findings, preview };
  }

  private checkResult(table: Table): void {
    const { label, separator } = this.options;
    if (label !== undefined || separator === '' || this.findings.hasWarned('separator')) return;
    const flaw = findLabelFlaw(table, this.rowsBefore);
    if (flaw) this.warn('label', flaw);
  }
}
