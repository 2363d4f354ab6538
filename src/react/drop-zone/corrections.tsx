import type { ReadOptions, Report } from '../../read/types.js';
import { roleOf, USES, usesOf, withUse, type Use } from './column-uses.js';
import type { DropZoneMessages } from './messages.js';

interface Props {
  report: Report;
  /** The corrections so far, including one that is still loading. */
  options: ReadOptions;
  messages: DropZoneMessages;
  locale?: string;
  onChange: (options: ReadOptions) => void;
}

const ENCODINGS =
  'utf-8 utf-16le utf-16be windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1255 windows-1256 windows-1257 iso-8859-2 iso-8859-5 iso-8859-15 koi8-u ibm850 ibm866 macintosh shift_jis euc-jp gbk big5 euc-kr';
const SEPARATORS = ['', ',', ';', '\t', '|', ' '];
const OF_THE_TEXT = ['encoding', 'separator', 'footer', 'list'];

/** The choices that apply to the whole file. */
export function Settings({ report, options, messages, onChange }: Props) {
  const { format } = report;
  const { encoding = report.encoding, header = report.header } = options;
  const separator = options.separator ?? report.separator ?? '';
  const isJson = format === 'json' || format === 'jsonl';
  // The chosen columns may not exist once the rows are split another way.
  const resplit = (changes: ReadOptions) => {
    const kept = Object.entries(options).filter(([name]) => OF_THE_TEXT.includes(name));
    onChange({ ...Object.fromEntries(kept), ...changes });
  };
  const warns = (code: string) => report.warnings.some((warning) => warning.code === code);
  const hasFooters = warns('footer') || report.skipped.some(({ reason }) => reason === 'footer');
  const chooseList = ({ value }: HTMLInputElement) => {
    const list = value.trim() || undefined;
    if (list !== options.list) onChange({ list });
  };

  return (
    <div className="incipit-drop-settings">
      {encoding && (
        <label>
          <span>{messages.encoding}</span>
          <select
            translate="no"
            value={encoding}
            onChange={(e) => onChange({ ...options, encoding: e.target.value })}
          >
            {ENCODINGS.split(' ').map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
        </label>
      )}
      {!isJson && format !== 'xlsx' && format !== 'hunspell' && (
        <label>
          <span>{messages.separator}</span>
          <select value={separator} onChange={(e) => resplit({ separator: e.target.value })}>
            {[...new Set([...SEPARATORS, separator])].map((each) => (
              <option key={each} value={each}>
                {messages.separatorName(each)}
              </option>
            ))}
          </select>
        </label>
      )}
      {!isJson && format !== 'hunspell' && (
        <label>
          <input
            type="checkbox"
            checked={header}
            onChange={(e) => resplit({ header: e.target.checked })}
          />
          <span>{messages.header}</span>
        </label>
      )}
      {(hasFooters || options.footer !== undefined) && (
        <label>
          <input
            type="checkbox"
            checked={options.footer ?? !warns('footer')}
            onChange={(e) => onChange({ ...options, footer: e.target.checked })}
          />
          <span>{messages.footer}</span>
        </label>
      )}
      {(warns('left-out') || options.list !== undefined) && (
        <label>
          <span>{messages.list}</span>
          <input
            defaultValue={options.list}
            onBlur={(e) => chooseList(e.target)}
            onKeyDown={(e) => {
              if (e.key !== 'Enter' || e.nativeEvent.isComposing) return;
              // The zone may be inside a form.
              e.preventDefault();
              chooseList(e.currentTarget);
            }}
          />
        </label>
      )}
    </div>
  );
}

/** The first rows, under a menu for what each column is used as. */
export function Preview({ report, options, messages, locale, onChange }: Props) {
  const uses = usesOf(report, options);
  const columns = report.columns.map((column, at) => ({
    at,
    name:
      typeof column === 'string' ? column : messages.column((column + 1).toLocaleString(locale)),
    use: roleOf(uses, at),
  }));

  return (
    <div className="incipit-drop-preview" role="group" aria-label={messages.preview} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(({ at, name, use }) => (
              <th key={at} scope="col" data-use={use}>
                <bdi translate={report.header ? 'no' : undefined}>{name}</bdi>
                {columns.length > 1 && (
                  <select
                    aria-label={messages.useOf(name)}
                    value={use}
                    onChange={(e) =>
                      onChange({ ...options, ...withUse(uses, at, e.target.value as Use) })
                    }
                  >
                    {USES.map((each) => (
                      // A list needs a name: the way to change it is to give another column that use.
                      <option key={each} value={each} disabled={use === 'label' && each !== use}>
                        {messages[each]}
                      </option>
                    ))}
                  </select>
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody translate="no">
          {report.preview.map((cells, row) => (
            <tr key={row}>
              {columns.map(({ at, use }) => (
                <td key={at} data-use={use}>
                  <bdi>{cells[at]}</bdi>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
