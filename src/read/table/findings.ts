import type { ReadWarning, SkippedRow } from '../types.js';

const MAX_SKIPPED = 100;

/** The part of the report that says what was left out, and what could be read another way. */
export class Findings {
  /** The name of the current file, when there are several. */
  file?: string;
  rowsSkipped = 0;
  readonly skipped: SkippedRow[] = [];
  warnings: ReadWarning[] = [];

  skip(line: number, reason: SkippedRow['reason']): void {
    if (this.rowsSkipped++ < MAX_SKIPPED) this.skipped.push(this.placed({ line, reason }));
  }

  warn(code: ReadWarning['code'], message: string, line?: number): void {
    if (this.hasWarned(code)) return;
    this.warnings.push(this.placed(line ? { code, message, line } : { code, message }));
  }

  hasWarned(code: ReadWarning['code']): boolean {
    return this.warnings.some((warning) => warning.code === code && warning.file === this.file);
  }

  /** Takes back what was said of a row that has turned out to be none. */
  retract(line: number): void {
    this.warnings = this.warnings.filter(
      (warning) =>
        warning.line !== line || warning.file !== this.file || warning.code === 'encoding',
    );
  }

  private placed<T extends object>(note: T): T {
    return this.file === undefined ? note : { ...note, file: this.file };
  }
}
