// Not `DecompressionStream`: browsers refuse a gzip of several members, which Node reads, and
// neither lets its caller bound how much one chunk inflates to.
import { Z_BUF_ERROR, Z_NO_FLUSH, Z_OK, Z_STREAM_END, ZStream } from 'pako';
import { zlibInflate, zlibInflateInit2, zlibInflateReset } from 'pako';
import { IncipitError } from '../../core/errors.js';
import type { Chunks } from './chunks.js';

/** In zlib's terms: the largest window, and a gzip wrapper. */
const GZIP_WINDOW = 15 + 16;
const PIECE = 2 ** 16;

export function damaged(kind: string): IncipitError {
  const message = `The ${kind} file is damaged or cut short. Download or save it again.`;
  return new IncipitError('malformed', message);
}

/** `kind` is what an error calls the file. */
export async function* gunzip(chunks: Chunks, kind: string): Chunks {
  const stream = new ZStream();
  zlibInflateInit2(stream, GZIP_WINDOW);
  let hasEnded = false;
  let output = new Uint8Array(0);
  for await (const chunk of chunks) {
    stream.input = chunk;
    stream.next_in = 0;
    stream.avail_in = chunk.length;
    while (stream.avail_in > 0 || (!hasEnded && stream.avail_out === 0)) {
      if (hasEnded && chunk[stream.next_in] === 0) {
        // Padding may follow the last member.
        stream.next_in++;
        stream.avail_in--;
        continue;
      }
      if (hasEnded) zlibInflateReset(stream);
      if (stream.avail_out === 0) {
        stream.output = output = new Uint8Array(PIECE);
        stream.next_out = 0;
        stream.avail_out = PIECE;
      }
      const start = stream.next_out;
      const status = zlibInflate(stream, Z_NO_FLUSH);
      hasEnded = status === Z_STREAM_END;
      if (!hasEnded && status !== Z_OK && status !== Z_BUF_ERROR) throw damaged(kind);
      yield output.subarray(start, stream.next_out);
    }
  }
  if (!hasEnded) throw damaged(kind);
}
