import type { Id } from '../../../core/types.js';
import { hasId } from '../search/answer-pages.js';
import type { ListSearch } from '../search/list-search.js';

/**
 * Finds the ids that the list no longer has. It asks the source's `get`, which knows of no filter,
 * and believes only a whole answer from a whole list.
 */
export class GoneRows<T> {
  private readonly asked = new Set<Id>();
  private run = new AbortController();
  private listKey: unknown[] = [];

  constructor(
    private readonly list: ListSearch<T>,
    private readonly onGone: (ids: Id[]) => void,
  ) {}

  /** Asks once for each id and each state of the list, and only while the field is in use. */
  check(ids: readonly Id[]) {
    if (this.hasListChanged) this.reset();
    const { source, state } = this.list.activeSource;
    const { answer, pending, error } = this.list.latestSearch.state;
    // An app's list is often empty until its rows have come.
    const isWhole = !state.status || (state.status.state === 'ready' && state.status.size > 0);
    if (!source || !isWhole || !answer || answer.partial || pending || error) return;

    const shown = answer.best.map(({ id }) => id);
    const doubtful = ids.filter((id) => !this.asked.has(id) && !hasId(shown, id));
    if (doubtful.length === 0) return;
    for (const id of doubtful) this.asked.add(id);
    const { signal } = this.run;
    const ask = async () => source.get?.(doubtful, { signal });
    ask().then(
      (rows) => {
        if (signal.aborted || this.hasListChanged || rows?.length !== doubtful.length) return;
        const gone = doubtful.filter((_, i) => !rows[i]);
        if (gone.length > 0) this.onGone(gone);
      },
      // The field works without it.
      () => {},
    );
  }

  reset() {
    this.run.abort();
    this.run = new AbortController();
    this.asked.clear();
    this.listKey = this.presentListKey;
  }

  /** A plain source may be a new object in every render, so only a client's identity counts. */
  private get presentListKey() {
    const { source, state } = this.list.activeSource;
    return [state.status && source, state.status?.state, state.status?.version];
  }

  private get hasListChanged() {
    return this.presentListKey.some((part, i) => part !== this.listKey[i]);
  }
}
