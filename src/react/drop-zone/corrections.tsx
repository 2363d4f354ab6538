import type { ReadOptions, Report } from '../../read/types.js';
import { REMEDY } from '../../read/remedies.js';
import { columnsOf, possibleRoles, roleOf, rolesOf, withRole, type Role } from './column-roles.js';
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
export function Settings({ report, options, messages, locale, onChange }: Props) {
  const { format } = report;
  const { encoding = report.encoding, header = report.header } = options;
  const separator = options.separator ?? report.separator ?? '';
  const isJson = format === 'json' || format === 'jsonl';
  // The chosen columns may not exist once the rows are split another way.
  const resplit = (changes: ReadOptions) => {
    const kept = Object.entries(options).filter(([name]) => OF_THE_TEXT.includes(name));
    onChange({ ...Object.fromEntries(kept), ...changes });
  };
  const advises = (remedy: string) =>
    report.warnings.some(({ message }) => message.includes(remedy));
  const keepsDoubtful = advises(REMEDY.leaveOut);
  const hasFooters =
    keepsDoubtful ||
    advises(REMEDY.keep) ||
    report.skipped.some(({ reason }) => reason === 'footer');
  const { lists, topRows = [] } = report;

  return (
    <div className="incipit-drop-settings">
      {lists && (
        <label>
          <span>{messages.list}</span>
          <select
            value={lists.find((name) => name === options.list) ?? report.list}
            onChange={(e) => onChange(e.target.value ? { list: e.target.value } : {})}
          >
            {lists.map((name) => (
              <option key={name} value={name} translate={name ? 'no' : undefined}>
                {name || messages.defaultList}
              </option>
            ))}
          </select>
        </label>
      )}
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
      {header && topRows.length > 1 && (
        <label>
          <span>{messages.headerLine}</span>
          <select
            translate="no"
            value={options.headerLine ?? report.headerLine}
            onChange={(e) => resplit({ headerLine: Number(e.target.value) })}
          >
            {topRows.map(({ line, text }) => (
              <option key={line} value={line}>
                {`${messages.line(line.toLocaleString(locale))}: ${text.slice(0, 60)}`}
              </option>
            ))}
          </select>
        </label>
      )}
      {(hasFooters || options.footer !== undefined) && (
        <label>
          <input
            type="checkbox"
            checked={options.footer ?? !keepsDoubtful}
            onChange={(e) => onChange({ ...options, footer: e.target.checked })}
          />
          <span>{messages.footer}</span>
        </label>
      )}
    </div>
  );
}

/** The first rows, under a menu for what each column is used as. */
export function Preview({ report, options, messages, locale, onChange }: Props) {
  const roles = rolesOf(report, options);
  const columns = columnsOf(report, roles).map((column) => {
    const { key, name } = column;
    const heading =
      typeof name === 'string' ? name : messages.column((name + 1).toLocaleString(locale));
    const role = roleOf(roles, key);
    return { ...column, heading, role, choices: possibleRoles(column, role) };
  });

  return (
    <div className="incipit-drop-preview" role="group" aria-label={messages.preview} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(({ key, heading, role, choices }) => (
              <th key={key} scope="col" data-use={role}>
                <bdi translate={report.header ? 'no' : undefined}>{heading}</bdi>
                {columns.length > 1 && (
                  <select
                    aria-label={messages.useOf(heading)}
                    value={role}
                    onChange={(e) =>
                      onChange({ ...options, ...withRole(roles, key, e.target.value as Role) })
                    }
                  >
                    {choices.map((each) => (
                      // A list needs a name: the way to change it is to give another column that role.
                      <option key={each} value={each} disabled={role === 'label' && each !== role}>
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
          {report.preview.map((_, row) => (
            <tr key={row}>
              {columns.map(({ key, role, cells }) => (
                <td key={key} data-use={role}>
                  <bdi>{cells[row]}</bdi>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
