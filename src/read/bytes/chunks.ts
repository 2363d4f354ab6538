import { ByteList } from '../../core/base/bytes.js';
import { IncipitError } from '../../core/errors.js';
import { MAX_BYTES } from '../../core/limits.js';

/** Every stage of reading takes one of these. No result may depend on where its chunks break. */
export type Chunks = AsyncGenerator<Uint8Array, void>;

export interface ByteFile {
  name: string;
  /** Only a hint. */
  size?: number;
  /** As in `Input`. */
  charset?: string;
  chunks: Chunks;
}

/** A few milliseconds of work for the slowest format. */
const PIECE = 2 ** 16;

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) {
    throw new IncipitError('too-large', 'The list is over 1 GiB. Split it, or trim it.');
  }
}

export async function* chunksOf(reader: ReadableStreamDefaultReader<Uint8Array>): Chunks {
  for (let next = reader.read(); ;) {
    const { done, value } = await next;
    if (done) return;
    // The next chunk comes from the disk while this one is parsed. If it fails, that is seen above.
    (next = reader.read()).catch(() => {});
    yield value;
  }
}

/** Cuts big chunks into pieces, and awaits `pause` once each has been used. */
export async function* paced(chunks: Chunks, pause: (bytes: number) => unknown): Chunks {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += PIECE) {
      const piece = chunk.subarray(at, at + PIECE);
      yield piece;
      await pause(piece.length);
    }
  }
}

export async function* limited(chunks: Chunks): Chunks {
  let size = 0;
  for await (const chunk of chunks) {
    checkSize((size += chunk.length));
    yield chunk;
  }
}

export async function* prepend(head: Uint8Array, rest: Chunks): Chunks {
  yield head;
  yield* rest;
}

/**
 * Looks at the start of the input without using it up. `wanted` sees the bytes so far, and says
 * how many of them make the head; a greater number than it was given asks for more.
 */
export async function peek(
  chunks: Chunks,
  wanted: (bytes: Uint8Array) => number,
): Promise<[head: Uint8Array, all: Chunks]> {
  const seen = new ByteList();
  let size = Infinity;
  while (size > seen.length) {
    const { done, value } = await chunks.next();
    if (done) break;
    seen.append(value, 0, value.length);
    size = wanted(seen.view());
  }
  return [seen.view().subarray(0, size), prepend(seen.view(), chunks)];
}

export async function collect(chunks: Chunks, expectedBytes?: number): Promise<Uint8Array> {
  const all = new ByteList(expectedBytes);
  for await (const chunk of chunks) all.append(chunk, 0, chunk.length);
  return all.view();
}
