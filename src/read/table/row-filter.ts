import { show } from '../../core/errors.js';
import type { Cells } from '../cells.js';
import type { NonRecords } from '../guess/non-records.js';
import { REMEDY } from '../remedies.js';
import type { ReadWarning, SkippedRow } from '../types.js';
import type { Findings } from './findings.js';

const HASH = 0x23;

/** What a file of rows of cells has beside its records. */
export interface Frame {
  /** The titles and the header. */
  rowsAbove: number;
  header?: Cells;
  isComment?: (texts: string[]) => boolean;
}

/** Tells the records of one file from its other rows, and reports those. */
export class RowFilter {
  /** Of the next row, where the first below the header is 0. */
  private position: number;
  private hasMetHeading = false;

  /** `leavesOut` is the option `footer`, which settles the doubtful rows. */
  constructor(
    private readonly findings: Findings,
    private readonly frame: Frame,
    private readonly nonRecords: NonRecords,
    private readonly leavesOut?: boolean,
  ) {
    this.position = 0 - frame.rowsAbove;
  }

  admits(cells: Cells): boolean {
    const position = this.position++;
    if (position < 0) return false;
    const reason = this.reasonToSkip(cells, position);
    if (reason) this.findings.skip(cells.line, reason);
    return !reason;
  }

  private reasonToSkip(cells: Cells, position: number): SkippedRow['reason'] | undefined {
    const { header, isComment } = this.frame;
    const { titles, sections } = this.nonRecords;
    if (header && isSameRow(cells, header)) return 'repeated header';
    if (startsLikeComment(cells) && isComment?.(cells.toSample().texts)) return 'comment';
    if (titles && position === 0) {
      this.warn('header', titles.isSure, 'the titles of the columns', cells);
      return titles.isSure || this.leavesOut ? 'repeated header' : undefined;
    }
    const isBare = sections?.blank.every((cell) => !cells.hasText(cell));
    if (sections && isBare && sections.isHeading(cells.toSample().texts)) {
      if (!this.hasMetHeading) this.warn('label', sections.isSure, "a section's heading", cells);
      this.hasMetHeading = true;
      return sections.isSure || this.leavesOut ? 'title' : undefined;
    }
    return undefined;
  }

  private warn(code: ReadWarning['code'], isSure: boolean, kind: string, cells: Cells): void {
    if (this.leavesOut) return;
    const row = show(cells.toSample().texts.filter(Boolean).join(', '));
    const message = isSure
      ? `${row} was taken for ${kind}, and left out. To keep such rows, ${REMEDY.keep}.`
      : `${row} may be ${kind}. To leave out such rows, ${REMEDY.leaveOut}.`;
    this.findings.warnAlso(code, message, cells.line);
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
