import type { Capabilities } from '../protocol/messages.js';
import type { AnySource, ClientOptions } from './types.js';

/** How a client says what its list can do. Registered, so that separate bundles agree on it. */
export const CAPABILITIES = Symbol.for('incipit.capabilities');

/** How a field's Retry has a client repeat the load that failed. */
export const RELOAD = Symbol.for('incipit.reload');

/** An option of `createClient`, by which a field has a short list share the page's worker. */
export const SHARES_WORKER = Symbol();

/** Another, by which a field has the first rows of a long array answer while the rest is indexed. */
export const SHOWS_FIRST_ROWS = Symbol();

export interface OwnClientOptions extends ClientOptions {
  [SHOWS_FIRST_ROWS]?: boolean;
  [SHARES_WORKER]?: boolean;
}

export interface HasCapabilities {
  [CAPABILITIES]?(): Capabilities | undefined;
  [RELOAD]?(): void;
}

/** Of a source that does not say, and of a client with no list, nothing is assumed. */
export function capabilitiesOf(source: AnySource | undefined): Partial<Capabilities> {
  return (source as HasCapabilities | undefined)?.[CAPABILITIES]?.() ?? {};
}

export function reload(source: AnySource | undefined): void {
  (source as HasCapabilities | undefined)?.[RELOAD]?.();
}
