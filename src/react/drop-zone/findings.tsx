import type { FileAndLine, Report } from '../../read/types.js';
import type { DropZoneMessages } from './messages.js';

interface Props {
  report: Report;
  messages: DropZoneMessages;
  locale?: string;
}

/** What was ambiguous, and which rows were left out. */
export function Findings({ report, messages, locale }: Props) {
  const { warnings, skipped, rowsSkipped } = report;
  const placed = ({ file, line }: FileAndLine, text: string) =>
    [file, line && messages.line(line.toLocaleString(locale)), text].filter(Boolean).join(': ');

  return (
    <>
      {warnings.length > 0 && (
        <ul className="incipit-drop-warnings">
          {warnings.map((warning, i) => (
            <li key={i}>{placed(warning, messages.warning(warning))}</li>
          ))}
        </ul>
      )}
      {rowsSkipped > 0 && (
        <details className="incipit-drop-skipped">
          <summary>{messages.skipped(rowsSkipped.toLocaleString(locale), rowsSkipped)}</summary>
          <ul>
            {skipped.map((row, i) => (
              <li key={i}>{placed(row, messages.skipReason(row.reason))}</li>
            ))}
            {rowsSkipped > skipped.length && <li>…</li>}
          </ul>
        </details>
      )}
    </>
  );
}
