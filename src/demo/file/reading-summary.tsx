import type { Column, Report } from '../../index.js';
// oxlint-disable-next-line no-restricted-imports -- The zone's own words, which name its controls.
import { english } from '../../react/drop-zone/messages.js';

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

function inWords(warning: Report['warnings'][number]): string {
  const { file, line } = warning;
  return [file, line && `Line ${line}`, english.warning(warning)].filter(Boolean).join(': ');
}

function showControls() {
  document.querySelector<HTMLElement>('.incipit-drop-preview')!.focus({ preventScroll: true });
  document.querySelector('.incipit-drop-report')!.scrollIntoView({ block: 'center' });
}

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
      {report?.warnings.map((warning, i) => (
        <p key={i} className="warning">
          {inWords(warning)}{' '}
          <button type="button" onClick={showControls}>
            Show the controls
          </button>
        </p>
      ))}
    </section>
  );
}
