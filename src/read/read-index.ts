import { indexFromTable } from '../core/build-index.js';
import { IncipitError, show } from '../core/errors.js';
import { loadIndex } from '../core/load-index.js';
import type { PrefixIndex } from '../core/types.js';
import { blobInput } from './bytes/input.js';
import { readTable } from './read-table.js';
import type { ReadOptions, Report } from './types.js';

interface ReadResult<T> {
  /** The rows of the file, ready to search. */
  index: PrefixIndex<T>;
  /** How the file was read: what was guessed, and what was left out. */
  report: Report;
}

/** Reads a list in any known format into an index. A saved index is loaded as it is. */
export async function readIndex<T = unknown>(
  file: Blob,
  options?: ReadOptions,
): Promise<ReadResult<T>> {
  if (typeof file?.size !== 'number') {
    throw new IncipitError('argument', `readIndex was given ${show(file)}. Pass a File or a Blob.`);
  }
  const result = await readTable([blobInput(file)], options ?? {});
  if ('table' in result) return { index: indexFromTable<T>(result.table), report: result.report };

  const index = loadIndex<T>(result.saved);
  const nothingChosen = { header: false, columns: [], schema: { label: [], search: [] } };
  const nothingAmiss = { rowsSkipped: 0, skipped: [], warnings: [], preview: [] };
  return {
    index,
    report: { format: 'saved', rowsRead: index.size, ...nothingChosen, ...nothingAmiss },
  };
}
