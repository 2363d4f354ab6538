import { MAX_ROW_BYTES } from '../../../core/limits.js';
import { SAMPLE_ROWS } from '../../cells.js';
import { peek, type Chunks } from '../../bytes/chunks.js';
import { guessDialect } from './dialect.js';
import type { TableBuilder } from '../../table/table-builder.js';

const SAMPLE_BYTES = 2 ** 17;

/** Reads a word list or a table of separated values. */
export async function readLines(text: Chunks, name: string, builder: TableBuilder): Promise<void> {
  const [sample, all] = await peek(text, untilSampled());
  const lines = new TextDecoder()
    .decode(sample)
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .filter(Boolean);
  if (mayRunOn(lines)) {
    const { readRunningList } = await import('./running-list.js');
    if (await readRunningList(lines, all, builder)) return;
  }
  const { format, separator, rows, heading, scan, doubt } = await guessDialect(
    sample,
    name,
    builder.options,
  );
  if (doubt) builder.warn('separator', doubt);
  builder.startGrid(format, rows, heading, separator);

  const scanner = scan(
    (cells) => builder.add(cells),
    (title) => builder.skip(title, 'title'),
  );
  for await (const chunk of builder.paced(all)) scanner.push(chunk);
  scanner.end();
  if (scanner.strayQuoteLine) {
    builder.warn('quote', 'A quote is never closed. It was read as text.', scanner.strayQuoteLine);
  }
}

/** Whether the last line has separators, and all above it are titles or lead on to it. */
function mayRunOn(lines: string[]): boolean {
  const isOpen = (line: string) => /^(#|\/\/)|[,:]$/.test(line);
  return /[,;|\t、，]/.test(lines.at(-1) ?? '') && lines.slice(0, -1).every(isOpen);
}

/** A sample ends with a line. Blank lines do not count, so that it has rows if the file has. */
function untilSampled(): (bytes: Uint8Array) => number {
  let at = 0;
  let lines = 0;
  let lineStart = 0;
  let hasText = false;
  return (bytes) => {
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === 0x0a || byte === 0x0d) {
        if (hasText && (++lines === SAMPLE_ROWS || (at > SAMPLE_BYTES && lines > 3))) return at;
        hasText = false;
        lineStart = at;
      } else {
        hasText ||= byte > 0x22 && byte !== 0x2c && byte !== 0x3b && byte !== 0x7c;
      }
      if (at - lineStart > MAX_ROW_BYTES + 1 || at > MAX_ROW_BYTES * 4) return at;
    }
    return Infinity;
  };
}
