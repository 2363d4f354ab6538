import type { Id } from '../../../core/types.js';
import { hasId } from '../search/answer-pages.js';
import type { ListSearch } from '../search/list-search.js';

/**
 * Finds the ids that the list no longer has. It uses the source's `get`, which ignores filters, and
 * trusts only a complete answer from a fully loaded list.
 */
export class StaleIdFinder<T> {
  private readonly asked = new Set<Id>();
  private run = new AbortController();
  private listKey: unknown[] = [];

  constructor(
    private readonly listSearch: ListSearch<T>,
    private readonly onStale: (ids: Id[]) => void,
  ) {}

  /** Asks once for each id and each state of the list, and only while the field is in use. */
  check(ids: readonly Id[]) {
    if (this.hasListChanged) this.reset();
    const { source, state } = this.listSearch.activeSource;
    const { answer, pending, error } = this.listSearch.latestSearch.state;
    // An app's list is often empty until its rows have come.
    const isWhole = !state.status || (state.status.state === 'ready' && state.status.size > 0);
    if (!source || !isWhole || !answer || answer.partial || pending || error) return;

    const shown = answer.firstPage.map(({ id }) => id);
    const unchecked = ids.filter((id) => !this.asked.has(id) && !hasId(shown, id));
    if (unchecked.length === 0) return;
    for (const id of unchecked) this.asked.add(id);
    const { signal } = this.run;
    const ask = async () => source.get?.(unchecked, { signal });
    ask().then(
      (rows) => {
        if (signal.aborted || this.hasListChanged || rows?.length !== unchecked.length) return;
        const stale = unchecked.filter((_, i) => !rows[i]);
        if (stale.length > 0) this.onStale(stale);
      },
      // The field works without it.
      () => {},
    );
  }

  reset() {
    this.run.abort();
    this.run = new AbortController();
    this.asked.clear();
    this.listKey = this.currentListKey;
  }

  /** A plain source may be a new object in every render, so only a client's identity counts. */
  private get currentListKey() {
    const { source, state } = this.listSearch.activeSource;
    return [state.status && source, state.status?.state, state.status?.version];
  }

  private get hasListChanged() {
    return this.currentListKey.some((part, i) => part !== this.listKey[i]);
  }
}
