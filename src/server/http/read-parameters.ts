// A request's parameters are in the URL or, when they are too long for that, in a posted form.
import { show } from '../../core/errors.js';
import { HttpError } from './http-error.js';

const MAX_BODY_BYTES = 256 * 1024;
const FORM = /^application\/x-www-form-urlencoded\b/i;

export function checkMethod({ method, headers }: Request): void {
  const isForm = method === 'POST' && FORM.test(headers.get('content-type') ?? '');
  if (isForm || method === 'GET' || method === 'HEAD') return;
  const remedy = 'Use GET, or POST the same parameters as a URL-encoded form.';
  throw new HttpError(`The method is ${show(method)}. ${remedy}`, 405);
}

export async function readParameters(request: Request): Promise<URLSearchParams> {
  if (request.method !== 'POST') return new URL(request.url).searchParams;
  return new URLSearchParams(request.body ? await readText(request.body) : '');
}

/** Counts as it reads, since a sender need not say the length. */
async function readText(body: ReadableStream<Uint8Array>): Promise<string> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  for (let text = '', bytes = 0; ;) {
    const { done, value } = await reader.read();
    if (done) return text;
    if ((bytes += value.length) > MAX_BODY_BYTES) {
      const problem = `The question is over ${MAX_BODY_BYTES / 1024} KB`;
      throw new HttpError(`${problem}. Send fewer or shorter values.`, 413);
    }
    text += decoder.decode(value, { stream: true });
  }
}
