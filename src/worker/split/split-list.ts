import { IncipitError } from '../../core/errors.js';
import { columnsOf, type SearchRequest } from '../../core/request.js';
import type { Layout } from '../../core/rows/table.js';
import { isSplitFile } from '../../core/saved/container.js';
import { unknownOptionColumn } from '../../core/search-options.js';
import { decodeHead, hashOf, type Head } from '../../core/split/format.js';
import type { Hit, Id, Page } from '../../core/types.js';
import type { Capabilities, Prepared, SplitNews } from '../../protocol/messages.js';
import { abortable, ignore } from '../../tasks/promises.js';
import type { Download } from '../network/download.js';
import { FileFetcher } from './file-fetcher.js';
import { PartStore } from './part-store.js';
import { SplitSearch } from './split-search.js';

/**
 * A first page waits this long for its parts, and then gives a partial answer from cached rows. The
 * time counts from the start of any fetching, or someone who types quickly would never see new
 * rows.
 */
const PARTIAL_AFTER_MS = 200;
const CHECK_MS = 25;

const SPLIT_LIST: Capabilities = {
  answersAtOnce: false,
  fetchesRows: true,
  canChange: false,
  canGroup: false,
};

/** A search that goes on after a partial answer, until it is asked for again or another starts. */
interface Search {
  page: Promise<Page>;
  controller: AbortController;
  waiters: number;
  gavePartial: boolean;
}

/** A list that is fetched as it is searched. It follows a new deployment when parts go missing. */
export class SplitList {
  private current!: SplitSearch;
  private headHash = '';
  private headReload?: Promise<void>;
  private readonly searches = new Map<string, Search>();
  private readonly fetcher: FileFetcher;
  private bytesFetched = 0;

  private constructor(
    response: Response,
    download: Download,
    private readonly onNews: (news: SplitNews) => void,
  ) {
    this.fetcher = new FileFetcher(download, response, (count) => (this.bytesFetched += count));
  }

  static async open(file: Uint8Array, ...rest: [Response, Download, (news: SplitNews) => void]) {
    const list = new SplitList(...rest);
    list.bytesFetched = file.length;
    list.use(await decodeHead(file), hashOf(file));
    return list;
  }

  get summary(): Prepared & { bytesFetched: number } {
    const { head, store } = this.current;
    return {
      layout: head.layout,
      capabilities: SPLIT_LIST,
      size: head.size,
      byteLength: store.byteLength,
      bytesFetched: this.bytesFetched,
    };
  }

  async search(request: SearchRequest, signal: AbortSignal): Promise<Page> {
    checkColumns(request, this.current.head.layout);
    const key = JSON.stringify(request);
    const search = this.searches.get(key) ?? this.start(key, request);
    search.waiters++;
    try {
      // Later pages wait, since rows in the wrong places would be worse than none.
      const page = await abortable(
        request.offset ? search.page : this.unlessSlow(search.page),
        signal,
      );
      if (page) this.end(key, search);
      else search.gavePartial = true;
      return page ?? { ...this.current.searchCached(request), partial: true };
    } catch (error) {
      if (!signal.aborted || (search.waiters === 1 && !search.gavePartial)) this.end(key, search);
      throw error;
    } finally {
      search.waiters--;
    }
  }

  get(ids: Id[], signal: AbortSignal): Promise<(Hit | undefined)[]> {
    return this.withHeadRetry((current) => current.get(ids, signal)).finally(() =>
      this.notify(false),
    );
  }

  private use(head: Head, hash: string): void {
    this.current = new SplitSearch(head, new PartStore(this.fetcher, head));
    this.headHash = hash;
    this.endUnawaited();
  }

  private start(key: string, request: SearchRequest): Search {
    this.endUnawaited();
    const controller = new AbortController();
    const page = this.withHeadRetry((current) => current.search(request, controller.signal));
    const search = { page, controller, waiters: 0, gavePartial: false };
    this.searches.set(key, search);
    // The result is kept, since a caller that got a partial answer will ask again.
    page.catch(ignore).then(() => this.notify(search.gavePartial));
    return search;
  }

  private endUnawaited(): void {
    for (const [key, search] of this.searches) if (search.waiters === 0) this.end(key, search);
  }

  private end(key: string, search: Search): void {
    search.controller.abort();
    if (this.searches.get(key) === search) this.searches.delete(key);
  }

  private async unlessSlow(work: Promise<Page>): Promise<Page | undefined> {
    let timer: ReturnType<typeof setInterval> | undefined;
    const late = new Promise<undefined>((resolve) => {
      timer = setInterval(
        () => this.current.store.fetchingMs > PARTIAL_AFTER_MS && resolve(undefined),
        CHECK_MS,
      );
    });
    return Promise.race([work, late]).finally(() => clearInterval(timer));
  }

  /**
   * After a failed part, reloads the head and tries once more. An answer under an old head is not
   * used.
   */
  private async withHeadRetry<Result>(
    ask: (current: SplitSearch) => Promise<Result>,
  ): Promise<Result> {
    for (let hasRetried = false; ;) {
      const { current } = this;
      try {
        const result = await ask(current);
        if (current === this.current) return result;
      } catch (error) {
        if (hasRetried || !(error instanceof IncipitError) || error.code !== 'network') throw error;
        hasRetried = true;
        if (current === this.current) await (this.headReload ??= this.reloadHead());
      }
    }
  }

  private async reloadHead(): Promise<void> {
    try {
      const file = await this.fetcher.fetchHead();
      if (!isSplitFile(file) || hashOf(file) === this.headHash) return;
      this.use(await decodeHead(file), hashOf(file));
      this.notify(true);
    } catch (error) {
      // With the network down, the part's own failure says more.
      if (error instanceof IncipitError && error.code !== 'network') throw error;
    } finally {
      this.headReload = undefined;
    }
  }

  private notify(hasNewAnswers: boolean): void {
    const { size, byteLength, bytesFetched } = this.summary;
    this.onNews({ size, byteLength, bytesFetched, hasNewAnswers });
  }
}

/** The rows would refuse a misspelt column too, but only once they had been fetched. */
function checkColumns(request: SearchRequest, { shape, columns }: Layout): void {
  const known = shape === 'text' ? [] : columns;
  for (const name of columnsOf(request)) {
    if (known.some((column) => name === column || name.startsWith(`${column}.`))) continue;
    throw unknownOptionColumn(name, known);
  }
}
