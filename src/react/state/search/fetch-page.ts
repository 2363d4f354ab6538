import { capabilitiesOf } from '../../../client/capabilities.js';
import type { Source } from '../../../client/types.js';
import { IncipitError } from '../../../core/errors.js';
import type { Hit, Page } from '../../../core/types.js';
import { isClient } from './active-source.js';
import { inSections, PAGE_SIZE, type Query } from './answer-pages.js';
import { withRanges } from './find-ranges.js';
import { fetchShortlist } from './shortlist.js';

/** A worker hands over this many rows without holding up a frame. */
const LARGE_PAGE_SIZE = 1000;
const PARTIAL_RETRY_MS = 250;

export const toError = (thrown: unknown) =>
  thrown instanceof Error ? thrown : new Error(String(thrown));

/** One page, checked, and filled in where an ordinary API leaves something out. */
export async function fetchPage<T>(
  source: Source<T>,
  { text, shortlist, ...options }: Query,
  page: number,
  signal: AbortSignal,
): Promise<Page<T>> {
  const offset = page * options.limit;
  if (shortlist) {
    const hits = await fetchShortlist(source, shortlist, options.filter, signal);
    return { total: hits.length, hits: hits.slice(offset, offset + options.limit) };
  }
  const result = await source.search(text, { ...options, offset, signal });
  if (!result || !Array.isArray(result.hits) || !Number.isInteger(result.total)) {
    throw new IncipitError('argument', 'A source must answer with { total: number, hits: [] }.');
  }
  const { groupBy } = options;
  let { hits, total } = result;
  if (!isClient(source)) hits = hits.map((hit) => withRanges(hit, text));
  if (groupBy !== undefined) hits = inSections(hits, groupBy);
  if (result.more && hits.length > 0) total = Math.max(total, offset + hits.length);
  return { ...result, hits, total };
}

/** The most rows to read: of a list that answers at once, and of one that costs traffic. */
export interface Reach {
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

export const reachOf = (source: Source | undefined, { local, remote }: Reach) =>
  capabilitiesOf(source).answersAtOnce ? local : remote;

/** The rows of a query, in order, once the list is whole. It stops at `maxRows`. */
export async function* readRows<T>(
  source: Source<T>,
  query: Query,
  maxRows: number,
  signal: AbortSignal,
): AsyncGenerator<Batch<T>> {
  const limit = reachOf(source, { local: LARGE_PAGE_SIZE, remote: PAGE_SIZE });
  for (let page = 0; page * limit < maxRows;) {
    signal.throwIfAborted();
    const { hits, total, more, partial } = await fetchPage(
      source,
      { ...query, limit },
      page,
      signal,
    );
    if (partial) {
      await new Promise((resume) => setTimeout(resume, PARTIAL_RETRY_MS));
      continue;
    }
    const offset = page++ * limit;
    const isLast = !more && offset + hits.length >= total;
    yield { hits, offset, isLast, total };
    if (isLast || hits.length < limit) return;
  }
}
