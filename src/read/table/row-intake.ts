import { IncipitError, show } from '../../core/errors.js';
import { MAX_COLUMNS } from '../../core/limits.js';
import type { Fields } from '../../core/rows/path.js';
import type { Table } from '../../core/rows/table.js';
import { Cells, type SampleRow } from '../cells.js';
import type { CellRules } from '../guess/guess-layout.js';
import { unusedName } from '../guess/header.js';
import { isMissing, wordCount } from '../guess/values.js';
import { topicsIn } from '../guess/vocabulary.js';
import { WeightParser } from '../numbers.js';
import { REMEDY } from '../remedies.js';
import type { ReadOptions } from '../types.js';
import { checkCoordinate } from './coordinates.js';
import { FileRows, removeRows } from './file-rows.js';
import type { Findings } from './findings.js';
import { blankPlaceholders, blankWhere } from './placeholders.js';
import type { Preview } from './preview.js';
import type { RowFilter } from './row-filter.js';
import { RowWriter } from './row-writer.js';

/** What the rows of all files go into. */
export interface Destination {
  table: Table;
  rules: CellRules;
  options: ReadOptions;
  findings: Findings;
  preview: Preview;
}

/** What sets one file apart from the others. */
export interface FileTraits {
  sample: SampleRow[];
  filter: RowFilter;
  /** The most cells that a row should have. */
  width: number;
  /** The cell of each column, when the file has them in another order than the first. */
  order?: number[];
  /** Whether it was laid out for people, with totals and notes. */
  isSheet: boolean;
}

/** Takes the rows of one file into the table, and checks each on its way. */
export class RowIntake {
  private readonly writer = new RowWriter();
  private readonly weights = new WeightParser();
  /** Set where the file may have footers. */
  private readonly fileRows?: FileRows;
  private readonly labelCells: number[];

  constructor(
    private readonly to: Destination,
    private readonly file: FileTraits,
  ) {
    const { label, weight } = to.table.layout;
    this.labelCells = label.map((column) => this.cellOf(column));
    if (to.options.footer !== false) this.fileRows = new FileRows(file.isSheet);
    if (weight !== undefined) this.learnNumbers(this.cellOf(weight));
  }

  /** `record` is the JSON object that the cells were made from. */
  add(cells: Cells, record?: Fields): void {
    const { to, file, labelCells } = this;
    if (!file.filter.admits(cells)) return;
    const { layout, rows } = to.table;
    let hasLabel = false;
    for (let i = 0; i < labelCells.length; i++) hasLabel ||= cells.isVisible(labelCells[i]);
    if (!hasLabel) return this.skipUnnamed(cells);
    if (labelCells.length > 1) blankPlaceholders(cells, labelCells);
    for (const { column, texts } of to.rules.placeholders) {
      blankWhere(cells, this.cellOf(column), texts);
    }
    if (to.options.location) this.checkLocation(cells);

    let { count } = cells;
    if (count > layout.columns.length || count > file.width) count = this.widen(cells);
    if (file.order) count = Math.max(count, file.order.length);
    to.preview.add(rows.count, cells, count, file.order, record);
    this.writer.write(cells, count, file.order, rows);
    const weight = layout.weight === undefined ? NaN : this.weightOf(cells, layout.weight);
    rows.endRow(weight);
    this.fileRows?.add(cells.line, weight);
  }

  end(): void {
    this.dropFooters();
    const { doubt } = this.weights;
    if (!doubt) return;
    this.to.findings.warn('weight', `${show(doubt.text)} was read as a whole number.`, doubt.line);
  }

  private cellOf(column: number): number {
    return this.file.order?.[column] ?? column;
  }

  /** A first pass shows the parser how this file writes its numbers. */
  private learnNumbers(cell: number): void {
    const { weights, file } = this;
    const cells = new Cells();
    for (const { texts } of file.sample) weights.parse(cells.setValues([texts[cell]], 0), 0);
    weights.doubt = undefined;
  }

  private checkLocation(cells: Cells): void {
    const { location, columns } = this.to.table.layout;
    location!.forEach((column, axis) =>
      checkCoordinate(cells, this.cellOf(column), axis, columns[column]),
    );
  }

  /** A row with no name is no loss, unless another column shows what it is. */
  private skipUnnamed(cells: Cells): void {
    const { findings, rules } = this.to;
    findings.skip(cells.line, 'no label');
    if (rules.fallbackLabels.length === 0 || findings.hasWarned('label')) return;
    const other = rules.fallbackLabels
      .map((column) => cells.text(this.cellOf(column)))
      .find(Boolean);
    if (!other || topicsIn(other).includes('total')) return;
    const isAlone = cells.toSample().texts.filter(Boolean).length === 1;
    if (isAlone && (other.includes(':') || wordCount(other) > 3)) return; // A note.
    const message = `The row with ${show(other)} was left out, as its label is blank. If another column names it, ${REMEDY.label}.`;
    findings.warn('label', message, cells.line);
  }

  private dropFooters(): void {
    if (!this.fileRows) return;
    const { table, options, findings, preview } = this.to;
    const places = new Set<number>();
    for (const { row, at, isSure } of this.fileRows.footersIn(table)) {
      if (places.has(at)) continue;
      if (isSure || options.footer) {
        places.add(at);
        findings.retract(row.line);
        findings.skip(row.line, 'footer');
      } else {
        const text = show(row.texts[table.layout.label[0]] || row.texts.find(Boolean));
        const message = `${text} was read as a name. If it is a total or a note, ${REMEDY.leaveOut}.`;
        findings.warn('footer', message, row.line);
      }
    }
    removeRows(table.rows, [...places]);
    preview.remove(places);
  }

  private weightOf(cells: Cells, column: number): number {
    const { findings } = this.to;
    const cell = this.cellOf(column);
    const weight = this.weights.parse(cells, cell);
    if (Number.isNaN(weight) && cells.hasText(cell) && !findings.hasWarned('weight')) {
      const text = cells.text(cell);
      const message = `The weight ${show(text)} is no number, so its row ranks last.`;
      if (!isMissing(text)) findings.warn('weight', message, cells.line);
    }
    return weight;
  }

  /** Makes room for a row with extra cells, and returns how many cells to keep. */
  private widen(cells: Cells): number {
    const { layout } = this.to.table;
    if (layout.shape === 'text' && cells.count === 1) return 1;
    let { count } = cells;
    const width = Math.min(this.file.width, layout.columns.length);
    while (count > width && !cells.hasText(count - 1)) count--;
    checkWidth(count, cells.line);
    if (count > this.file.width || (count > 1 && layout.shape === 'text')) {
      const message = 'A row has more cells than there are columns. A name may lack its quotes.';
      this.to.findings.warn('ragged', message, cells.line);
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
