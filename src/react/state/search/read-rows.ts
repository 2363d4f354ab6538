import { capabilitiesOf } from '../../../client/capabilities.js';
import type { AnySource } from '../../../client/types.js';
import { FIRST_PAGE_SIZE } from '../../../core/limits.js';
import type { Hit } from '../../../core/types.js';
import type { Query } from './answer-pages.js';
import { PageReader } from './page-reader.js';
import { hasShortArray } from '../source/short-arrays.js';

/** A worker hands over this many rows without holding up a frame. */
const LARGE_PAGE_SIZE = 1000;
const PARTIAL_RETRY_MS = 250;

export const toError = (thrown: unknown) =>
  thrown instanceof Error ? thrown : new Error(String(thrown));

/** The most rows to read: of a list that answers at once, and of one that costs traffic. */
export interface RowLimit {
  local: number;
  remote: number;
}

export interface Batch<T> {
  hits: Hit<T>[];
  offset: number;
  /** Whether the query has no rows after these. */
  isLast: boolean;
  total: number;
}

export const rowLimitFor = (source: AnySource | undefined, { local, remote }: RowLimit) =>
  capabilitiesOf(source).answersAtOnce || hasShortArray(source) ? local : remote;

/** The rows of a query, in order, once the list is whole. It stops at `maxRows`. */
export async function* readRows<T>(
  source: AnySource<T>,
  query: Query,
  maxRows: number,
  signal: AbortSignal,
): AsyncGenerator<Batch<T>> {
  const limit = rowLimitFor(source, { local: LARGE_PAGE_SIZE, remote: FIRST_PAGE_SIZE });
  const reader = new PageReader<T>({ ...query, limit });
  for (let page = 0; page * reader.size < maxRows;) {
    signal.throwIfAborted();
    const { hits, total, more, partial } = await reader.read(source, page, signal);
    if (partial) {
      reader.forget();
      await new Promise((resume) => setTimeout(resume, PARTIAL_RETRY_MS));
      continue;
    }
    const offset = page++ * reader.size;
    const isLast = !more && offset + hits.length >= total;
    yield { hits, offset, isLast, total };
    if (isLast || hits.length < reader.size) return;
  }
}
