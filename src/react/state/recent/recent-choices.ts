import type { Hit, Id } from '../../../core/types.js';
import type { AutocompleteOptions } from '../../types.js';
import { isDevelopment } from '../../../core/development.js';
import { isClient } from '../source/active-source.js';
import { hasId } from '../search/answer-pages.js';
import type { ListSearch } from '../search/list-search.js';
import { Store } from '../store.js';
import { StaleIdFinder } from './stale-id-finder.js';
import { readIds, watchIds, writeIds } from './stored-ids.js';

/** How far into an item its id may be, as in `meta.keys.id`. */
const MAX_ID_DEPTH = 4;

interface RecentState {
  /** The ids at the top of the list. They lag behind storage, so that a choice moves no rows. */
  ids: readonly Id[];
  /** The row that the user has just removed, to be announced. */
  forgotten?: string;
}

function containsId(value: unknown, id: Id, depth = MAX_ID_DEPTH): boolean {
  if (typeof value !== 'object' || value === null) return String(value) === String(id);
  return depth > 0 && Object.values(value).some((inner) => containsId(inner, id, depth - 1));
}

/** The last choices of a field that has the `recent` option. It reads nothing before it is mounted. */
export class RecentChoices<T> extends Store<RecentState> {
  private key?: string;
  private hasIdColumn = false;
  private hasWarned = false;
  private unwatch?: () => void;
  private readonly staleIdFinder: StaleIdFinder<T>;

  constructor(private readonly listSearch: ListSearch<T>) {
    super({ ids: [] });
    this.staleIdFinder = new StaleIdFinder(listSearch, (ids) => this.drop(ids));
  }

  update({ recent, schema, items, source }: AutocompleteOptions<T>) {
    this.hasIdColumn = schema?.id !== undefined;
    const lacksIds = items && !source && !this.hasIdColumn;
    if (recent && lacksIds) this.warnOfPositions(recent);
    const key = recent && !lacksIds ? recent : undefined;
    if (key === this.key) return;
    this.dispose();
    this.key = key;
    if (key) this.unwatch = watchIds(key, this.syncFromStorage);
    this.syncFromStorage();
  }

  dispose() {
    this.unwatch?.();
    this.staleIdFinder.reset();
    this.key = this.unwatch = undefined;
  }

  /** Puts the stored ids into effect. */
  readonly syncFromStorage = () => {
    const ids = this.key ? readIds(this.key) : [];
    const isSame = JSON.stringify(ids) === JSON.stringify(this.state.ids);
    this.set({ ids: isSame ? this.state.ids : ids, forgotten: undefined });
  };

  /** The last of `hits` becomes the newest. */
  remember(hits: Hit<T>[]) {
    if (!this.key || hits.length === 0) return;
    if (hits.some((hit) => this.isPosition(hit))) return this.warnOfPositions(this.key);
    const ids = hits.map(({ id }) => id).reverse();
    writeIds(this.key, [...ids, ...readIds(this.key)], this.syncFromStorage);
  }

  forget({ id, label }: Hit<T>) {
    this.drop([id]);
    this.syncFromStorage();
    this.set({ forgotten: label });
  }

  dropStaleIds() {
    this.staleIdFinder.check(this.state.ids);
  }

  private drop(ids: Id[]) {
    if (!this.key) return;
    const kept = readIds(this.key).filter((id) => !hasId(ids, id));
    writeIds(this.key, kept, this.syncFromStorage);
  }

  /**
   * Whether the id is only a position. The field cannot see a client's schema, so it checks the
   * item.
   */
  private isPosition({ id, item }: Hit<T>) {
    if (this.hasIdColumn || !isClient(this.listSearch.activeSource.source)) return false;
    return typeof id === 'number' && !containsId(item, id);
  }

  private warnOfPositions(key: string) {
    if (this.hasWarned || !isDevelopment()) return;
    this.hasWarned = true;
    console.warn(
      `Incipit: recent="${key}" remembers nothing, because the ids of its list are positions, which name other rows once the list changes. Name a unique column in schema.id.`,
    );
  }
}
