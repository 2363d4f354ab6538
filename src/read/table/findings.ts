import { REMEDY } from '../remedies.js';
import type { ReadWarning, SkippedRow } from '../types.js';

const MAX_SKIPPED = 100;
/** The share of a file's rows that may be lost with no warning, and the number in any file. */
const MAX_LOST = { share: 0.05, rows: 2 };

/** The reasons that mean a lost row, as titles, comments and totals do not. */
const LOSSES = new Map<SkippedRow['reason'], { code: ReadWarning['code']; cause: string }>([
  [
    'no label',
    { code: 'label', cause: `their label is blank. If another column names them, ${REMEDY.label}` },
  ],
  ['not a record', { code: 'left-out', cause: 'they are of another kind than the first rows' }],
  ['invalid JSON', { code: 'left-out', cause: 'they are not valid JSON' }],
]);

/** The part of the report that says what was left out, and what could be read another way. */
export class Findings {
  /** The name of the current file, when there are several. */
  file?: string;
  rowsSkipped = 0;
  readonly skipped: SkippedRow[] = [];
  warnings: ReadWarning[] = [];
  /** Of the current file: how many rows each reason has cost, and the line of the first. */
  private readonly losses = new Map<SkippedRow['reason'], { count: number; line: number }>();

  skip(line: number, reason: SkippedRow['reason']): void {
    if (this.rowsSkipped++ < MAX_SKIPPED) this.skipped.push(this.placed({ line, reason }));
    if (!LOSSES.has(reason)) return;
    const loss = this.losses.get(reason);
    if (loss) loss.count++;
    else this.losses.set(reason, { count: 1, line });
  }

  /**
   * Call it at the end of a file. Lost rows are reported before any other warning of the same code.
   */
  warnOfLosses(rowsRead: number): void {
    const losses = [...this.losses].sort(([, a], [, b]) => b.count - a.count);
    this.losses.clear();
    const lost = losses.reduce((sum, [, { count }]) => sum + count, 0);
    if (lost <= Math.max(MAX_LOST.rows, (lost + rowsRead) * MAX_LOST.share)) return;
    const [[reason, { count, line }]] = losses;
    const { code, cause } = LOSSES.get(reason)!;
    const [part, whole] = [count, lost + rowsRead].map((rows) => rows.toLocaleString('en'));
    const message = `${part} of ${whole} rows were left out, as ${cause}.`;
    this.warnAlso(code, message, line);
  }

  /** Where the file has a warning of this code already, the message goes before that one's. */
  warnAlso(code: ReadWarning['code'], message: string, line?: number): void {
    const earlier = this.warningOf(code);
    if (earlier) earlier.message = `${message} ${earlier.message}`;
    else this.warn(code, message, line);
  }

  warn(code: ReadWarning['code'], message: string, line?: number): void {
    if (this.hasWarned(code)) return;
    this.warnings.push(this.placed(line ? { code, message, line } : { code, message }));
  }

  hasWarned(code: ReadWarning['code']): boolean {
    return this.warningOf(code) !== undefined;
  }

  /** Withdraws the warnings about a row that has turned out not to be a record. */
  retract(line: number): void {
    this.warnings = this.warnings.filter(
      (warning) =>
        warning.line !== line || warning.file !== this.file || warning.code === 'encoding',
    );
  }

  private warningOf(code: ReadWarning['code']): ReadWarning | undefined {
    return this.warnings.find((warning) => warning.code === code && warning.file === this.file);
  }

  private placed<T extends object>(note: T): T {
    return this.file === undefined ? note : { ...note, file: this.file };
  }
}
