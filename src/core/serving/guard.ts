import type { SearchRequest } from '../request.js';

/**
 * The key of a handler's guard in the options that it gives a list. So the guard also reaches a list
 * behind a wrapper that passes its options on. Registered, so that separate bundles agree on it.
 */
export const GUARD = Symbol.for('incipit.guard');

export interface Guard {
  /** The handler's `columns`, which may name those that an index withholds. */
  readonly namedColumns: readonly string[];
  /**
   * Applies the app's filter. Returns the request to run, or nothing if no row can match. It throws
   * if that filter names a column that the list does not have.
   */
  restrict(
    request: SearchRequest,
    hasColumn: (column: string) => boolean,
  ): SearchRequest | undefined;
}

export interface Guarded {
  [GUARD]?: Guard;
}
