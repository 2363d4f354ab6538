import { sectionText } from '../../../core/conditions.js';
import { FIRST_PAGE_SIZE } from '../../../core/limits.js';
import { hasFields, valueAt } from '../../../core/rows/path.js';
import { pickSearchOptions, SEARCH_OPTIONS } from '../../../core/search-options.js';
import type { Column, Hit, Id, Page, SearchOptions } from '../../../core/types.js';
import type { PresetRows } from './preset-rows.js';

export interface Query extends Omit<SearchOptions, 'offset'> {
  text: string;
  /** The size of a page. */
  limit: number;
  /** These rows are the answer, and the text is not searched. */
  presetRows?: PresetRows;
}

/** The query for a text, with the search options among a field's props. */
export function queryOf(text: string, props: SearchOptions, limit = FIRST_PAGE_SIZE): Query {
  return { ...pickSearchOptions(props), text, limit };
}

export const isSameQuery = (a: Query, b: Query | undefined) =>
  JSON.stringify(a) === JSON.stringify(b);

/** The same rows in the list's own order, which has a label that equals the text near its top. */
export function inPlainOrder(query: Query): Query {
  const plain = { ...query };
  for (const { name, onlyReorders } of SEARCH_OPTIONS) if (onlyReorders) plain[name] = undefined;
  return plain;
}

export const isReordered = (query: Query) => !isSameQuery(query, inPlainOrder(query));

/** An index takes "7" and 7 for the same id. */
export const hasId = (ids: readonly Id[] | undefined, id: Id) =>
  !!ids?.some((one) => String(one) === String(id));

/** What is known so far of the matches for one query. */
export interface AnswerPages<T> extends Pick<Query, 'groupBy' | 'limit' | 'pinned' | 'presetRows'> {
  /** Differs between queries, and stays the same when one is refreshed. */
  queryId: number;
  total: number;
  partial: boolean;
  /** Whether there are matches beyond `total`. */
  more: boolean;
  /** Kept apart, because `pages` may evict it. */
  firstPage: readonly Hit<T>[];
  /** Whether options such as `groupBy` or `pinned` have changed the list's own order. */
  isReordered: boolean;
  /** The first page without that reordering. Set only if it is wanted and could differ. */
  plainFirstPage?: readonly Hit<T>[];
  /** By page number, oldest first. */
  pages: ReadonlyMap<number, readonly Hit<T>[]>;
}

type Extent = Pick<AnswerPages<unknown>, 'total' | 'more'>;

/** A source with `more` may count only up to the end of each page, so the highest count wins. */
export function mergeExtent(
  known: Extent | undefined,
  { total, hits, more = false }: Page,
): Extent {
  return known && more && hits.length > 0 && known.total > total
    ? { total: known.total, more: known.more }
    : { total, more };
}

export function hitAt<T>(answer: AnswerPages<T> | undefined, index: number): Hit<T> | undefined {
  return answer?.pages.get(Math.floor(index / answer.limit))?.[index % answer.limit];
}

export function sectionOf(hit: Hit | undefined, groupBy: Column | undefined) {
  if (!hit || groupBy === undefined) return undefined;
  return sectionText(hasFields(hit.item) ? valueAt(hit.item, String(groupBy)) : undefined);
}

/** For a source that does not know `groupBy`, at least each page is put in sections. */
export function inSections<T>(hits: Hit<T>[], groupBy: Column) {
  const labels = hits.map((hit) => sectionOf(hit, groupBy));
  return [...new Set(labels)].flatMap((label) => hits.filter((_, i) => labels[i] === label));
}

/** Where the row at `index` went in a refresh; `index` itself if it is out of sight or gone. */
export function relocate<T>(before: AnswerPages<T>, after: AnswerPages<T>, index: number) {
  const id = hitAt(before, index)?.id;
  if (id === undefined || id === hitAt(after, index)?.id) return index;
  for (const [page, hits] of after.pages) {
    const found = hits.findIndex((hit) => hit.id === id);
    if (found >= 0) return page * after.limit + found;
  }
  return index;
}
