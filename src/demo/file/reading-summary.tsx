import type { Column, Report } from '../../index.js';

export interface Reading {
  files: File[];
  size: number;
  /** A saved index has none. */
  report?: Report;
}

const counted = (count: number, noun: string) =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

const columnName = (column: Column) =>
  typeof column === 'string' ? `“${column}”` : `column ${column + 1}`;

/** What was read and any warning, for above the search box. The drop zone has the whole report. */
export function ReadingSummary({ files, size, report }: Reading) {
  const facts = [`${counted(size, 'name')} in ${files.map((file) => file.name).join(', ')}`];
  if (report && report.columns.length > 1) {
    const { label, weight } = report.schema;
    facts.push(`named by ${label.map(columnName).join(' and ')}`);
    if (weight !== undefined) facts.push(`ranked by ${columnName(weight)}`);
  }
  if (report?.rowsSkipped) facts.push(`${counted(report.rowsSkipped, 'row')} left out`);

  return (
    <section className="reading" aria-label="What was read">
      <p>{facts.join(' · ')}</p>
      {report?.warnings.map(({ file, line, message }, i) => (
        <p key={i} className="warning">
          {[file, line && `Line ${line}`, message].filter(Boolean).join(': ')}
        </p>
      ))}
    </section>
  );
}
