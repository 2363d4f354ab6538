import type { Source } from '../../client/types.js';
import { checkColumn } from '../../core/arguments.js';
import { IncipitError, show } from '../../core/errors.js';
import { LAYOUT, type HasLayout } from '../../core/prefix-index.js';
import type { Column, Filter, Id, Page, PrefixIndex } from '../../core/types.js';
import { bigintAsText } from '../json.js';
import { checkOptions } from '../options.js';
import { searchWithAbsentColumns } from './absent-columns.js';
import { isFrameworkAnswer, isResponse, requestOf, type HonoContext } from './hosts.js';
import { checkMethod, readParameters } from './parameters.js';
import { MAX_OFFSET, readQuestion, type Search } from './question.js';
import { OwnAnswer, Refusal } from './refusal.js';
import { RowAccess } from './row-access.js';
import { ServedColumns } from './served-columns.js';
import { withinTimeLimit } from './time-limit.js';

/** What the callers of a handler may see. */
export interface HandlerOptions {
  /** What a caller may see, and filter, rank or group by. Default: the schema's, or else none. */
  columns?: readonly Column[];
  /**
   * The rows that a request may see. `undefined`, as the answer or as a value in it, is a 403.
   * Return or throw a `Response` to answer the request yourself, as with a redirect.
   */
  filter?: (request: Request) => Verdict | Promise<Verdict>;
}

type Verdict = Filter | Response | undefined;

/** Next.js checks a route's type by its last signature. */
interface Handler {
  (context: HonoContext): Promise<Response>;
  (request: Request): Promise<Response>;
}

interface Context {
  source: Source;
  access: RowAccess;
  columns: ServedColumns;
  signal: AbortSignal;
}

const HEADERS = {
  'content-type': 'application/json',
  // An answer may be one tenant's, and the list may change at any time.
  'cache-control': 'private, no-store',
  'x-content-type-options': 'nosniff',
};
/** The status that proxies log when the caller has gone. */
const CALLER_GONE = 499;

/** Serves an index or any source to `createHttpSource`. */
export function createHandler<T>(
  list: PrefixIndex<T> | Source<T>,
  options: HandlerOptions = {},
): Handler {
  checkArguments(list, options);
  // An index answers at once and has no use for a signal. Otherwise it is a source.
  const source = list as Source & HasLayout;

  async function answer(request: Request): Promise<object> {
    checkMethod(request);
    const access = await accessOf(request, options);
    const question = readQuestion(await readParameters(request));
    return withinTimeLimit(request.signal, async (signal) => {
      const columns = new ServedColumns(options.columns, await source[LAYOUT]?.());
      signal.throwIfAborted();
      const context = { source, access, columns, signal };
      return 'ids' in question ? lookUp(question.ids, context) : search(question, context);
    });
  }

  return async (given) => {
    const request = requestOf(given);
    const respond = (status: number, body: object) =>
      new Response(request.method === 'HEAD' ? null : JSON.stringify(body, bigintAsText), {
        status,
        headers: status === 405 ? { ...HEADERS, allow: 'GET, HEAD' } : HEADERS,
      });
    try {
      return respond(200, await answer(request));
    } catch (error) {
      if (error instanceof OwnAnswer) {
        if (isResponse(error.value)) return error.value;
        throw error.value;
      }
      if (error instanceof Refusal) return respond(error.status, { error: error.message });
      if (request.signal.aborted) return respond(CALLER_GONE, { error: 'Cancelled.' });
      console.error(error);
      return respond(500, { error: 'The server could not search. Try again.' });
    }
  };
}

async function accessOf(request: Request, { filter = () => ({}) }: HandlerOptions) {
  let verdict;
  try {
    verdict = await filter(request);
  } catch (thrown) {
    throw isResponse(thrown) || isFrameworkAnswer(thrown) ? new OwnAnswer(thrown) : thrown;
  }
  if (isResponse(verdict)) throw new OwnAnswer(verdict);
  return new RowAccess(verdict);
}

async function search({ query, ...options }: Search, context: Context): Promise<Page> {
  const { source, access, columns, signal } = context;
  columns.checkUses(options);

  const both = access.narrow(options.filter);
  const values = Object.values(both);
  // Another source might read a list of no values as no condition.
  if (values.some((value) => Array.isArray(value) && value.length === 0)) {
    return { total: 0, hits: [] };
  }
  const filter = values.length > 0 ? both : undefined;
  const page = await searchWithAbsentColumns(
    source,
    query,
    { ...options, filter, signal },
    (column) => columns.has(column),
  );
  if (!Number.isInteger(page?.total) || !Array.isArray(page.hits)) {
    throw new IncipitError('argument', 'A source must answer with { total: number, hits: [] }.');
  }
  const hits = page.hits.slice(0, options.limit);
  for (const hit of hits) access.checkObeyed(hit);
  return {
    total: Math.min(page.total, MAX_OFFSET),
    hits: hits.map((hit) => columns.trim(hit)),
    more: page.total > MAX_OFFSET || page.more,
    partial: page.partial,
  };
}

async function lookUp(ids: Id[], { source, access, columns, signal }: Context) {
  if (!source.get) throw new Refusal('This source cannot look up ids. Give it a get method.');
  const found = await source.get(ids, { signal });
  return { hits: found.map((hit) => (hit && access.allows(hit) ? columns.trim(hit) : null)) };
}

function checkArguments(list: { search: unknown } | undefined, options: HandlerOptions): void {
  if (typeof list?.search !== 'function') {
    const remedy = 'Pass an index or a source, and await it first if it is a promise.';
    throw new IncipitError('argument', `The handler's list is ${show(list)}. ${remedy}`);
  }
  checkOptions('createHandler', options, ['columns', 'filter']);
  const { columns = [], filter } = options;
  if (!Array.isArray(columns)) {
    throw new IncipitError('argument', `The columns are ${show(columns)}. Pass an array.`);
  }
  for (const column of columns) checkColumn('One of the columns', column);
  if (filter !== undefined && typeof filter !== 'function') {
    const remedy = 'Pass a function from the request to a filter.';
    throw new IncipitError('argument', `The handler's filter is ${show(filter)}. ${remedy}`);
  }
}
