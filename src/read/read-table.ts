import { IncipitError, show } from '../core/errors.js';
import { MAX_BYTES } from '../core/limits.js';
import { checkSchema, SCHEMA_KEYS } from '../core/rows/schema.js';
import type { Table } from '../core/rows/table.js';
import { MAGIC } from '../core/saved/container.js';
import {
  checkSize,
  chunksOf,
  collect,
  limited,
  paced,
  peek,
  type ByteFile,
} from './bytes/chunks.js';
import type { Input } from './bytes/input.js';
import { readLines } from './formats/lines/read-lines.js';
import { REMEDY } from './remedies.js';
import { TableBuilder } from './table/table-builder.js';
import { toUtf8 } from './text/to-utf8.js';
import type { ReadOptions, Report } from './types.js';

export interface ReadProgress {
  /** Of the input as it comes, before any decompression. */
  bytesRead: number;
  /** The rows so far, once their layout is settled. */
  table?: Table;
}

const OPTIONS = [
  ...SCHEMA_KEYS,
  'encoding',
  'separator',
  'header',
  'headerLine',
  'footer',
  'list',
  'joinLists',
];
const HEAD_BYTES = 1024;
/** Comments, and the fence of a block that was copied from Markdown. */
const NOTE_LINES = /^((#|\/\/|\/\*|```).*\s+)+/;
const MAX_WRAPPERS = 3;

/**
 * Reads files of any known format as one table, or hands back the bytes of a saved index.
 * `onChunk` is awaited every few milliseconds, and stops the reading by throwing.
 * `isPublic` says that the whole table will be published.
 */
export async function readTable(
  inputs: Input[],
  options: ReadOptions,
  onChunk?: (progress: ReadProgress) => Promise<void> | void,
  { isPublic = false } = {},
): Promise<{ table: Table; report: Report } | { saved: Uint8Array }> {
  checkOptions(options);
  const size = inputs.reduce((sum, input) => sum + (input.size ?? 0), 0);
  checkSize(size);
  let bytesRead = 0;
  const pause = () => onChunk?.({ bytesRead, table: builder.table });
  // Lengths take the place of separators, so rows need about as many bytes as their text.
  const builder = new TableBuilder(
    { ...options, header: options.headerLine === undefined ? options.header : true, isPublic },
    Math.min(Math.ceil(size * 1.02) + 256, MAX_BYTES),
    pause,
  );

  for (const input of inputs) {
    builder.startFile(inputs.length > 1 ? input.name : undefined);
    const reader = input.stream().getReader();
    try {
      const chunks = paced(chunksOf(reader), (bytes) => {
        bytesRead += bytes;
        return pause();
      });
      const file = { name: input.name, size: input.size, charset: input.charset, chunks };
      const saved = await readFile(file, builder, 0);
      if (saved && inputs.length === 1) return { saved };
      if (saved) throw new IncipitError('unsupported', 'A saved index must be loaded by itself.');
      builder.endFile();
    } catch (error) {
      reader.cancel().catch(() => {});
      if (inputs.length === 1 || !(error instanceof IncipitError) || error.code === 'network') {
        throw error;
      }
      throw new IncipitError(error.code, `${input.name}: ${error.message}`, { cause: error });
    }
  }
  return builder.finish();
}

function checkOptions(options: ReadOptions): void {
  const { separator, header, footer, list, joinLists, detail, aliases, weight, location } = options;
  checkSchema({
    ...options,
    detail: detail ?? undefined,
    aliases: aliases ?? undefined,
    weight: weight ?? undefined,
    location: location ?? undefined,
  });
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined || OPTIONS.includes(key)) continue;
    throw new IncipitError('schema', `There is no option ${show(key)}. Use ${OPTIONS.join(', ')}.`);
  }
  if (separator !== undefined && !/^[\t !#-~]?$/.test(separator)) {
    const remedy = 'Use one ASCII character, or "" for one name a line.';
    throw new IncipitError('argument', `${show(separator)} cannot be the separator. ${remedy}`);
  }
  for (const [name, value] of Object.entries({ header, footer, joinLists })) {
    if (value === undefined || typeof value === 'boolean') continue;
    throw new IncipitError('argument', `${name} is ${show(value)}. Use true or false.`);
  }
  checkHeaderLine(options);
  if (list !== undefined && typeof list !== 'string') {
    throw new IncipitError('argument', `list is ${show(list)}. Name a file, a sheet or a key.`);
  }
}

function checkHeaderLine({ header, headerLine }: ReadOptions): void {
  if (headerLine === undefined) return;
  if (!Number.isInteger(headerLine) || headerLine < 1) {
    throw new IncipitError('argument', `headerLine is ${show(headerLine)}. Give a line, from 1.`);
  }
  if (header === false) {
    throw new IncipitError('argument', 'There is a headerLine, but header is false. Drop one.');
  }
}

/** Unwraps a file and reads it by its content. Returns the bytes if it is a saved index. */
async function readFile(
  { name, size, charset, chunks }: ByteFile,
  builder: TableBuilder,
  wrappers: number,
): Promise<Uint8Array | void> {
  const [head, all] = await peek(limited(chunks), () => HEAD_BYTES);
  if (MAGIC.every((byte, i) => head[i] === byte)) return collect(all, size);

  const magic = String.fromCharCode(...head.subarray(0, 8));
  const isGzip = magic.startsWith('\x1f\x8b');
  if (isGzip || magic.startsWith('PK\x03\x04') || magic.startsWith('PK\x05\x06')) {
    if (wrappers === MAX_WRAPPERS) {
      throw new IncipitError('unsupported', 'The list is in too many archives. Unpack it first.');
    }
    const { openGzip, openZip } = await import('./formats/archive.js');
    const inner = await (isGzip ? openGzip : openZip)(
      { name, size, charset, chunks: all },
      builder,
    );
    if (!inner) return;
    return readFile({ ...inner, chunks: builder.paced(inner.chunks) }, builder, wrappers + 1);
  }
  if (/^(%PDF-|\{\\rtf|\xd0\xcf.\xe0)/.test(magic)) {
    const message =
      'PDF, RTF, .xls and locked files cannot be read. Save the list as CSV or .xlsx.';
    throw new IncipitError('unsupported', message);
  }

  const [start, text] = await peek(toUtf8(head, all, builder, charset), () => HEAD_BYTES);
  const opening = new TextDecoder().decode(start).trimStart();
  if (/^<(!doctype|!--|\?xml|(html|head|body|meta|script|div|table|svg|h1)[\s>])/i.test(opening)) {
    throw new IncipitError(
      'unsupported',
      `This is an HTML or XML page, not a list. ${REMEDY.url} the list as CSV.`,
    );
  }
  if (builder.options.separator === undefined && isJson(opening.replace(NOTE_LINES, ''), name)) {
    const { readJson } = await import('./formats/json/json.js');
    return readJson(text, name, builder);
  }
  builder.list.checkFound();
  return readLines(text, name, builder);
}

/** "[untitled]" and "{x}" start word lists. */
function isJson(opening: string, name: string): boolean {
  if (/\.(nd|geo)?jsonl?$/i.test(name) && /^[[{"]/.test(opening)) return true;
  return /^(\[\s*([[{"]|\]\s*$|$|(-?[\d.]+|null)\s*(,|\]\s*$))|\{\s*("|\}\s*$|$))/.test(opening);
}
