// An index refuses a column that none of its rows has, to catch a slip. Behind a handler, the rows
// that have it may be yet to come, so it counts as empty. Only the app's own filter is still refused,
// if it asks for a value in a column that is not served: that would hide every row without a word.
import type { Source } from '../../client/types.js';
import { ALSO, conditionsOf, meets } from '../../core/conditions.js';
import type { IncipitError } from '../../core/errors.js';
import { LAYOUT, type HasLayout } from '../../core/prefix-index.js';
import type { Column, Filter, Page, SearchOptions } from '../../core/types.js';

const isRefusal = (error: unknown) => (error as IncipitError | undefined)?.code === 'schema';

export async function searchWithAbsentColumns(
  source: Source & HasLayout,
  query: string,
  options: SearchOptions & { signal: AbortSignal },
  isServed: (column: string) => boolean,
): Promise<Page> {
  try {
    return await source.search(query, options);
  } catch (error) {
    if (!source[LAYOUT] || !isRefusal(error)) throw error;
    const { groupBy } = options;
    const filter = await onPresentColumns(source, options.filter);
    const prefer = await onPresentColumns(source, options.prefer);
    if (!filter.unmet.every(isServed)) throw error;
    if (filter.unmet.length > 0) return { total: 0, hits: [] };
    return source.search(query, {
      ...options,
      filter: filter.rest,
      prefer: prefer.unmet.length > 0 ? undefined : prefer.rest,
      groupBy: groupBy !== undefined && (await hasColumn(source, groupBy)) ? groupBy : undefined,
    });
  }
}

/** `unmet` are the absent columns whose conditions an empty cell fails. */
async function onPresentColumns(source: Source, filter: Filter = {}) {
  const absent = new Set<string>();
  const unmet = [];
  for (const condition of conditionsOf(filter)) {
    const { column } = condition;
    if (await hasColumn(source, column)) continue;
    absent.add(column);
    if (!meets(condition)('')) unmet.push(column);
  }
  return { rest: without(filter, absent), unmet };
}

function without(filter: Filter & { [ALSO]?: Filter }, columns: Set<string>): Filter {
  const kept = Object.entries(filter).filter(([column]) => !columns.has(column));
  const also = filter[ALSO] && { [ALSO]: without(filter[ALSO], columns) };
  return { ...Object.fromEntries(kept), ...also };
}

async function hasColumn(source: Source, column: Column): Promise<boolean> {
  try {
    await source.search('', { limit: 0, filter: { [column]: [] } });
    return true;
  } catch (error) {
    if (isRefusal(error)) return false;
    throw error;
  }
}
