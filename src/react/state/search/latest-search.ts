import { IncipitError } from '../../../core/errors.js';
import type { Page } from '../../../core/types.js';
import { extend, hitAt, inSections, type AnswerPages, type Query } from './answer-pages.js';
import type { ActiveSource } from './active-source.js';
import { withRanges } from './find-ranges.js';
import { Lookahead } from './lookahead.js';
import { Store } from '../store.js';

const DEFAULT_DEBOUNCE_MS = 30;
const MAX_CACHED_PAGES = 32;
const PARTIAL_REFRESH_MS = 1000;

export interface LatestSearchState<T> {
  /** While `pending`, this is the previous query's, so that the list does not flicker. */
  answer?: AnswerPages<T>;
  pending: boolean;
  error?: Error;
}

interface Waiter {
  index: number;
  /** Whether a partial answer is not enough. */
  whole: boolean;
  callback: () => void;
}

type Timer = ReturnType<typeof setTimeout>;

/** The answer to the latest query: debounced, cancelled when superseded, and fetched by the page. */
export class LatestSearch<T> extends Store<LatestSearchState<T>> {
  waiter?: Waiter;
  private readonly activeSource: ActiveSource<T>;
  private readonly lookahead = new Lookahead<T>();
  private query?: Query;
  private serial = 0;
  private wantedRows: readonly number[] = [];
  /** The request for a whole new answer. Single pages wait for it. */
  private request?: AbortController;
  /** A page that failed stays here, so that it is not asked for in a loop. */
  private readonly pageRequests = new Map<number, AbortController>();
  private requestToNewSource?: AbortController;
  private failedPage?: number;
  private outdated = false;
  private burstTimer?: Timer;
  private partialTimer?: Timer;

  constructor(activeSource: ActiveSource<T>) {
    super({ pending: false });
    this.activeSource = activeSource;
  }

  /** Returns whether the query is a new one. */
  search(query: Query, debounceMs = DEFAULT_DEBOUNCE_MS) {
    if (JSON.stringify(query) === JSON.stringify(this.query)) return false;
    const foreseen = this.lookahead.take(query);
    this.abort();
    this.query = query;
    this.waiter = undefined;
    this.serial++;
    this.set({ pending: true, error: undefined });

    const inBurst = this.burstTimer !== undefined && debounceMs > 0;
    clearTimeout(this.burstTimer);
    this.burstTimer = setTimeout(() => {
      this.burstTimer = undefined;
      this.sendIfPending();
    }, debounceMs);
    if (foreseen || !inBurst) void this.fetchAnswer(foreseen);
    return true;
  }

  /** Asks again for the rows in view, after any request in flight, so that each one finishes. */
  refresh() {
    const { answer } = this.state;
    // A split list's answer takes a while, and "No matches" may be from before it was there.
    if (answer?.total === 0 && this.activeSource.state.status?.bytesFetched !== undefined) {
      this.set({ answer: { ...answer, partial: true } });
    }
    if (this.request) this.outdated = true;
    else void this.fetchAnswer();
  }

  /** Asks again at once, for a retry or a new source. */
  restart() {
    if (!this.query) return;
    this.set({ pending: this.state.pending || !this.state.answer, error: undefined });
    void this.fetchAnswer();
  }

  /** Lets the last such request finish, or a source that is new in every render might never answer. */
  askNewSource() {
    if (this.request && this.request === this.requestToNewSource) return this.refresh();
    this.restart();
    this.requestToNewSource = this.request;
  }

  /** Names the rows in or near view. Their pages are fetched, and other requests cancelled. */
  want(rows: readonly number[]) {
    this.wantedRows = rows;
    this.fetchMissingPages();
  }

  /** Calls back once the row is known or cannot be. A new query cancels the call. */
  wait(waiter: Waiter) {
    this.waiter = waiter;
    this.sendIfPending();
    this.advance();
  }

  stop() {
    this.abort();
    clearTimeout(this.burstTimer);
    this.query = this.waiter = this.burstTimer = undefined;
    this.set({ answer: undefined, pending: false, error: undefined });
  }

  private sendIfPending() {
    if (this.state.pending && !this.request) void this.fetchAnswer();
  }

  private abort() {
    this.lookahead.clear();
    this.request?.abort();
    for (const request of this.pageRequests.values()) request.abort();
    this.pageRequests.clear();
    clearTimeout(this.partialTimer);
    this.request = this.failedPage = undefined;
    this.outdated = false;
  }

  private wantedPages({ limit }: Query) {
    const { total = 0, more } = this.state.answer ?? {};
    // The row after the last is on a page that may make the list longer.
    const last = more ? total : total - 1;
    const rows = this.waiter ? [...this.wantedRows, this.waiter.index] : this.wantedRows;
    return new Set(rows.map((row) => Math.floor(Math.max(0, Math.min(row, last)) / (limit || 1))));
  }

  private async fetchPage({ text, ...options }: Query, page: number, signal: AbortSignal) {
    const offset = page * options.limit;
    const result = await this.activeSource.source?.search(text, { ...options, offset, signal });
    if (!result || !Array.isArray(result.hits) || !Number.isInteger(result.total)) {
      throw new IncipitError('argument', 'A source must answer with { total: number, hits: [] }.');
    }
    const { groupBy } = options;
    let { hits, total } = result;
    if (!this.activeSource.state.status) hits = hits.map((hit) => withRanges(hit, text));
    if (groupBy !== undefined) hits = inSections(hits, groupBy);
    if (result.more && hits.length > 0) total = Math.max(total, offset + hits.length);
    return { ...result, hits, total };
  }

  /** Replaces the answer in one step, so that old and new rows are never shown together. */
  private async fetchAnswer(foreseen?: Page<T>) {
    const { query } = this;
    if (!query || !this.activeSource.source) return;
    this.abort();
    const { signal } = (this.request = new AbortController());
    const { answer: previous, pending } = this.state;
    const wanted = [...this.wantedPages(query)];
    const numbers = pending || wanted.length === 0 ? [0] : wanted;

    let outcome: Partial<LatestSearchState<T>>;
    try {
      const fetched = await Promise.all(
        numbers.map((page) => foreseen ?? this.fetchPage(query, page, signal)),
      );
      const { limit, groupBy } = query;
      const best = numbers[0] === 0 ? fetched[0].hits : (previous?.best ?? []);
      const { partial = false } = fetched[0];
      const extent = fetched.reduce(extend, extend(undefined, fetched[0]));
      const pages = new Map(numbers.map((page, i) => [page, fetched[i].hits]));
      outcome = {
        answer: { serial: this.serial, ...extent, partial, pages, best, limit, groupBy },
        error: undefined,
      };
    } catch (error) {
      outcome = { answer: pending ? undefined : previous, error: toError(error) };
    }
    if (signal.aborted) return;

    this.request = undefined;
    const { status } = this.activeSource.state;
    if (outcome.answer?.partial && !outcome.error) {
      this.partialTimer = setTimeout(() => this.refresh(), PARTIAL_REFRESH_MS);
    } else if (
      outcome.answer &&
      !outcome.error &&
      status?.state === 'ready' &&
      status.bytesFetched === undefined
    ) {
      // Only a client with a whole list: its questions cost a fraction of a millisecond, and no traffic.
      this.lookahead.start(query, outcome.answer, (next, run) => this.fetchPage(next, 0, run));
    }
    this.set({ ...outcome, pending: false });
    if (this.outdated) this.refresh();
    this.advance();
  }

  private fetchMissingPages() {
    const { query } = this;
    const { answer, pending } = this.state;
    if (!query || !answer?.total || pending || this.request) return;
    const wanted = this.wantedPages(query);
    for (const [page, request] of this.pageRequests) {
      if (wanted.has(page)) continue;
      request.abort();
      this.pageRequests.delete(page);
      if (page === this.failedPage) this.set({ error: undefined });
    }
    for (const page of wanted) {
      if (!answer.pages.has(page) && !this.pageRequests.has(page)) void this.addPage(query, page);
    }
  }

  private async addPage(query: Query, page: number) {
    const request = new AbortController();
    this.pageRequests.set(page, request);
    try {
      const fetched = await this.fetchPage(query, page, request.signal);
      const { answer } = this.state;
      if (request.signal.aborted || !answer) return;
      this.pageRequests.delete(page);
      const pages = new Map(answer.pages).set(page, fetched.hits);
      const wanted = this.wantedPages(query);
      for (const old of pages.keys()) {
        if (pages.size > MAX_CACHED_PAGES && !wanted.has(old)) pages.delete(old);
      }
      this.set({ answer: { ...answer, ...extend(answer, fetched), pages } });
    } catch (error) {
      if (request.signal.aborted) return;
      this.failedPage = page;
      this.set({ error: toError(error) });
    }
    this.advance();
  }

  /** Fetches what is still missing, and calls the waiter if its time has come. */
  private advance() {
    this.fetchMissingPages();
    const { waiter } = this;
    const { answer, pending, error } = this.state;
    if (!waiter || pending) return;
    if (answer && !error) {
      if (waiter.whole && answer.partial) return;
      if (answer.total > 0 && !hitAt(answer, Math.min(waiter.index, answer.total - 1))) return;
    }
    this.waiter = undefined;
    waiter.callback();
  }
}

const toError = (thrown: unknown) => (thrown instanceof Error ? thrown : new Error(String(thrown)));
