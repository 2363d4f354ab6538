import { withParameters } from './http-parameters.js';
import type { RequestOptions } from './types.js';

/** Every server takes a URL this long. */
const SAFE_URL_LENGTH = 2000;
const TOO_LONG = [413, 414, 431];
/** A URL that is only a few characters shorter than a refused one is not worth trying. */
const LENGTH_MARGIN = 100;

interface Sent {
  response: Response;
  /** Set when the parameters were posted: the length of the URL that would have held them. */
  refusedLength?: number;
}

/**
 * Sends parameters in the URL, and as a form only once the server has refused that. Many apps
 * route only GET to the handler, and servers differ in what they take.
 */
export function createSender(request: RequestOptions | undefined) {
  let shortestRefused = Infinity;

  return async (address: URL, parameters: URLSearchParams, signal: AbortSignal): Promise<Sent> => {
    const url = withParameters(address, parameters);
    const { length } = url.href;
    const init = { ...request, signal };
    if (length <= SAFE_URL_LENGTH) return { response: await fetch(url, init) };

    if (length < shortestRefused - LENGTH_MARGIN) {
      // Some servers just hang up, and a refusal from another origin has no CORS headers.
      const response = await fetch(url, init).catch(() => signal.throwIfAborted());
      if (response && !TOO_LONG.includes(response.status)) return { response };
    }
    const headers = new Headers(request?.headers);
    headers.set('content-type', 'application/x-www-form-urlencoded');
    const body = String(url.searchParams);
    const response = await fetch(address, { ...init, method: 'POST', headers, body });
    if (response.ok) shortestRefused = Math.min(shortestRefused, length);
    return { response, refusedLength: length };
  };
}
