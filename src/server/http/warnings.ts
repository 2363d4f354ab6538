import { show } from '../../core/errors.js';
import type { Layout } from '../../core/rows/table.js';

/** Tells the app what its callers will not find, though the index itself does. */
export function warnOfWithheldColumns(
  { withheld, servedRows }: Layout,
  hasOwnColumns: boolean,
): void {
  if (servedRows) {
    console.warn(
      "Incipit: the file's lists were joined or unwrapped by a guess, so the handler serves one " +
        'at most. Give readIndex the list to read, or joinLists: true for all that were joined.',
    );
  }
  if (withheld && !hasOwnColumns) {
    console.warn(
      `Incipit: the handler does not serve or search the guessed ${withheld.map(show).join(', ')}. ` +
        "To use a column, name it in the handler's columns or in the options of readIndex.",
    );
  }
}
