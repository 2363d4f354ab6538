import { SAMPLE_ROWS, type Cells, type SampleRow } from '../../cells.js';
import { findHeading, type Heading } from '../../guess/header.js';
import { share } from '../../guess/values.js';
import type { Format, ReadOptions } from '../../types.js';
import { RowScanner } from './row-scanner.js';

/** How the lines of a text become cells. */
export interface Dialect {
  format: Format;
  /** As the report gives it. */
  separator?: string;
  rows: SampleRow[];
  heading: Heading;
  scan(onRow: (cells: Cells) => void, onTitle?: (line: number) => void): RowScanner;
  /** Set when the text could also be read another way. */
  doubt?: string;
}

/** Turns a line into cells, in place, and says whether to keep it, or to report it as a title. */
export type Splitter = (cells: Cells) => boolean | 'title';

/** What a list that was copied from Markdown brings along. */
const MARKDOWN_RULE = /^(```\w*|:?---+:?)$/;

const IN_SINGLE_QUOTES = /(^|[,;|\t]) *'[^'].*' *([,;|\t]|$)/;

/** Whether the header, or most lines, have a cell in single quotes that is in no double ones. */
function hasSingleQuotes(opening: string): boolean {
  const lines = opening.split(/[\r\n]+/).filter(Boolean);
  const isQuoted = (line: string) => IN_SINGLE_QUOTES.test(line.replace(/"[^"]*("|$)/g, '"'));
  return /^('\w+' *[,;|\t] *)+'\w+'/.test(lines[0] ?? '') || share(lines, isQuoted) > 0.5;
}

/** The start of a text, which can be tried in one dialect after another. */
export class TextSample {
  readonly opening: string;
  /** The separator that a first line such as `sep=;` names. */
  readonly hint?: string;

  /** `unmark` takes numbers or bullets off each row, before anything else is done with it. */
  constructor(
    readonly bytes: Uint8Array,
    readonly name: string,
    readonly options: ReadOptions,
    private readonly unmark?: () => Splitter,
  ) {
    this.opening = String.fromCharCode(...bytes.subarray(0, 500));
    this.hint = /^\s*"?sep=(\t|[ -~])"?[,;\s]*[\r\n]/i.exec(this.opening)?.[1];
  }

  /** With a `splitter`, the separator is only for the report. */
  read(format: Format, separator: string, splitter?: () => Splitter): Dialect {
    const { hint } = this;
    const isSheet = /\.[ct]sv$/i.test(this.name);
    const isMarkdown = /^\s*```|\| ?:?---/.test(this.opening);
    const quoting = {
      spansLines: (format === 'csv' && !splitter) || isSheet,
      singleQuotes: this.options.separator !== '' && !splitter && hasSingleQuotes(this.opening),
    };
    const scan: Dialect['scan'] = (onRow, onTitle) => {
      const [unmark, split] = [this.unmark?.(), splitter?.()];
      let count = 0;
      return new RowScanner(split ? '' : separator, quoting, (cells) => {
        if (hint && count++ === 0) return;
        if (isMarkdown && MARKDOWN_RULE.test(cells.text(Number(!cells.hasText(0))))) return;
        let outcome = unmark ? unmark(cells) : true;
        if (split && outcome === true) outcome = split(cells);
        if (outcome === true) onRow(cells);
        else if (outcome) onTitle?.(cells.line);
      });
    };
    const rows: SampleRow[] = [];
    const scanner = scan((cells) => rows.length < SAMPLE_ROWS && rows.push(cells.toSample()));
    scanner.push(this.bytes);
    scanner.end();
    const settled = format === 'hunspell' ? { header: false } : this.options;
    const heading = findHeading(rows, settled, isSheet);
    return { format, separator: separator || undefined, rows, heading, scan };
  }
}
