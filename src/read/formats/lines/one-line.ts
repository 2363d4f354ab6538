// Names on one line, with a separator between them. Loaded on demand.
import { show } from '../../../core/errors.js';
import { MAX_ROW_BYTES } from '../../../core/limits.js';
import type { Chunks } from '../../bytes/chunks.js';
import { Cells, rowTooLarge, SAMPLE_ROWS } from '../../cells.js';
import { isColumnName } from '../../guess/header.js';
import { best, share } from '../../guess/values.js';
import type { TableBuilder } from '../../table/table-builder.js';

/** From least to most likely to be part of a name. */
const SEPARATORS = ['\t', ';', '|', '、', '，', ','];
/** Fewer may be one name, or one row. */
const MANY_NAMES = 8;
/** A quote that does not close within this many characters is text. */
const MAX_QUOTED = 1000;

/** Returns false, having read nothing, unless the line is a list. */
export async function readOneLine(
  line: string,
  text: Chunks,
  builder: TableBuilder,
): Promise<boolean> {
  const { options, table } = builder;
  const isRowAsked =
    options.header || [options.label, options.weight, options.search].flat().some(Boolean);
  if (isRowAsked || options.separator === '' || (table && table.layout.shape !== 'text'))
    return false;
  const start = line.slice(0, 2 ** 15);
  const separator =
    options.separator ??
    best(SEPARATORS, (each) => (start.split(each).length - 1) * (each === ',' ? 0.5 : 1));
  if (!separator || separator === ' ') return false;

  const sample: string[] = [];
  splitter(separator, (name) => sample.push(name))(start, true);
  const isRow = share(sample, (name) => /\p{L}/u.test(name) && !/@|:\/\//.test(name)) < 0.9;
  const isHeader =
    options.header !== false && share(sample, (name) => isColumnName(name, options)) >= 0.5;
  if (sample.length < 3 || isRow || isHeader) return false;

  if (sample.length < MANY_NAMES && options.separator === undefined) {
    builder.warn(
      'separator',
      `The line was split at ${show(separator)} into names, not read as one.`,
    );
  }
  const rows = sample.slice(0, SAMPLE_ROWS).map((name) => ({ texts: [name], line: 1 }));
  // The option takes only ASCII, and the report's separator must do for it.
  const shown = separator < '\x80' ? separator : undefined;
  builder.start({ format: 'list', separator: shown, header: false }, 'text', ['0'], rows);
  const cells = new Cells();
  const push = splitter(separator, (name) => builder.add(cells.setValues([name], 1)));
  const decoder = new TextDecoder();
  for await (const chunk of builder.paced(text))
    push(decoder.decode(chunk, { stream: true }), false);
  push('', true);
  return true;
}

function splitter(separator: string, onName: (name: string) => void) {
  const end = `\\u{${separator.codePointAt(0)!.toString(16)}}\\r\\n`;
  const quoted = (quote: string) =>
    `${quote}(?:[^${quote}]|${quote}${quote}){0,${MAX_QUOTED}}${quote}`;
  const cell = new RegExp(
    ` *(?:(${quoted('"')}|${quoted("'")}) *|([^${end}]*))(?:[${end}]|$)`,
    'uy',
  );
  let pending = '';
  return (text: string, isLast: boolean) => {
    pending += text;
    let at = 0;
    // Far enough from the end that no cell depends on where the chunk breaks.
    const limit = pending.length - (isLast ? 0 : MAX_QUOTED * 4);
    while ((cell.lastIndex = at) < limit) {
      const [, inQuotes, plain] = cell.exec(pending)!;
      if (!isLast && cell.lastIndex === pending.length) break;
      at = cell.lastIndex;
      const name = plain ?? inQuotes.slice(1, -1).replaceAll(inQuotes[0].repeat(2), inQuotes[0]);
      if (name.trim()) onName(name.trim());
    }
    pending = pending.slice(at);
    if (pending.length > MAX_ROW_BYTES) throw rowTooLarge(1);
  };
}
