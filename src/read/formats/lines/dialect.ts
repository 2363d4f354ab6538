import { show } from '../../../core/errors.js';
import { SAMPLE_ROWS, type Cells, type SampleRow } from '../../cells.js';
import { findHeading, isColumnName, type Heading } from '../../guess/header.js';
import { RowScanner } from './row-scanner.js';
import type { Format, ReadOptions } from '../../types.js';
import { best, columnOf, commonest, isNumeric, share } from '../../guess/values.js';
import { countsIn, isHunspell, splitAtSpace, stripFlags, type Splitter } from './word-lists.js';

/** How the lines of a text become cells. */
export interface Dialect {
  format: Format;
  /** As the report gives it. */
  separator?: string;
  rows: SampleRow[];
  heading: Heading;
  scan(onRow: (cells: Cells) => void): RowScanner;
  /** Set when the text could also be read another way. */
  doubt?: string;
}

/** From least to most likely to be part of a name, which settles a tie. */
const SEPARATORS = ['\t', ';', '|', ','];

/** What a list that was copied from Markdown brings along. */
const MARKDOWN_RULE = /^(```\w*|:?---+:?)$/;

export function guessDialect(sample: Uint8Array, name: string, options: ReadOptions): Dialect {
  const isSheet = /\.[ct]sv$/i.test(name);
  const opening = String.fromCharCode(...sample.subarray(0, 500));
  const hint = /^\s*"?sep=(\t|[ -~])"?[,;\s]*[\r\n]/i.exec(opening);
  const isMarkdown = /^\s*```|\| ?:?---/.test(opening);

  const read = (format: Format, separator: string, splitter?: () => Splitter): Dialect => {
    const scan = (onRow: (cells: Cells) => void) => {
      const split = splitter?.();
      let count = 0;
      return new RowScanner(split ? '' : separator, format === 'csv' || isSheet, (cells) => {
        if (
          (hint && count++ === 0) ||
          (isMarkdown && MARKDOWN_RULE.test(cells.text(Number(!cells.hasText(0)))))
        )
          return;
        if (!split || split(cells)) onRow(cells);
      });
    };
    const rows: SampleRow[] = [];
    const scanner = scan((cells) => rows.length < SAMPLE_ROWS && rows.push(cells.toSample()));
    scanner.push(sample);
    scanner.end();
    const settled = format === 'hunspell' ? { header: false } : options;
    const heading = findHeading(rows, settled, isSheet);
    return { format, separator: separator || undefined, rows, heading, scan };
  };

  const separator = options.separator ?? hint?.[1];
  if (separator && separator !== ' ') return read('csv', separator);
  const list = read('list', '');
  if (separator === '') return list;
  const lines = list.rows.slice(list.heading.titles).map((row) => row.texts[0]);
  if (!separator && isHunspell(lines, name)) return read('hunspell', '', stripFlags);

  const present = separator ? [] : SEPARATORS.filter((s) => sample.includes(s.charCodeAt(0)));
  const tables = present.map((candidate) => read('csv', candidate));
  const table = best(tables, (candidate) => tableScore(candidate, lines, options));
  // `uniq -c` pads its counts to seven characters.
  const isTally = /^(?=[ \d]{6}\d ) +\d+ /.test(opening);
  const counts = countsIn(
    lines,
    separator === ' ' || isTally,
    isTally ? ['first'] : ['last', 'first'],
  );
  // The commas of "the 1,234" and "of 987" do not make a table.
  if (counts && (!table || table.separator === ',')) {
    const dialect = read('frequencies', ' ', () => splitAtSpace(counts.side));
    const doubt = `The number in ${show(lines.at(-1))} was read as a count, not as part of a name.`;
    return counts.isSure ? dialect : { ...dialect, doubt };
  }
  if (separator) return read('csv', separator);
  if (table) return table;

  const common = present.find((s) => share(lines, (line) => line.includes(s)) > 0.5);
  return {
    ...list,
    doubt: common && `Each line was read as one name, not split at ${show(common)}.`,
  };
}

/** 0 when the separator is more likely a part of the names. */
function tableScore({ rows, heading, separator }: Dialect, lines: string[], options: ReadOptions) {
  const table = rows.slice(heading.titles);
  const widths = table.map((row) => row.texts.length);
  const split = share(widths, (width) => width > 1);
  if (split === 0) return 0;
  const usual = commonest(widths.filter((width) => width > 1));
  const even = share(widths, (width) => width === usual);
  const { texts } = table[0];
  const isNamed = texts.length > 1 && texts.some((text) => isColumnName(text, options));
  if (heading.hasHeader && isNamed) return 2 + split + even;

  const isAsked = options.header || [options.label, options.weight].flat().some(Boolean);
  const hasNumbers = texts.some((_, column) => isNumeric(columnOf(table, column)));
  // "Portland, Maine" is a name: programs put no space after a separator.
  const isProse =
    separator === ',' && share(lines, (line) => /,([^ ]|$)|", |, "/.test(line)) < 0.5 * split;
  if (isProse && !hasNumbers && !isAsked) return 0;
  const isEvident = separator === '\t' || (hasNumbers && heading.hasHeader);
  return split >= (isEvident ? 0.5 : 0.66) ? split + even / 2 : 0;
}
