import { useCallback, useMemo, useState } from 'react';
import { DEFAULT_LIMIT } from '../../core/search-options.js';
import type { SpeltColumns } from '../../core/rows/spelling.js';
import type { Hit } from '../../core/types.js';
import { queryOf } from '../state/search/answer-pages.js';
import { ListSearch } from '../state/search/list-search.js';
import { preloadEngineFor } from '../state/source/shared-lists.js';
import type { SearchProps, Status } from '../types.js';
import { useSearchStatus } from './status/use-status.js';
import { useIsomorphicLayoutEffect, useDisposal, useStore } from './use-store.js';

/** Stands in for Infinity, which has no multiples. */
const MAX_LIMIT = 2 ** 31 - 1;
const NO_HITS: never[] = [];

/** The options of `useSearch`: a list, a query, and how to search. */
export interface UseSearchOptions<T = unknown> extends SearchProps<T> {
  /** The text to search for. A blank one lists all rows. */
  query: string;
  /**
   * The hits to get at first, and with each `loadMore`.
   * @default 20
   */
  limit?: number;
}

/** What `useSearch` returns. */
export interface UseSearchResult<T = unknown> {
  /** While the status is `loading`, those of the query before. */
  hits: readonly Hit<T>[];
  /** The number of matches, on all pages. */
  total: number;
  /** Whether there are matches beyond `total`. */
  more: boolean;
  /** How the search stands. */
  status: Status;
  /** Why the list did not load, or the search failed. */
  error: Error | undefined;
  /** Appends the next hits or, after an error, tries again. */
  loadMore: () => void;
}

/** A debounced, cancellable search with no field: for a combobox of your own, or another library's. */
export function useSearch<
  T = unknown,
  Field extends PropertyKey = never,
  Name extends string = never,
  Filtered extends PropertyKey = never,
>(options: UseSearchOptions<T> & SpeltColumns<Field, Name, Filtered>): UseSearchResult<T> {
  const limit = Math.min(options.limit ?? DEFAULT_LIMIT, MAX_LIMIT);
  const [list] = useState(() => {
    preloadEngineFor(options);
    const search = new ListSearch<T>();
    search.latestSearch.wantsFullPages = true;
    return search;
  });
  const { latestSearch } = list;
  useIsomorphicLayoutEffect(() =>
    list.update(options, () => {
      const query = queryOf(options.query, { ...options, groupBy: undefined }, limit);
      if (latestSearch.search(query, options.debounceMs)) latestSearch.requestRows([0]);
    }),
  );
  useDisposal(list);

  const { answer, pending } = useStore(latestSearch);
  const { status, error, total, more } = useSearchStatus(list);
  const hits = useMemo(() => {
    const pages = [];
    for (let page; (page = answer?.pages.get(pages.length));) pages.push(page);
    return pages.length > 0 ? pages.flat() : NO_HITS;
  }, [answer]);

  const loadMore = useCallback(() => {
    if (error) return list.retry();
    if (pending || limit === 0 || (hits.length >= total && !more)) return;
    const pages = Math.ceil(hits.length / limit) + 1;
    list.latestSearch.requestRows(Array.from({ length: pages }, (_, page) => page * limit));
  }, [list, error, pending, hits.length, total, more, limit]);

  return { hits, total, more, status: pending && !error ? 'loading' : status, error, loadMore };
}
