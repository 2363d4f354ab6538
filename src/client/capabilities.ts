import type { Capabilities } from '../protocol/messages.js';
import type { Source } from './types.js';

/** How a client says what its list can do. Registered, so that separate bundles agree on it. */
export const CAPABILITIES = Symbol.for('incipit.capabilities');

/** How a field's Retry has a client repeat the load that failed. */
export const RELOAD = Symbol.for('incipit.reload');

export interface HasCapabilities {
  [CAPABILITIES]?(): Capabilities | undefined;
  [RELOAD]?(): void;
}

/** Of a source that does not say, and of a client with no list, nothing is assumed. */
export function capabilitiesOf(source: Source | undefined): Partial<Capabilities> {
  return (source as HasCapabilities | undefined)?.[CAPABILITIES]?.() ?? {};
}

export function reload(source: Source | undefined): void {
  (source as HasCapabilities | undefined)?.[RELOAD]?.();
}
