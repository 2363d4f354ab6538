import { IncipitError } from '../core/errors.js';

const SILENCE_MS = 60_000;

export function failure(url: string, problem: string, cause?: unknown): IncipitError {
  return new IncipitError('network', `Could not load ${url}: ${problem}`, { cause });
}

/** Waits for the network, but not for ever, and names the cause when it fails. */
export async function fromNetwork<Result>(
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
