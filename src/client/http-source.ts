import { IncipitError } from '../core/errors.js';
import { clipQuery } from '../core/request.js';
import { pickSearchOptions } from '../core/search-options.js';
import type { Hit, Page } from '../core/types.js';
import { createSender } from './http-sender.js';
import { toParameters } from './http-parameters.js';
import type { RequestOptions, Source } from './types.js';

const TIME_LIMIT_MS = 10_000;
/** The most that the handler takes at once. */
const IDS_PER_REQUEST = 100;
const NO_ROUTE = [404, 405];

type ResponseBody<T> = Partial<Page<T>> & { error?: unknown };

/** The other end of `createHandler`. */
export function createHttpSource<T = unknown>(
  url: string | URL,
  request?: RequestOptions,
): Required<Source<T>> {
  const send = createSender(request);

  async function fetchPage(
    params: object,
    isValid: (page: Page<T>) => boolean,
    signal?: AbortSignal,
  ) {
    signal?.throwIfAborted();
    const address = resolve(url);
    // People see this message, so it leaves out the query string, which may hold an API key.
    const failure = (problem: string, cause?: unknown) =>
      new IncipitError('network', `${address.origin}${address.pathname} ${problem}`, { cause });

    const controller = new AbortController();
    const stop = () => controller.abort();
    const timer = setTimeout(stop, TIME_LIMIT_MS);
    signal?.addEventListener('abort', stop);
    let sent, text;
    try {
      sent = await send(address, toParameters(params), controller.signal);
      text = await sent.response.text();
    } catch (error) {
      signal?.throwIfAborted();
      if (controller.signal.aborted)
        throw failure(`took over ${TIME_LIMIT_MS / 1000} s. Try again.`);
      throw failure("could not be reached. Check the connection and the server's CORS.", error);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
    }

    const { response, refusedLength } = sent;
    const body = parse<T>(text);
    if (response.ok && Array.isArray(body?.hits) && isValid(body as Page<T>)) {
      return body as Page<T>;
    }
    const reason = typeof body?.error === 'string' ? ` ${body.error.slice(0, 300)}` : '';
    if (refusedLength && (!reason || NO_ROUTE.includes(response.status))) {
      throw failure(
        `refused a URL of ${refusedLength} characters as too long, and answered ${response.status} ` +
          'to the same question as a POST. Most servers take 8,000 characters. ' +
          'Route POST to the handler too, or send fewer filter values.',
      );
    }
    if (!response.ok) throw failure(`answered ${response.status}.${reason}`);
    const what = /^\s*</.test(text) ? 'a web page' : 'something else';
    throw failure(`answered with ${what} in place of results. Check that it is the handler.`);
  }

  return {
    async search(query, options = {}) {
      return fetchPage(
        { query: clipQuery(query), ...pickSearchOptions(options) },
        ({ total, hits }) => Number.isInteger(total) && hits.every(isHit),
        options.signal,
      );
    },
    async get(all, { signal } = {}) {
      const found = [];
      for (let from = 0; from < all.length; from += IDS_PER_REQUEST) {
        const ids = all.slice(from, from + IDS_PER_REQUEST);
        const { hits } = await fetchPage(
          { ids },
          (page) => page.hits.length === ids.length,
          signal,
        );
        found.push(...hits.map((hit) => (isHit(hit) ? hit : undefined)));
      }
      return found;
    },
  };
}

function isHit(hit: Hit | null): boolean {
  return typeof hit?.label === 'string';
}

/** At each request, so that a module which makes a source can also be rendered on a server. */
function resolve(url: string | URL): URL {
  let address;
  try {
    address = new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href);
  } catch {
    throw new IncipitError('argument', "The source's URL is not valid here. Give a whole one.");
  }
  if (!address.username && !address.password) return address;
  throw new IncipitError('argument', "The source's URL has a user name. Send it in a header.");
}

function parse<T>(text: string): ResponseBody<T> | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
