import type { SearchOptions } from '../core/types.js';
import type { Capabilities } from '../protocol/messages.js';
import { ignore } from '../tasks/promises.js';
import type { AnySource, ClientOptions } from './types.js';

/** The method that reports what a client's list can do. Registered, so that bundles share it. */
export const CAPABILITIES = Symbol.for('incipit.capabilities');

/** The method by which a field's Retry repeats a client's failed load. */
export const RELOAD = Symbol.for('incipit.reload');

/** The method by which a field preloads the columns that its props use. */
export const PREPARE_COLUMNS = Symbol.for('incipit.prepareColumns');

/** A hidden field of a client's page: its `reachable`, which is no part of the public `Page`. */
export const REACHABLE = Symbol.for('incipit.reachable');

/** An internal option of `createClient`: share one worker with the page's other short lists. */
export const SHARES_WORKER = Symbol();

/** Another: answer from the first rows of a long array while the rest is indexed. */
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

/** Empty for a source that is not a client, and for a client with no list. */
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
