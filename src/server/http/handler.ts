import type { AnySource } from '../../client/types.js';
import { IncipitError, show } from '../../core/errors.js';
import { LAYOUT, PREPARE, type HasLayout } from '../../core/prefix-index.js';
import type { Column, Filter, PrefixIndex } from '../../core/types.js';
import { bigintAsText } from '../json.js';
import { checkColumns, checkOptions } from '../options.js';
import { lookUp, search } from './query-source.js';
import { isFrameworkResponse, isResponse, requestOf, type HonoContext } from './frameworks.js';
import { checkMethod, readParameters } from './read-parameters.js';
import { parseParameters } from './parse-parameters.js';
import { AppResponse, HttpError } from './http-error.js';
import { RowAccess } from './row-access.js';
import { ServedColumns } from './served-columns.js';
import { withinTimeLimit } from './time-limit.js';
import { warnOfWithheldColumns } from './warnings.js';

/** What the callers of a handler may see. */
export interface HandlerOptions {
  /** What a caller may see, and filter, rank or group by. Default: the schema's, or else none. */
  columns?: readonly Column[];
  /**
   * The rows that a request may see. `undefined`, as the answer or as a value in it, is a 403.
   * Return or throw a `Response` to answer the request yourself, as with a redirect.
   */
  filter?: (request: Request) => Verdict | Promise<Verdict>;
  /**
   * Columns of `filter` that no row may have yet. They then count as empty, where any other unknown
   * column is a 500. Naming one here does not serve it.
   */
  optionalColumns?: readonly Column[];
}

type Verdict = Filter | Response | undefined;

/**
 * The first signature takes Hono's context. It must be `any`: with a stricter type, either Hono
 * refuses the handler or an app's `(request) => …` cannot be typed as one. The programs in
 * compat/types hold both. Next.js checks a route by the last signature.
 */
interface Handler {
  // oxlint-disable-next-line typescript/no-explicit-any
  (context: any): Promise<Response>;
  (request: Request): Promise<Response>;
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
  list: PrefixIndex<T> | AnySource<T>,
  options: HandlerOptions = {},
): Handler {
  checkArguments(list, options);
  // An index answers at once and has no use for a signal. Otherwise it is a source.
  const source = list as AnySource & HasLayout;
  const layout = source[PREPARE]?.(options.columns?.map(String) ?? []);
  if (layout) warnOfWithheldColumns(layout, options.columns !== undefined);

  async function answer(request: Request): Promise<object> {
    checkMethod(request);
    const access = await accessOf(request, options);
    const parsed = parseParameters(await readParameters(request));
    return withinTimeLimit(request.signal, async (signal) => {
      const columns = new ServedColumns(options.columns, await source[LAYOUT]?.());
      signal.throwIfAborted();
      const context = { source, access, columns, signal };
      return 'ids' in parsed ? lookUp(parsed.ids, context) : search(parsed, context);
    });
  }

  return async (given: Request | HonoContext) => {
    const request = requestOf(given);
    const respond = (status: number, body: object) =>
      new Response(request.method === 'HEAD' ? null : JSON.stringify(body, bigintAsText), {
        status,
        headers: status === 405 ? { ...HEADERS, allow: 'GET, HEAD' } : HEADERS,
      });
    try {
      return respond(200, await answer(request));
    } catch (error) {
      if (error instanceof AppResponse) {
        if (isResponse(error.value)) return error.value;
        throw error.value;
      }
      if (error instanceof HttpError) return respond(error.status, { error: error.message });
      if (request.signal.aborted) return respond(CALLER_GONE, { error: 'Cancelled.' });
      console.error(error);
      return respond(500, { error: 'The server could not search. Try again.' });
    }
  };
}

async function accessOf(request: Request, options: HandlerOptions) {
  const { filter = () => ({}), optionalColumns = [] } = options;
  let result;
  try {
    result = await filter(request);
  } catch (thrown) {
    throw isResponse(thrown) || isFrameworkResponse(thrown) ? new AppResponse(thrown) : thrown;
  }
  if (isResponse(result)) throw new AppResponse(result);
  return new RowAccess(result, optionalColumns.map(String));
}

function checkArguments(list: { search: unknown } | undefined, options: HandlerOptions): void {
  if (typeof list?.search !== 'function') {
    const remedy = 'Pass an index or a source, and await it first if it is a promise.';
    throw new IncipitError('argument', `The handler's list is ${show(list)}. ${remedy}`);
  }
  checkOptions('createHandler', options, ['columns', 'filter', 'optionalColumns']);
  const { columns = [], filter, optionalColumns = [] } = options;
  checkColumns('columns', columns);
  checkColumns('optionalColumns', optionalColumns);
  if (filter !== undefined && typeof filter !== 'function') {
    const remedy = 'Pass a function from the request to a filter.';
    throw new IncipitError('argument', `The handler's filter is ${show(filter)}. ${remedy}`);
  }
}
