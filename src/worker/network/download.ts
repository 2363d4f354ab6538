import { IncipitError } from '../../core/errors.js';
import type { Address } from '../../protocol/messages.js';

const SILENCE_MS = 60_000;
const SLOW_MS = 3000;

/** One request for a file, which never waits for ever, and whose errors name their cause. */
export class Download {
  /** Called when the server has been silent for a few seconds. */
  onSlow?: () => void;

  constructor(
    readonly address: Address,
    readonly signal: AbortSignal,
  ) {}

  /** The URL for messages. Its query may be a secret. */
  get name(): string {
    return this.address.url.split(this.address.url.startsWith('data:') ? ',' : /[?#]/)[0];
  }

  start(cache?: RequestCache, conditions: [string, string][] = []): Promise<Response> {
    const { url, headers, credentials } = this.address;
    const init = { headers: [...headers, ...conditions], credentials, cache, signal: this.signal };
    const problem =
      "the request failed. Check the connection, the address and the server's CORS headers.";
    return this.waitFor(fetch(url, init), problem);
  }

  failure(problem: string, cause?: unknown): IncipitError {
    return new IncipitError('network', `Could not load ${this.name}: ${problem}`, { cause });
  }

  async waitFor<Result>(work: Promise<Result>, problem: string): Promise<Result> {
    let timer;
    const silence = new Promise<never>((_, reject) => {
      const giveUp = () => reject(this.failure('the server sent nothing for a minute. Try again.'));
      timer = setTimeout(() => {
        this.onSlow?.();
        timer = setTimeout(giveUp, SILENCE_MS - SLOW_MS);
      }, SLOW_MS);
    });
    try {
      return await Promise.race([work, silence]);
    } catch (error) {
      this.signal.throwIfAborted();
      throw error instanceof IncipitError ? error : this.failure(problem, error);
    } finally {
      clearTimeout(timer);
    }
  }
}
