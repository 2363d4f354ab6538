import type { ActiveSource } from '../source/active-source.js';
import { toError } from '../search/read-rows.js';
import { getRows } from './get-rows.js';
import type { ValueAndText } from './value-and-text.js';

/** Looks up the rows of values that were given without one, and again when the list changes. */
export class IdLookup<T> {
  private readonly asked = new Set<string>();
  private run = new AbortController();
  private client: unknown;
  private version?: number;

  constructor(
    private readonly activeSource: ActiveSource<T>,
    private readonly valueAndText: ValueAndText<T>,
  ) {}

  update() {
    const { activeSource, valueAndText } = this;
    const { source } = activeSource;
    const { status } = activeSource.state;
    // A plain source may be a new object in every render, so only a client's identity counts.
    const client = status && source;
    const isLoading = status?.state === 'idle' || status?.state === 'loading';
    const isOutdated = client !== this.client || status?.version !== this.version;
    if (isOutdated || (isLoading && valueAndText.state.lookupError)) this.reset();
    [this.client, this.version] = [client, status?.version];

    const { idsToLookUp } = valueAndText.current;
    if (idsToLookUp.every((id) => valueAndText.hasCachedRow(id)))
      valueAndText.setLookupError(undefined);
    if (!source || isLoading) return;
    const ids = idsToLookUp.filter((id) => {
      const isNew = !this.asked.has(String(id)) && (!!client || !valueAndText.hasCachedRow(id));
      this.asked.add(String(id));
      return isNew;
    });
    if (ids.length === 0) return;
    const { signal } = this.run;
    const { hasStaleItems } = activeSource;
    getRows(source, ids, signal).then(
      (hits) => {
        if (signal.aborted) return;
        // With stale items, "not found" proves nothing: the row may be in the latest ones.
        const isReliable = (_: unknown, i: number) => !hasStaleItems || !!hits[i];
        if (ids.some(isReliable))
          valueAndText.cacheRows(ids.filter(isReliable), hits.filter(isReliable));
      },
      (error) => {
        const isFailure = !signal.aborted && !ids.every((id) => valueAndText.hasCachedRow(id));
        if (isFailure) valueAndText.setLookupError(toError(error));
      },
    );
  }

  retry() {
    if (!this.valueAndText.state.lookupError) return;
    this.reset();
    this.update();
  }

  reset() {
    this.run.abort();
    this.run = new AbortController();
    this.asked.clear();
    this.valueAndText.setLookupError(undefined);
  }
}
