// A short array in `items` can be listed on the page's thread, before its index is built.
import type { AnySource, Client, LoadOptions } from '../../../client/types.js';
import { SHORT_LIST } from '../../../core/limits.js';
import { toRequest } from '../../../core/request.js';
import type { Hit, Page } from '../../../core/types.js';
import { listsAll, pageOf, rankRows } from '../../../core/unindexed.js';
import type { Query } from '../search/answer-pages.js';

interface ShortArray {
  items: unknown[];
  options: LoadOptions;
  /** Made when the list is first shown. */
  ranked?: Hit[];
}

const shortArrays = new WeakMap<AnySource, ShortArray>();

export const isShortArray = (input: unknown): input is unknown[] =>
  Array.isArray(input) && input.length <= SHORT_LIST && !(input[0] instanceof Blob);

export function trackShortArray(client: Client, input: unknown, options: LoadOptions) {
  if (isShortArray(input)) shortArrays.set(client, { items: [...input], options });
  else shortArrays.delete(client);
}

export const hasShortArray = (source: AnySource | undefined) => !!source && shortArrays.has(source);

/** A page of a short array for a blank query, with no wait for the index. */
export function pageWithoutIndex<T>(source: AnySource<T>, query: Query, offset: number) {
  const list = shortArrays.get(source);
  if (!list || query.presetRows || (source as Client).getStatus().error) return undefined;
  const request = toRequest(query.text, { ...query, offset });
  if (!listsAll(request)) return undefined;
  list.ranked ??= rankRows(list.items, list.options);
  return list.ranked && (pageOf(list.ranked, request) as Page<T>);
}
