import { IncipitError } from '../core/errors.js';
import type { Input } from '../read/read-table.js';

const SILENCE_MS = 60_000;

function failure(url: string, problem: string, cause?: unknown): IncipitError {
  return new IncipitError('network', `Could not load ${url}: ${problem}`, { cause });
}

/** Waits for the network, but not for ever, and names the cause when it fails. */
async function fromNetwork<Result>(
  work: Promise<Result>,
  url: string,
  signal: AbortSignal,
  problem: string,
): Promise<Result> {
  let timer;
  const silence = new Promise<never>((_, reject) => {
    const giveUp = () => reject(failure(url, 'the server sent nothing for a minute. Try again.'));
    timer = setTimeout(giveUp, SILENCE_MS);
  });
  try {
    return await Promise.race([work, silence]);
  } catch (error) {
    signal.throwIfAborted();
    throw error instanceof IncipitError ? error : failure(url, problem, error);
  } finally {
    clearTimeout(timer);
  }
}

export function request(url: string, signal: AbortSignal, init?: RequestInit): Promise<Response> {
  const problem =
    "the request failed. Check the connection, the address and the server's CORS headers.";
  return fromNetwork(fetch(url, { ...init, signal }), url, signal, problem);
}

export function toInput(response: Response, url: string, signal: AbortSignal): Input {
  const { headers, status, statusText } = response;
  if (!response.ok) {
    const answer = `${status} ${statusText}`.trim();
    const remedy = status >= 500 ? 'Try again later.' : 'Check the address and its permissions.';
    throw failure(url, `the server answered ${answer}. ${remedy}`);
  }
  const reader = (response.body ?? new Blob().stream()).getReader();
  const problem = 'the connection broke before the end. Try again.';
  const stream = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await fromNetwork(reader.read(), url, signal, problem);
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: () => reader.cancel(),
  });
  // The length of a compressed response is not that of the bytes it gives.
  const size = headers.has('content-encoding') ? 0 : Number(headers.get('content-length'));
  const name = new URL(url).pathname.split('/').pop()!;
  return { name, size: size || undefined, stream: () => stream };
}
