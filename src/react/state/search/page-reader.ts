import { reachableIn } from '../../../client/capabilities.js';
import type { AnySource } from '../../../client/types.js';
import { checkPage, CursorPages, isByOffset, type AskForPage } from '../../../core/cursor-pages.js';
import type { Page } from '../../../core/types.js';
import { isClient } from '../source/active-source.js';
import { inSections, type Query } from './answer-pages.js';
import { withRanges } from './find-ranges.js';
import { pageWithoutIndex } from '../source/short-arrays.js';
import { fetchPresetRows } from './preset-rows.js';

interface ReadPage<T> extends Page<T> {
  /** Set if only so many of the `total` can be paged through. */
  reachable?: number;
}

/** Whether a page has fewer rows than were asked for, though it is not the last. */
function isCutShort({ hits, total, more, partial }: Page, from: number, size: number) {
  const hasNext = more || from + hits.length < total;
  return hasNext && !partial && hits.length > 0 && hits.length < size;
}

/** Reads one query in pages of one size, whatever sizes the source gives, by offset or by cursor. */
export class PageReader<T> {
  /** The query's limit, or the length of a first page that the source has cut short. */
  size: number;
  private cursorPages?: CursorPages<T>;
  /** The first page, if it was cut short. */
  private cutPage?: Page<T>;

  /** With `mayShrink`, a short first page sets the size, so that no page takes two requests. */
  constructor(
    private readonly query: Query,
    private mayShrink = true,
  ) {
    this.size = query.limit;
  }

  /** For a list that may have changed. */
  forget() {
    this.cursorPages &&= new CursorPages();
  }

  /** One page, checked, and filled in where an ordinary API leaves something out. */
  async read(source: AnySource<T>, number: number, signal: AbortSignal): Promise<ReadPage<T>> {
    const { text, presetRows, ...options } = this.query;
    const from = number * this.size;
    if (presetRows) {
      const hits = await fetchPresetRows(source, presetRows, options.filter, signal);
      return { total: hits.length, hits: hits.slice(from, from + this.size) };
    }
    const ask: AskForPage<T> = async (place) => {
      signal.throwIfAborted();
      const page = await source.search(text, { ...options, ...place, limit: this.size, signal });
      signal.throwIfAborted();
      return checkPage(page);
    };
    const page = pageWithoutIndex(source, this.query, from) ?? (await this.fetch(from, ask));
    this.mayShrink = false;
    let { hits, total } = page;
    if (!isClient(source)) hits = hits.map((hit) => withRanges(hit, text));
    if (options.groupBy !== undefined) hits = inSections(hits, options.groupBy);
    if (page.more && hits.length > 0) total = Math.max(total, from + hits.length);
    return { ...page, hits, total, reachable: reachableIn(page) };
  }

  private async fetch(from: number, ask: AskForPage<T>) {
    if (!this.cursorPages) {
      const page = await ask({ offset: from });
      if (isByOffset(page)) return this.fill(page, from, ask);
      this.cursorPages ??= new CursorPages(from === 0 ? page : undefined);
      if (page.cursor) this.shrinkTo(page.hits.length);
    }
    return this.cursorPages.read(from, from + this.size, ask);
  }

  private async fill(start: Page<T>, from: number, ask: AskForPage<T>): Promise<Page<T>> {
    if (from === 0) {
      this.cutPage = isCutShort(start, 0, this.query.limit) ? start : undefined;
      if (this.cutPage) this.shrinkTo(start.hits.length);
    }
    const first = this.cutPage?.hits;
    let [page, latest] = [start, start];
    for (let offset = from; ;) {
      // An API that gives only its best few ignores the offset. Its list ends with those.
      if (first && offset > 0 && latest.hits[0]?.id === first[0].id) {
        return { hits: from === 0 ? first : [], total: first.length, more: true };
      }
      if (latest.hits.length === 0 || !isCutShort(page, from, this.size)) return page;
      offset = from + page.hits.length;
      latest = { total: page.total, ...(await ask({ offset })) };
      page = { ...latest, hits: [...page.hits, ...latest.hits].slice(0, this.size) };
    }
  }

  private shrinkTo(length: number) {
    if (this.mayShrink && length > 0) this.size = Math.min(this.size, length);
  }
}
