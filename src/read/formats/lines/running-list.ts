// Names that run on with a separator between them: on one line, or wrapped. Loaded on demand.
import { show } from '../../../core/errors.js';
import { MAX_ROW_BYTES } from '../../../core/limits.js';
import type { Chunks } from '../../bytes/chunks.js';
import { Cells, rowTooLarge, SAMPLE_ROWS } from '../../cells.js';
import { isColumnName, isComment } from '../../guess/header.js';
import { best, share } from '../../guess/values.js';
import type { TableBuilder } from '../../table/table-builder.js';

/** From least to most likely to be part of a name. */
const SEPARATORS = ['\t', ';', '|', '、', '，', ','];
/** Fewer may be one name, or one row. */
const MANY_NAMES = 8;
/** A quote that does not close within this many characters is text. */
const MAX_QUOTED = 1000;
const SAMPLE_CHARS = 2 ** 15;

/** Returns false, having read nothing, unless the sample's `lines` are such a list. */
export async function readRunningList(
  lines: string[],
  text: Chunks,
  builder: TableBuilder,
): Promise<boolean> {
  const { options, table } = builder;
  const isRowAsked =
    options.header || [options.label, options.weight, options.search].flat().some(Boolean);
  const isLaterRow = table && table.layout.shape !== 'text';
  if (isRowAsked || isLaterRow || options.separator === ' ') return false;
  const titles = lines.findIndex((line) => !isComment(line) && !/^[^,;]*:$/.test(line));
  const body = lines.slice(titles);
  // Programs put no space after a comma, so these are no rows with a blank last cell.
  const isWrapped = body.slice(0, -1).every((line) => /^[^,]+(, [^,]+){2,},$/.test(line));
  if (titles < 0 || !isWrapped) return false;

  const start = body.join(' ').slice(0, SAMPLE_CHARS);
  const count = (each: string) => (start.split(each).length - 1) / (each === ',' ? 2 : 1);
  const separator = options.separator ?? best(SEPARATORS, count);
  if (!separator) return false;
  const sample: string[] = [];
  splitter(separator, (name) => sample.push(name))(start, true);
  const isRow = share(sample, (name) => /\p{L}/u.test(name) && !/@|:\/\//.test(name)) < 0.9;
  const isHeader =
    options.header !== false && share(sample, (name) => isColumnName(name, options)) >= 0.5;
  if (sample.length < 3 || isRow || isHeader) return false;

  if ((sample.length < MANY_NAMES || body.length > 1) && options.separator === undefined) {
    builder.warn(
      'separator',
      `The text was split at ${show(separator)} into names, not read line by line.`,
    );
  }
  const rows = sample.slice(0, SAMPLE_ROWS).map((name) => ({ texts: [name], line: 1 }));
  // The report's separator must do as the option, which takes only ASCII.
  const shown = separator < '\x80' ? separator : undefined;
  builder.start(
    { format: 'list', separator: shown, header: false },
    { shape: 'text', columns: ['0'], rows },
  );

  const cells = new Cells();
  const titleLines = new Set<number>();
  const push = splitter(separator, (name, line) => {
    if (titleLines.size < titles && !titleLines.has(line)) {
      titleLines.add(line);
      builder.skip(line, 'title');
    }
    if (!titleLines.has(line)) builder.add(cells.setValues([name], line));
  });
  const decoder = new TextDecoder();
  for await (const chunk of builder.paced(text)) {
    push(decoder.decode(chunk, { stream: true }), false);
  }
  push('', true);
  return true;
}

function splitter(separator: string, onName: (name: string, line: number) => void) {
  const end = `\\u{${separator.codePointAt(0)!.toString(16)}}\\r\\n`;
  const quoted = (quote: string) =>
    `${quote}(?:[^${quote}\\r\\n]|${quote}${quote}){0,${MAX_QUOTED}}${quote}`;
  const cell = new RegExp(
    ` *(?:(${quoted('"')}|${quoted("'")}) *|([^${end}]*))(?:[${end}]|$)`,
    'uy',
  );
  let pending = '';
  let line = 1;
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
      if (name.trim()) onName(name.trim(), line);
      if (pending[at - 1] === '\n' || (pending[at - 1] === '\r' && pending[at] !== '\n')) line++;
    }
    pending = pending.slice(at);
    if (pending.length > MAX_ROW_BYTES) throw rowTooLarge(line);
  };
}
