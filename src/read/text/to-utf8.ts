import { charSize, isContinuation } from '../../core/base/utf8.js';
import { IncipitError } from '../../core/errors.js';
import { peek, prepend, type Chunks } from '../bytes/chunks.js';
import type { TableBuilder } from '../table/table-builder.js';
import { isUtf8, scanUtf8 } from './utf8.js';

/** Text in a code page is not valid UTF-8 for this long, from its first accent, by chance. */
const LOOKAHEAD = 2 ** 12;

/** Any text as valid UTF-8 with no byte-order mark. `head` is how it starts. */
export async function* toUtf8(
  head: Uint8Array,
  chunks: Chunks,
  builder: TableBuilder,
  charset?: string,
): Chunks {
  const asked = builder.options.encoding;
  const isMarked = head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf;
  const isPlain = head[0] < 0xfe && !head.some((byte) => byte < 9 || (byte > 13 && byte < 26));
  if (head.length > 0 && (!isPlain || (asked && !/^utf-?8$/i.test(asked)))) {
    const { encodingOf, transcode } = await import('./encodings.js');
    const encoding = encodingOf(head, asked);
    if (encoding) return yield* transcode(chunks, (builder.encoding = encoding));
  }
  builder.encoding = 'utf-8';
  if (isMarked) {
    const { value } = await chunks.next();
    return yield* checkUtf8(prepend(value!.subarray(3), chunks), builder, 1);
  }
  if (asked) return yield* checkUtf8(chunks, builder, 1);

  // ASCII is the same in every code page, so the choice waits for the first other byte.
  let line = 1;
  for await (const chunk of chunks) {
    const { isAscii, lines } = scanUtf8(chunk);
    if (isAscii) {
      line += lines;
      yield chunk;
      continue;
    }
    const size = chunk.findIndex((byte) => byte > 0x7f) + LOOKAHEAD;
    const [sample, all] = await peek(prepend(chunk, chunks), () => size);
    if (isUtf8(sample.length < size ? sample : sample.subarray(0, wholeLength(sample)))) {
      return yield* checkUtf8(all, builder, line);
    }
    const { detectCodePage, transcode } = await import('./encodings.js');
    const [encoding, bytes] = await detectCodePage(all, size - LOOKAHEAD, builder, charset);
    builder.encoding = encoding;
    const pieces = builder.paced(bytes);
    return yield* encoding === 'utf-8'
      ? checkUtf8(pieces, builder, line)
      : transcode(pieces, encoding);
  }
}

async function* checkUtf8(chunks: Chunks, builder: TableBuilder, line: number): Chunks {
  const notValid = (where: number) =>
    new IncipitError(
      'malformed',
      `Line ${where} is not valid UTF-8. The file is cut short, or has another encoding.`,
    );
  let carried: Uint8Array = new Uint8Array(0);
  for await (let chunk of chunks) {
    if (carried.length > 0) {
      const joined = new Uint8Array(carried.length + chunk.length);
      joined.set(carried);
      joined.set(chunk, carried.length);
      chunk = joined;
    }
    carried = chunk.subarray(wholeLength(chunk));
    chunk = chunk.subarray(0, chunk.length - carried.length);
    let found = scanUtf8(chunk);
    if (found.valid < chunk.length) {
      if (builder.options.encoding) throw notValid(line + found.lines);
      const message = 'The file is UTF-8, but some bytes are not. They were read as windows-1252.';
      builder.warn('encoding', message, line + found.lines);
      const { repairUtf8 } = await import('./encodings.js');
      found = scanUtf8((chunk = await repairUtf8(chunk)));
    }
    line += found.lines;
    yield chunk;
  }
  if (carried.length > 0) throw notValid(line);
}

/** The length without a last character that the end of the bytes cuts through. */
function wholeLength(bytes: Uint8Array): number {
  let lead = bytes.length - 1;
  while (lead > bytes.length - 4 && isContinuation(bytes[lead])) lead--;
  return lead >= 0 && lead + charSize(bytes[lead]) > bytes.length ? lead : bytes.length;
}
