// An index searches on the server's one thread, so the long part is done first, in slices.
import { CACHED_COLUMNS } from '../../core/limits.js';
import { PREPARE_SEARCH, type HasLayout } from '../../core/prefix-index.js';
import { filterColumns, optionsOfType } from '../../core/search-options.js';
import type { Guarded } from '../../core/serving/guard.js';
import type { SearchOptions } from '../../core/types.js';
import { Pacer } from '../../tasks/pacer.js';
import { HttpError } from './http-error.js';

/** An index caches only so many columns, so a request for more reads them all again each time. */
const MAX_CELLS_READ = CACHED_COLUMNS * 1_000_000;

/** Does nothing for any other source. */
export async function prepareIndex(
  source: HasLayout & { size?: number },
  query: string,
  options: SearchOptions & Required<Guarded> & { signal: AbortSignal },
): Promise<void> {
  if (!source[PREPARE_SEARCH]) return;
  checkColumnCount(options, source.size ?? 0);
  await new Pacer(options.signal).run(source[PREPARE_SEARCH](query, options));
}

function checkColumnCount(options: SearchOptions, rows: number): void {
  const count = filterColumns(options).length;
  const max = Math.max(CACHED_COLUMNS, Math.floor(MAX_CELLS_READ / rows));
  if (count <= max) return;
  const names = optionsOfType('filter').map(({ name }) => name);
  const problem = `The ${names.join(' and ')} name ${count} columns`;
  throw new HttpError(`${problem}. For a list of this size, pass ${max} at most.`);
}
