import type { SearchOptions } from '../core/types.js';
import type { Capabilities } from '../protocol/messages.js';
import { ignore } from '../tasks/promises.js';
import type { AnySource, ClientOptions } from './types.js';

/** How a client says what its list can do. Registered, so that separate bundles agree on it. */
export const CAPABILITIES = Symbol.for('incipit.capabilities');

/** How a field's Retry has a client repeat the load that failed. */
export const RELOAD = Symbol.for('incipit.reload');

/** How a field has a client read the columns of its props, ahead of the first key. */
export const PREPARE_COLUMNS = Symbol.for('incipit.prepareColumns');

/** A hidden field of a client's page: its `reachable`, which is no part of the public `Page`. */
export const REACHABLE = Symbol.for('incipit.reachable');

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
  [PREPARE_COLUMNS]?(options: SearchOptions): Promise<void>;
}

/** Of a source that does not say, and of a client with no list, nothing is assumed. */
export function capabilitiesOf(source: AnySource | undefined): Partial<Capabilities> {
  return (source as HasCapabilities | undefined)?.[CAPABILITIES]?.() ?? {};
}

/** A bad option is reported by the first search that has it. */
export function prepare(source: AnySource | undefined, options: SearchOptions): void {
  (source as HasCapabilities | undefined)?.[PREPARE_COLUMNS]?.(options).catch(ignore);
}

export function reachableIn(page: object): number | undefined {
  return (page as { [REACHABLE]?: number })[REACHABLE];
}

export function reload(source: AnySource | undefined): void {
  (source as HasCapabilities | undefined)?.[RELOAD]?.();
}
