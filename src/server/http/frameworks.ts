// What differs from one web framework to the next.
import { hasFields } from '../../core/rows/path.js';

/** Hono passes this in place of the request. */
export interface HonoContext {
  /** Hono's own view of the request. */
  req: {
    /** The request itself. */
    raw: Request;
  };
}

export function requestOf(given: Request | HonoContext): Request {
  return (given as Partial<HonoContext>).req?.raw ?? (given as Request);
}

/** By its tag, since some servers put a class of their own in place of `Response`. */
export function isResponse(value: unknown): value is Response {
  return Object.prototype.toString.call(value) === '[object Response]';
}

/** Whether a framework threw this to end the request, and will turn it into the response. */
export function isFrameworkResponse(thrown: unknown): boolean {
  if (!hasFields(thrown)) return false;
  const isFromNext = typeof thrown.digest === 'string' && thrown.digest.startsWith('NEXT_');
  const isFromHono = typeof thrown.getResponse === 'function';
  const isFromSvelteKit =
    !(thrown instanceof Error) &&
    typeof thrown.status === 'number' &&
    ('location' in thrown || 'body' in thrown);
  return isFromNext || isFromHono || isFromSvelteKit;
}
