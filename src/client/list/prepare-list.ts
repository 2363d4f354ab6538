import { IncipitError, show } from '../../core/errors.js';
import { FIRST_ROWS } from '../../core/limits.js';
import { ObjectStore } from '../../core/rows/item-store.js';
import { ItemWriter } from '../../core/rows/item-writer.js';
import { hasFields, type Fields } from '../../core/rows/path.js';
import { layoutOf } from '../../core/rows/schema.js';
import { RowBuffer, type Layout } from '../../core/rows/table.js';
import type { Channel } from '../connection/connection.js';
import { Pacer } from '../../tasks/pacer.js';
import { ignore } from '../../tasks/promises.js';
import {
  READING_SHARE,
  type Address,
  type Job,
  type ListInput,
  type Prepared,
} from '../../protocol/messages.js';
import { LoadedList, sendRows } from './loaded-list.js';
import type { LoadInput, LoadOptions, LoadResult, Progress, RequestOptions } from '../types.js';

const ROWS_PER_REPORT = 2 ** 16;
/** A shorter array is indexed so quickly that its first rows would only flicker. */
const SLOW_ROWS = 100_000;

function toAddress(input: string | URL, { headers, credentials }: RequestOptions = {}): Address {
  try {
    // A worker made from a blob has no address of its own to resolve against.
    const url = new URL(input, globalThis.document?.baseURI ?? globalThis.location?.href);
    if (!url.username && !url.password) {
      return { url: url.href, headers: headers ? [...new Headers(headers)] : [], credentials };
    }
  } catch {
    // The platform's message would repeat the secret.
  }
  const shown = show(
    String(input)
      .replace(/\/\/[^/]*@/, '//')
      .split(/[?#]/)[0],
  );
  const remedy = 'Pass a whole URL with no user name in it, and valid headers in `request`.';
  throw new IncipitError('argument', `${shown} cannot be requested. ${remedy}`);
}

/** By its tag, since a file from another frame is no `instanceof Blob`. */
function isBlob(value: unknown): value is Blob {
  return / (File|Blob)]$/.test(Object.prototype.toString.call(value));
}

export interface PreparedList extends Pick<Prepared, 'capabilities' | 'bytesFetched'> {
  list: LoadedList;
  result: LoadResult;
}

export interface LoadListeners {
  report: (progress: Progress) => void;
  /** If it is given, the first rows of a long array are indexed ahead of the rest. */
  onFirstRows?: (list: LoadedList) => void;
}

function sendFirstRows(connection: Channel, job: Job, items: unknown[], layout: Layout) {
  const writer = new ItemWriter(layout, false);
  const objects = new ObjectStore();
  const rows = new RowBuffer();
  for (let row = 0; row < FIRST_ROWS; row++) {
    writer.write(items[row], rows);
    objects.set(row, items[row]);
  }
  // A fault in these rows is reported by the build of the whole list.
  connection.call('preview', job, { layout: writer.layout, lastRows: rows.take() }).catch(ignore);
  return new LoadedList(connection, writer.layout, objects);
}

/** Has the worker build an index of `input`, which answers once the job is committed. */
export async function prepareList(
  connection: Channel,
  job: Job,
  input: LoadInput<unknown>,
  { cache = false, request, ...options }: Omit<LoadOptions, 'signal' | 'onProgress'>,
  signal: AbortSignal,
  { report, onFirstRows }: LoadListeners,
): Promise<PreparedList> {
  let source: ListInput;
  let objects: ObjectStore | undefined;
  if (typeof input === 'string' || input instanceof URL) {
    source = { address: toAddress(input, request), cache, options };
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
    const { detail, aliases, weight, location, ...rest } = options;
    const schema = {
      ...rest,
      detail: detail ?? undefined,
      aliases: aliases ?? undefined,
      weight: weight ?? undefined,
      location: location ?? undefined,
    };
    const writer = new ItemWriter(layoutOf(schema), false);
    if (onFirstRows && Array.isArray(input) && input.length >= SLOW_ROWS) {
      onFirstRows(sendFirstRows(connection, job, input, writer.layout));
    }
    const store = (objects = new ObjectStore());
    const keep = (item: unknown, rows: number) => {
      store.set(rows, item);
      if (rows % ROWS_PER_REPORT > 0) return;
      const fraction = Array.isArray(input) ? (READING_SHARE * rows) / input.length : undefined;
      report({ phase: 'reading', fraction, rows });
    };
    const lastRows = await sendRows(connection, job, input, writer, new Pacer(signal), keep);
    writer.checkColumns(true);
    source = { layout: writer.layout, lastRows };
  }
  signal.throwIfAborted();
  const prepared = await connection.call('prepare', job, source);
  const { layout, capabilities, bytesFetched, ...result } = prepared;
  return { list: new LoadedList(connection, layout, objects), result, capabilities, bytesFetched };
}
