import { prepare } from '../../../client/capabilities.js';
import type { AnySource } from '../../../client/types.js';
import { SHORT_LIST } from '../../../core/limits.js';
import { filterColumns, optionsUsingColumns } from '../../../core/search-options.js';
import type { SearchOptions } from '../../../core/types.js';
import { whenIdle } from '../../../tasks/idle.js';
import type { ActiveSource } from './active-source.js';

/** Preloads the columns that a field's props use in a long list, so that no key waits for them. */
export class ColumnPreloader<T> {
  private last?: { source: AnySource<T> | undefined; key: string };

  constructor(private readonly activeSource: ActiveSource<T>) {}

  update(options: SearchOptions) {
    const { source, state, isReady } = this.activeSource;
    const { size = 0, version } = state.status ?? {};
    if (!isReady || size <= SHORT_LIST) return;
    if (optionsUsingColumns(options).length === 0) return;
    const { groupBy, near } = options;
    // A column is read once for all its values, even for one that is not chosen yet.
    const columns = filterColumns(options);
    const key = JSON.stringify([version, columns, groupBy, !near]);
    if (source === this.last?.source && key === this.last?.key) return;
    this.last = { source, key };
    const noRows = Object.fromEntries(columns.map((column) => [column, []]));
    whenIdle(() => prepare(source, { filter: noRows, groupBy, near }));
  }
}
