import { createReadStream, existsSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { Readable } from 'node:stream';
import { getSystemErrorMap } from 'node:util';
import { IncipitError } from '../core/errors.js';
import type { Input } from '../read/bytes/input.js';

/** Turns a failure of the file system into a sentence, and leaves any other error as it is. */
export function explain(error: unknown, action?: string): unknown {
  const { errno, path = 'the input' } = error as NodeJS.ErrnoException;
  const cause = errno && getSystemErrorMap().get(errno)?.[1];
  if (!cause) return error;
  return new IncipitError('argument', `Cannot ${action ?? `read ${path}`}: ${cause}.`);
}

export function openInput(path: string, output: string): Input {
  const toWeb = (stream: Readable) => Readable.toWeb(stream) as ReadableStream<Uint8Array>;
  if (path === '-') return { name: 'standard input', stream: () => toWeb(process.stdin) };
  const stats = statSync(path);
  if (stats.isDirectory()) {
    throw new IncipitError('argument', `${path} is a folder. Name the files that are in it.`);
  }
  const target = existsSync(output) && statSync(output);
  if (target && target.ino === stats.ino && target.dev === stats.dev) {
    throw new IncipitError('argument', `The output would replace ${path}. Choose another name.`);
  }
  const size = stats.isFile() ? stats.size : undefined;
  return { name: basename(path), size, stream: () => toWeb(createReadStream(path)) };
}

/** Writes beside the target and then renames, so that the target is the old file or the whole new one. */
export function writeWhole(path: string, bytes: Uint8Array): void {
  const draft = `${path}.${process.pid}.tmp`;
  // With a listener, a signal waits for the synchronous calls below, and so leaves no draft.
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    if (process.listenerCount(signal) > 0) continue;
    process.once(signal, () => process.kill(process.pid, signal));
  }
  try {
    if (existsSync(path) && !statSync(path).isFile()) {
      throw new IncipitError('argument', `${path} is not a file. Give -o the name of a file.`);
    }
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, bytes, { flush: true });
    renameSync(draft, path);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw explain(error, `write ${path}`);
  }
}
