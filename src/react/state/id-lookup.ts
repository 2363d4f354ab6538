import type { Hit, Id } from '../../core/types.js';
import type { ActiveSource } from './search/active-source.js';
import type { ValueAndText } from './value-and-text.js';

/** Asks the source for the rows of values that are only ids, and again when its list changes. */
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
    const { source, state } = this.activeSource;
    const { status } = state;
    // A plain source may be a new object in every render, so only a client's identity counts.
    const client = status && source;
    if (client !== this.client || status?.version !== this.version) this.reset();
    [this.client, this.version] = [client, status?.version];
    if (!source || status?.state === 'idle' || status?.state === 'loading') return;

    const ids = this.valueAndText.bareIds.filter((id) => {
      const isNew = !this.asked.has(String(id)) && (!!client || !this.valueAndText.knows(id));
      this.asked.add(String(id));
      return isNew;
    });
    if (ids.length === 0) return;
    const { signal } = this.run;
    const learn = (asked: Id[], hits: (Hit<T> | undefined)[] = []) => {
      if (!signal.aborted) this.valueAndText.learn(asked, hits ?? []);
    };
    const ask = async () => source.get?.(ids, { signal });
    // The value stands either way, and shows as its id unless its label is known.
    ask().then(
      (hits) => learn(ids, hits),
      () => learn(ids.filter((id) => !this.valueAndText.knows(id))),
    );
  }

  reset() {
    this.run.abort();
    this.run = new AbortController();
    this.asked.clear();
  }
}
