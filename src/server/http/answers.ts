// Asks a source for one request, and lets out only the rows and columns that the request may see.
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
import { asOneFilter } from './one-filter.js';
import { prepareIndex } from './prepare-index.js';
import { MAX_OFFSET, type Search } from './question.js';
import { Refusal } from './refusal.js';
import type { RowAccess } from './row-access.js';
import type { ServedColumns } from './served-columns.js';

interface Context {
  source: AnySource & HasLayout;
  access: RowAccess;
  columns: ServedColumns;
  signal: AbortSignal;
}

export async function search({ query, ...options }: Search, context: Context): Promise<Page> {
  const { source, access, columns } = context;
  columns.checkUses(options);

  const asked = options.filter ?? {};
  // Our lists get the request's conditions on the app's columns from the guard.
  const both = source[LAYOUT] ? { ...asked, ...access.filter } : asOneFilter(access.filter, asked);
  const values = Object.values(both);
  // Another source might read a list of no values as no condition.
  if (values.some((value) => Array.isArray(value) && value.length === 0)) {
    return { total: 0, hits: [] };
  }
  const filter = values.length > 0 ? both : undefined;
  await prepareIndex(source, query, guarded({ ...options, filter }, asked, context));
  const page = await readPage(query, { ...options, filter }, asked, context);
  const hits = page.hits.slice(0, options.limit);
  for (const hit of hits) access.checkObeyed(hit);
  return {
    total: Math.min(page.total, MAX_OFFSET),
    hits: hits.map((hit) => columns.trim(hit)),
    more: page.total > MAX_OFFSET || page.more,
    partial: page.partial,
  };
}

/** A cursor stays on the server, since it may hold hidden values, or lead past the app's filter. */
async function readPage(query: string, options: SearchOptions, asked: Filter, context: Context) {
  const ask = async (place?: Parameters<AskForPage<unknown>>[0]) => {
    context.signal.throwIfAborted();
    const given = guarded({ ...options, ...place }, asked, context);
    return checkPage(await context.source.search(query, given));
  };
  const first = await ask();
  if (isByOffset(first)) return first;

  const { offset = 0, limit = DEFAULT_LIMIT } = options;
  const end = Math.min(offset + limit, MAX_CURSOR_ROWS);
  const page = await new CursorPages(offset === 0 ? first : undefined).read(offset, end, ask);
  const total = Math.min(page.total, MAX_CURSOR_ROWS);
  return { ...page, total, more: page.more || total < page.total };
}

export async function lookUp(ids: Id[], context: Context) {
  const { source, access, columns } = context;
  if (!source.get) throw new Refusal('This source cannot look up ids. Give it a get method.');
  const found = await source.get(ids, guarded({}, {}, context));
  await checkFilterColumns(
    found.filter((hit) => hit != null),
    context,
  );
  return { hits: found.map((hit) => (hit && access.allows(hit) ? columns.trim(hit) : null)) };
}

/** Rows that lack a column of the app's filter may mean that it is misspelt. A list can tell. */
async function checkFilterColumns(hits: Hit[], context: Context): Promise<void> {
  const { source, access } = context;
  const column = access.columnMissingFrom(hits);
  if (column === undefined || (hits.length === 0 && !source[LAYOUT])) return;
  const options = guarded({ offset: 0, limit: 1, filter: access.filter }, {}, context);
  await source.search('', options);
  if (options[GUARD].wasApplied || !hits.some((hit) => access.allows(hit))) return;
  throw unknownFilterColumn(column, "the items from the source's get lack");
}

function guarded(options: SearchOptions, asked: Filter, { access, columns, signal }: Context) {
  const own = access.filter;
  const onSharedColumns = [own, asked]
    .flatMap((filter) => conditionsOf(filter))
    .filter(({ column }) => Object.hasOwn(own, column) && Object.hasOwn(asked, column));
  const optionalColumns = Object.keys({ ...own, ...asked }).filter(
    (column) => !access.requiredColumns.includes(column),
  );
  const guard = new ListGuard(columns.named, onSharedColumns, optionalColumns);
  return { ...options, signal, [GUARD]: guard };
}
