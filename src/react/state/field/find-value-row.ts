import type { Choice } from '../../types.js';
import { rowLimitFor, readRows, type RowLimit } from '../search/read-rows.js';
import type { ListSearch } from '../search/list-search.js';

const MAX_ROWS: RowLimit = { local: 5000, remote: 128 };

/** The row's index. `far` means that it is not in the rows that were read, and there are more. */
export type RowPosition = number | 'absent' | 'far';

/** Finds the row of a choice among the matches of the latest query. */
export function findValueRow<T>(
  { latestSearch, activeSource }: ListSearch<T>,
  choice: Choice,
  /** A pinned row is on the first page, unless the source ignores pins or a filter excludes it. */
  isPinned: boolean,
  signal: AbortSignal,
  done: (row: RowPosition) => void,
) {
  const isChoice = ({ id }: Choice) => String(id) === String(choice.id);

  async function searchLaterPages(): Promise<RowPosition> {
    const { query } = latestSearch;
    const { source } = activeSource;
    if (!query || !source) return 'absent';
    for await (const batch of readRows(source, query, rowLimitFor(source, MAX_ROWS), signal)) {
      const index = batch.hits.findIndex(isChoice);
      if (index >= 0) return batch.offset + index;
      if (batch.isLast) return 'absent';
    }
    return 'far';
  }

  latestSearch.whenKnown(0, activeSource.hasArray, signal, () => {
    const { answer } = latestSearch.state;
    const index = answer?.firstPage.findIndex(isChoice) ?? -1;
    if (index >= 0) return done(index);
    if (!answer || (!answer.more && answer.firstPage.length >= answer.total)) return done('absent');
    if (isPinned) return done('far');
    void searchLaterPages()
      // The list works without it.
      .catch((): RowPosition => 'absent')
      .then((row) => {
        if (signal.aborted) return;
        if (typeof row === 'number') latestSearch.whenReached(row, signal, () => done(row));
        else done(row);
      });
  });
}
