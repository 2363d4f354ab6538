import type { AnySource } from '../../../client/types.js';
import type { ListOptions } from '../../types.js';
import { ActiveSource } from '../source/active-source.js';
import { LatestSearch } from './latest-search.js';
import { ColumnPreloader } from '../source/column-preloader.js';
import { hasShortArray } from '../source/short-arrays.js';

/** A source and the latest search in it, which is asked again when the source or its list changes. */
export class ListSearch<T> {
  readonly activeSource = new ActiveSource<T>();
  readonly latestSearch = new LatestSearch(this.activeSource);
  readonly columnPreloader = new ColumnPreloader(this.activeSource);
  private source?: AnySource<T>;
  private version?: number;
  private isUpdating = false;
  private committedSearch = this.latestSearch.state;

  constructor() {
    this.activeSource.subscribe(() => this.followList());
  }

  /** Why the list did not load, or the search was not answered. */
  get failure() {
    return this.activeSource.state.error ?? this.latestSearch.state.error;
  }

  get hasFailed() {
    return this.failure !== undefined;
  }

  /** Runs after every commit. `ask` starts or stops the search, once the source is settled. */
  update(options: ListOptions<T>, ask: () => void) {
    const previous = this.source;
    const hadOwnList = this.activeSource.hasOwnList;
    this.isUpdating = true;
    this.activeSource.update(options);
    this.isUpdating = false;
    this.source = this.activeSource.source;
    if (this.source !== previous) this.followSource(previous, hadOwnList);
    ask();
    this.committedSearch = this.latestSearch.state;
  }

  retry() {
    this.activeSource.retry();
    this.latestSearch.restart();
  }

  /** With `mayReturn`, a list from `items` or `src` is kept for a while. */
  dispose(mayReturn: boolean) {
    this.latestSearch.stop();
    this.activeSource.dispose(mayReturn);
    this.source = undefined;
  }

  private followSource(previous: AnySource<T> | undefined, hadOwnList: boolean) {
    const isPlain = this.activeSource.source && !this.activeSource.state.status;
    // From one shared list to another, the old rows stay until the new are ready.
    if (!previous || (hadOwnList && this.activeSource.hasOwnList)) this.latestSearch.restart();
    else if (!isPlain) this.latestSearch.stop();
    // An inline source is new in every render. Skip the render that its own answer caused, or it
    // would loop.
    else if (this.committedSearch === this.latestSearch.state) this.latestSearch.askNewSource();
  }

  private followList() {
    const { source, state } = this.activeSource;
    const version = state.status?.version;
    // After comparing its items, a field may switch to another shared list outside a commit.
    const hasMoved = !this.isUpdating && source !== this.source;
    const changed = hasMoved || (this.version !== undefined && version !== this.version);
    if (hasMoved) this.source = source;
    this.version = version;
    // A short array shows its rows before the engine has checked them.
    const isRefused = state.error && state.status?.size === 0 && hasShortArray(source);
    if (isRefused && this.latestSearch.state.answer) this.latestSearch.stop();
    else if (changed) this.latestSearch.refresh();
  }
}
