import { capabilitiesOf } from '../../../client/capabilities.js';
import type { AnySource } from '../../../client/types.js';
import type { Page } from '../../../core/types.js';
import { Store } from '../store.js';
import type { ActiveSource } from '../source/active-source.js';
import {
  mergeExtent,
  inPlainOrder,
  isReordered,
  isSameQuery,
  type AnswerPages,
  type Query,
} from './answer-pages.js';
import { Debouncer } from './debouncer.js';
import { toError } from './read-rows.js';
import { Prefetcher } from './prefetcher.js';
import { PageReader } from './page-reader.js';
import { pageWithoutIndex } from '../source/short-arrays.js';

const DEFAULT_DEBOUNCE_MS = 30;
const MAX_CACHED_PAGES = 32;
const PARTIAL_REFRESH_MS = 1000;

export interface LatestSearchState<T> {
  /** While `pending`, this is the previous query's, so that the list does not flicker. */
  answer?: AnswerPages<T>;
  pending: boolean;
  error?: Error;
}

/** No query, or one that waits for the end of a burst of keys, or for a source. */
interface Idle {
  name: 'idle';
}

/** A whole new answer is on its way. Single pages wait for it. */
interface Asking {
  name: 'asking';
  request: AbortController;
  isOfNewSource?: boolean;
  /** The list has changed since the request left. */
  isOutdated?: boolean;
}

/** The answer is here, and more of its pages are fetched as they are wanted. */
interface Paging {
  name: 'paging';
  /** A page that failed stays here, so that it is not asked for in a loop. */
  requests: Map<number, AbortController | 'failed'>;
  refreshTimer?: ReturnType<typeof setTimeout>;
}

type Phase = Idle | Asking | Paging;

/** The answer to the latest query: debounced, cancelled when superseded, and fetched by the page. */
export class LatestSearch<T> extends Store<LatestSearchState<T>> {
  query?: Query;
  /** Whether to fetch `plainFirstPage`, since reordering may push an equal label far down. */
  wantsPlainFirstPage = false;
  /** Whether a page must have all of the query's `limit`, even if that takes several requests. */
  wantsFullPages = false;
  /** Whether to count only the rows that scrolling can reach, even if the total is known. */
  countsOnlyReachable = false;
  private reader?: PageReader<T>;
  private queryId = 0;
  private phase: Phase = { name: 'idle' };
  /** The rows in or near view, and the one that a decision waits for. */
  private readonly wanted: { inView: readonly number[]; awaited?: number } = { inView: [] };
  private readonly debouncer = new Debouncer();
  private readonly prefetcher: Prefetcher<T>;

  constructor(private readonly activeSource: ActiveSource<T>) {
    super({ pending: false });
    this.prefetcher = new Prefetcher(activeSource);
  }

  /** Returns whether the query is a new one. */
  search(query: Query, debounceMs = DEFAULT_DEBOUNCE_MS) {
    this.activeSource.loadNow();
    if (isSameQuery(query, this.query)) return false;
    const readyPage = this.prefetcher.take(query) ?? this.firstPageWithoutIndex(query);
    this.enter({ name: 'idle' });
    this.query = query;
    this.reader = new PageReader(query, !this.wantsFullPages);
    // Its answer starts at the top, wherever the last was scrolled to.
    this.wanted.inView = this.wanted.inView.filter((row) => row < query.limit);
    this.queryId++;
    this.set({ pending: true, error: undefined });
    // Only a key within a burst waits, and only if its page is not ready.
    const startsBurst = this.debouncer.call(debounceMs, () => this.sendIfIdle());
    if (readyPage || startsBurst) void this.fetchAnswer(readyPage);
    return true;
  }

  /** Asks again for the rows in view, after any request in flight, so that each one finishes. */
  refresh() {
    const { answer } = this.state;
    // A split list is slow to answer, and the "No matches" on screen may be from before it loaded.
    if (answer?.total === 0 && capabilitiesOf(this.activeSource.source).fetchesRows) {
      this.set({ answer: { ...answer, partial: true } });
    }
    if (this.phase.name === 'asking') this.phase.isOutdated = true;
    else void this.fetchAnswer();
  }

  /** Asks again at once, for a retry or a new source. */
  restart() {
    if (!this.query) return;
    this.set({ pending: this.state.pending || !this.state.answer, error: undefined });
    void this.fetchAnswer();
  }

  /**
   * Lets a request to the previous new source finish first. Otherwise a source that is recreated in
   * every render might never answer.
   */
  askNewSource() {
    if (this.phase.name === 'asking' && this.phase.isOfNewSource) return this.refresh();
    this.restart();
    if (this.phase.name === 'asking') this.phase.isOfNewSource = true;
  }

  /** Sets the rows in or near view. Their pages are fetched, and other requests cancelled. */
  requestRows(rows: readonly number[]) {
    this.wanted.inView = rows;
    this.fetchMissingPages();
  }

  /**
   * Calls back once the row is loaded or has failed, which may be at once. A row past the end means
   * the last. With `whole`, it also waits while the answer is partial.
   */
  whenKnown(row: number, whole: boolean, signal: AbortSignal, callback: () => void) {
    const isKnown = () => {
      const { answer, pending, error } = this.state;
      if (pending || !answer || error) return !pending && !!error;
      if (whole && answer.partial) return false;
      const index = Math.min(row, answer.total - 1);
      return index < 0 || answer.pages.has(Math.floor(index / answer.limit));
    };
    this.waitFor(row, isKnown, signal, callback);
  }

  /** Calls back once a list that grows by the page is long enough to have the row. */
  whenReached(row: number, signal: AbortSignal, callback: () => void) {
    const isReached = () => !this.state.answer?.more || row < this.state.answer.total;
    this.waitFor(row, isReached, signal, callback);
  }

  stop() {
    this.enter({ name: 'idle' });
    this.debouncer.cancel();
    this.query = undefined;
    this.set({ answer: undefined, pending: false, error: undefined });
  }

  private waitFor(row: number, isKnown: () => boolean, signal: AbortSignal, callback: () => void) {
    if (isKnown()) return callback();

    const stop = () => {
      unsubscribe();
      signal.removeEventListener('abort', stop);
      this.wanted.awaited = undefined;
    };
    const unsubscribe = this.subscribe(() => {
      if (!isKnown()) return;
      stop();
      callback();
    });
    signal.addEventListener('abort', stop);
    this.wanted.awaited = row;
    this.sendIfIdle();
    this.fetchMissingPages();
  }

  /** Changes the phase, and cancels the requests and timers of the old one. */
  private enter(next: Phase) {
    const { phase } = this;
    this.phase = next;
    this.prefetcher.clear();
    if (phase.name === 'asking') phase.request.abort();
    if (phase.name !== 'paging') return;
    clearTimeout(phase.refreshTimer);
    for (const request of phase.requests.values()) if (request !== 'failed') request.abort();
  }

  private firstPageWithoutIndex(query: Query) {
    const { source } = this.activeSource;
    try {
      return source && pageWithoutIndex(source, query, 0);
    } catch {
      // A bad option is reported by the request.
      return undefined;
    }
  }

  private sendIfIdle() {
    if (this.phase.name === 'idle') void this.fetchAnswer();
  }

  private wantedPages({ size }: PageReader<T>) {
    const { total = 0, more } = this.state.answer ?? {};
    // The row after the last is on a page that may make the list longer.
    const last = more ? total : total - 1;
    const { inView, awaited } = this.wanted;
    const rows = awaited === undefined ? inView : [...inView, awaited];
    return new Set(rows.map((row) => Math.floor(Math.max(0, Math.min(row, last)) / (size || 1))));
  }

  /** Replaces the answer in one step, so that old and new rows are never shown together. */
  private async fetchAnswer(readyPage?: Page<T>) {
    const { query, reader, queryId } = this;
    const { source } = this.activeSource;
    if (!query || !reader || !source) return;
    const asking: Asking = { name: 'asking', request: new AbortController() };
    this.enter(asking);
    const { signal } = asking.request;
    const { answer: previous, pending } = this.state;
    reader.forget();
    const firstPageOf = (other: Query, run: AbortSignal) =>
      new PageReader<T>(other).read(source, 0, run);
    const wanted = [...this.wantedPages(reader)];
    const pageNumbers = pending || wanted.length === 0 ? [0] : wanted;

    let outcome: Partial<LatestSearchState<T>>;
    try {
      const fetched = readyPage
        ? [readyPage]
        : await Promise.all(pageNumbers.map((page) => this.read(reader, source, page, signal)));
      const limit = reader.size;
      const { groupBy, pinned, presetRows } = query;
      const firstPage = pageNumbers[0] === 0 ? fetched[0].hits : (previous?.firstPage ?? []);
      const { partial = false } = fetched[0];
      const extent = fetched.reduce(mergeExtent, mergeExtent(undefined, fetched[0]));
      const pages = new Map(pageNumbers.map((page, i) => [page, fetched[i].hits]));
      const order = { groupBy, pinned, presetRows, isReordered: isReordered(query) };
      const mayDiffer = order.isReordered && (extent.more || extent.total > firstPage.length);
      const plainFirstPage =
        this.wantsPlainFirstPage && mayDiffer && query.text.trim() !== ''
          ? (await firstPageOf(inPlainOrder(query), signal)).hits
          : undefined;
      outcome = {
        answer: { queryId, ...extent, partial, pages, firstPage, plainFirstPage, limit, ...order },
        error: undefined,
      };
    } catch (error) {
      outcome = { answer: pending ? undefined : previous, error: toError(error) };
    }
    if (signal.aborted) return;

    // Set directly: `enter` would abort the request that has just been answered.
    const paging: Paging = (this.phase = { name: 'paging', requests: new Map() });
    const answer = outcome.error ? undefined : outcome.answer;
    if (answer?.partial) paging.refreshTimer = setTimeout(() => this.refresh(), PARTIAL_REFRESH_MS);
    else if (answer && capabilitiesOf(source).answersAtOnce && this.activeSource.isReady) {
      this.prefetcher.start(query, answer, firstPageOf);
    }
    this.set({ ...outcome, pending: false });
    if (asking.isOutdated && this.phase === paging) this.refresh();
    this.fetchMissingPages();
  }

  private async read(
    reader: PageReader<T>,
    source: AnySource<T>,
    number: number,
    signal: AbortSignal,
  ): Promise<Page<T>> {
    const { reachable, ...page } = await reader.read(source, number, signal);
    const isCut = this.countsOnlyReachable && reachable !== undefined;
    return isCut ? { ...page, total: reachable, more: true } : page;
  }

  private fetchMissingPages() {
    const { reader, phase } = this;
    const { answer } = this.state;
    if (!reader || !answer?.total || phase.name !== 'paging') return;
    const wanted = this.wantedPages(reader);
    for (const [page, request] of phase.requests) {
      if (wanted.has(page)) continue;
      phase.requests.delete(page);
      if (request === 'failed') this.set({ error: undefined });
      else request.abort();
    }
    for (const page of wanted) {
      const isMissing = !answer.pages.has(page) && !phase.requests.has(page);
      if (isMissing) void this.addPage(reader, page, phase);
    }
  }

  private async addPage(reader: PageReader<T>, page: number, { requests }: Paging) {
    const { source } = this.activeSource;
    if (!source) return;
    const request = new AbortController();
    requests.set(page, request);
    let outcome: Partial<LatestSearchState<T>>;
    try {
      const fetched = await this.read(reader, source, page, request.signal);
      const { answer } = this.state;
      if (request.signal.aborted || !answer) return;
      requests.delete(page);
      const pages = new Map(answer.pages).set(page, fetched.hits);
      const wanted = this.wantedPages(reader);
      for (const old of pages.keys()) {
        if (pages.size > MAX_CACHED_PAGES && !wanted.has(old)) pages.delete(old);
      }
      outcome = { answer: { ...answer, ...mergeExtent(answer, fetched), pages } };
    } catch (error) {
      if (request.signal.aborted) return;
      requests.set(page, 'failed');
      outcome = { error: toError(error) };
    }
    this.set(outcome);
    this.fetchMissingPages();
  }
}
