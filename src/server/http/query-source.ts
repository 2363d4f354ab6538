// Runs a search or a look-up on the source, and returns only the rows and columns that the caller
// may see.
import type { AnySource } from '../../client/types.js';
import { conditionsOf } from '../../core/conditions.js';
import {
  checkPage,
  CursorPages,
  isByOffset,
  MAX_CURSOR_ROWS,
  type AskForPage,
} from '../../core/cursor-pages.js';
import { LAYOUT, type HasLayout } from '../../core/prefix-index.js';
import { DEFAULT_LIMIT } from '../../core/search-options.js';
import { GUARD } from '../../core/serving/guard.js';
import type { Filter, Hit, Id, Page, SearchOptions } from '../../core/types.js';
import { ListGuard, unknownFilterColumn } from './list-guard.js';
import { mergeFilters } from './merge-filters.js';
import { prepareIndex } from './prepare-index.js';
import { MAX_OFFSET, type ParsedSearch } from './parse-parameters.js';
import { HttpError } from './http-error.js';
import type { RowAccess } from './row-access.js';
import type { ServedColumns } from './served-columns.js';

interface Context {
  source: AnySource & HasLayout;
  access: RowAccess;
  columns: ServedColumns;
  signal: AbortSignal;
}

export async function search({ query, ...options }: ParsedSearch, context: Context): Promise<Page> {
  const { source, access, columns } = context;
  columns.checkUses(options);

  const callerFilter = options.filter ?? {};
  // An index or a PostgreSQL list takes both filters in full: the guard adds the caller's
  // conditions on the columns that the two share.
  const merged = source[LAYOUT]
    ? { ...callerFilter, ...access.filter }
    : mergeFilters(access.filter, callerFilter);
  const values = Object.values(merged);
  // Another source might read a list of no values as no condition.
  if (values.some((value) => Array.isArray(value) && value.length === 0)) {
    return { total: 0, hits: [] };
  }
  const filter = values.length > 0 ? merged : undefined;
  await prepareIndex(source, query, withGuard({ ...options, filter }, callerFilter, context));
  const page = await readPage(query, { ...options, filter }, callerFilter, context);
  const hits = page.hits.slice(0, options.limit);
  for (const hit of hits) access.checkPassesFilter(hit);
  return {
    total: Math.min(page.total, MAX_OFFSET),
    hits: hits.map((hit) => columns.redact(hit)),
    more: page.total > MAX_OFFSET || page.more,
    partial: page.partial,
  };
}

/** A cursor stays on the server, since it may hold hidden values, or lead past the app's filter. */
async function readPage(
  query: string,
  options: SearchOptions,
  callerFilter: Filter,
  context: Context,
) {
  const fetchPage = async (paging?: Parameters<AskForPage<unknown>>[0]) => {
    context.signal.throwIfAborted();
    const given = withGuard({ ...options, ...paging }, callerFilter, context);
    return checkPage(await context.source.search(query, given));
  };
  const first = await fetchPage();
  if (isByOffset(first)) return first;

  const { offset = 0, limit = DEFAULT_LIMIT } = options;
  const end = Math.min(offset + limit, MAX_CURSOR_ROWS);
  const page = await new CursorPages(offset === 0 ? first : undefined).read(offset, end, fetchPage);
  const total = Math.min(page.total, MAX_CURSOR_ROWS);
  return { ...page, total, more: page.more || total < page.total };
}

export async function lookUp(ids: Id[], context: Context) {
  const { source, access, columns } = context;
  if (!source.get) throw new HttpError('This source cannot look up ids. Give it a get method.');
  const found = await source.get(ids, withGuard({}, {}, context));
  await checkFilterColumns(
    found.filter((hit) => hit != null),
    context,
  );
  return { hits: found.map((hit) => (hit && access.allows(hit) ? columns.redact(hit) : null)) };
}

/** A column of the app's filter that no hit has may be misspelt. A search makes the list check. */
async function checkFilterColumns(hits: Hit[], context: Context): Promise<void> {
  const { source, access } = context;
  const column = access.columnMissingFrom(hits);
  if (column === undefined || (hits.length === 0 && !source[LAYOUT])) return;
  const options = withGuard({ offset: 0, limit: 1, filter: access.filter }, {}, context);
  await source.search('', options);
  if (options[GUARD].wasApplied || !hits.some((hit) => access.allows(hit))) return;
  throw unknownFilterColumn(column, "the items from the source's get lack");
}

function withGuard(
  options: SearchOptions,
  callerFilter: Filter,
  { access, columns, signal }: Context,
) {
  const appFilter = access.filter;
  const onSharedColumns = [appFilter, callerFilter]
    .flatMap((filter) => conditionsOf(filter))
    .filter(
      ({ column }) => Object.hasOwn(appFilter, column) && Object.hasOwn(callerFilter, column),
    );
  const optionalColumns = Object.keys({ ...appFilter, ...callerFilter }).filter(
    (column) => !access.requiredColumns.includes(column),
  );
  const guard = new ListGuard(columns.named, onSharedColumns, optionalColumns);
  return { ...options, signal, [GUARD]: guard };
}
