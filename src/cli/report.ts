import type { Column } from '../core/types.js';
import type { FileAndLine, Report } from '../read/types.js';
import { printable } from './printable.js';

const MAX_LISTED = 10;

export function count(number: number): string {
  return number.toLocaleString('en-US');
}

/** `kept` are the columns that were written, where they were chosen. */
export function formatReport(report: Report, kept?: string[]): string {
  const { schema, separator, skipped, rowsSkipped } = report;
  const list = (columns?: Column | readonly Column[]) => [columns ?? []].flat().join(', ');
  const placed = ({ file, line }: FileAndLine, text: string) =>
    [file, line && `line ${line}`, text].filter(Boolean).join(': ');
  const unlisted = rowsSkipped - MAX_LISTED;

  const facts = [
    ['Format', report.format],
    ['Encoding', report.encoding],
    ['Separator', separator && JSON.stringify(separator)],
    ['Header', report.header ? 'yes' : 'no'],
    ['Columns', list(report.columns)],
    ['Label', list(schema.label)],
    ['Search', list(schema.search)],
    ['Detail', list(schema.detail)],
    ['Aliases', list(schema.aliases)],
    ['Weight', list(schema.weight)],
    ['Id', list(schema.id)],
    ['Location', list(schema.location)],
    ['Order', schema.order],
    ['Kept', list(kept)],
    ['Rows', `${count(report.rowsRead)} read, ${count(rowsSkipped)} skipped`],
    ...skipped.slice(0, MAX_LISTED).map((row) => ['Skipped', placed(row, row.reason)]),
    ['Skipped', unlisted > 0 && `and ${count(unlisted)} more`],
    ...report.warnings.map((warning) => ['Warning', placed(warning, warning.message)]),
  ];
  return facts
    .filter(([, value]) => value)
    .map(([name, value]) => printable(`${`${name}`.padEnd(11)}${value}`))
    .join('\n');
}
