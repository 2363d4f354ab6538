import { IncipitError, show } from '../core/errors.js';
import { ObjectStore } from '../core/rows/item-store.js';
import { ItemWriter } from '../core/rows/item-writer.js';
import { hasFields, type Fields } from '../core/rows/path.js';
import { layoutOf } from '../core/rows/schema.js';
import type { Connection } from './connection.js';
import { Pacer } from '../tasks/pacer.js';
import { READING_SHARE, type Job, type ListInput } from '../protocol/messages.js';
import { LoadedList, sendRows } from './loaded-list.js';
import type { LoadInput, LoadOptions, LoadResult, Progress } from './types.js';

const ROWS_PER_REPORT = 2 ** 16;

/** A worker made from a blob has no address of its own to resolve against. */
function absolute(url: string | URL): string {
  try {
    return new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href).href;
  } catch {
    throw new IncipitError('argument', `${show(url)} is not a URL. Pass a whole address.`);
  }
}

/** By its tag, since a file from another frame is no `instanceof Blob`. */
function isBlob(value: unknown): value is Blob {
  return / (File|Blob)]$/.test(Object.prototype.toString.call(value));
}

/** Has the worker build an index of `input`, which answers once the job is committed. */
export async function prepareList(
  connection: Connection,
  job: Job,
  input: LoadInput<unknown>,
  { cache = false, ...options }: Omit<LoadOptions, 'signal' | 'onProgress'>,
  signal: AbortSignal,
  report: (progress: Progress) => void,
): Promise<{ list: LoadedList; result: LoadResult }> {
  let source: ListInput;
  let objects: ObjectStore | undefined;
  if (typeof input === 'string' || input instanceof URL) {
    source = { url: absolute(input), cache, options };
  } else if (isBlob(input)) {
    source = { files: [input], options };
  } else if (ArrayBuffer.isView(input) || input instanceof ArrayBuffer) {
    source = { files: [new Blob([input as BufferSource])], options };
  } else if (!hasFields(input) || !(Symbol.iterator in input)) {
    throw new IncipitError(
      'argument',
      `The list is ${show(input)}. Pass an array, a file or a URL.`,
    );
  } else if (isBlob((input as Fields)[0])) {
    source = { files: [...(input as Iterable<Blob>)], options };
  } else {
    // Passed on whole, so that a misspelt key is refused.
    const { detail, aliases, weight, ...rest } = options;
    const schema = {
      ...rest,
      detail: detail ?? undefined,
      aliases: aliases ?? undefined,
      weight: weight ?? undefined,
    };
    const writer = new ItemWriter(layoutOf(schema), false);
    const store = (objects = new ObjectStore());
    await sendRows(connection, job, input, writer, new Pacer(signal), (item, rows) => {
      store.set(rows, item);
      if (rows % ROWS_PER_REPORT > 0) return;
      const fraction = Array.isArray(input) ? (READING_SHARE * rows) / input.length : undefined;
      report({ phase: 'reading', fraction, rows });
    });
    writer.checkColumns(true);
    source = { layout: writer.layout };
  }
  signal.throwIfAborted();
  const { layout, ...result } = await connection.call('prepare', job, source);
  return { list: new LoadedList(connection, layout, objects), result };
}
