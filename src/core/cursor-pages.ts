// Pages from a source that is not ours, for the field and the handler.
import { IncipitError } from './errors.js';
import type { CursorPage, Hit, Page } from './types.js';

/** Asks for one page. A cursor, where there is one, leads to the same row as the offset. */
export type AskForPage<T> = (place: {
  offset: number;
  cursor?: string;
}) => Promise<Page<T> | CursorPage<T>>;

/** Each page on the way to a row costs a request, so no jump may be longer than this. */
export const MAX_CURSOR_ROWS = 1000;

export function checkPage<Given extends CursorPage>(page: Given): Given {
  if (Array.isArray(page?.hits) && Number.isInteger(page.total ?? 0)) return page;
  const shapes = '{ total: number, hits: [] }, or with { hits: [], cursor }';
  throw new IncipitError('argument', `A source must answer with ${shapes}.`);
}

const nextCursor = ({ cursor }: CursorPage) => (cursor === '' ? undefined : (cursor ?? undefined));

export const isByOffset = <T>(page: Page<T> | CursorPage<T>): page is Page<T> =>
  page.total != null && nextCursor(page) === undefined;

/** The rows of one query, read in order by their cursors, and given out by their offsets. */
export class CursorPages<T> {
  /** By id, since a list that changes between two pages may give a row twice. */
  private readonly rows = new Map<Hit['id'], Hit<T>>();
  private last?: CursorPage<T>;
  private isStuck = false;
  private reading: Promise<unknown> = Promise.resolve();

  constructor(first?: CursorPage<T>) {
    if (first) this.add(first);
  }

  /** Calls take turns, since each goes on from the last one's cursor. */
  read(from: number, to: number, ask: AskForPage<T>): Promise<Page<T>> {
    const readOn = () => this.readOn(from, to, ask);
    return (this.reading = this.reading.then(readOn, readOn));
  }

  private async readOn(from: number, to: number, ask: AskForPage<T>) {
    const { rows } = this;
    while (!this.last || (rows.size < to && this.hasNext)) {
      this.add(await ask({ offset: rows.size, cursor: this.last && nextCursor(this.last) }));
    }
    const stated = (this.hasNext && this.last.total) || 0;
    const total = Math.max(rows.size, Math.min(stated, rows.size + MAX_CURSOR_ROWS));
    const more = this.isStuck || (this.hasNext && total !== stated);
    return { hits: [...rows.values()].slice(from, to), total, more, partial: this.last.partial };
  }

  private get hasNext() {
    return !this.isStuck && nextCursor(this.last!) !== undefined;
  }

  private add(page: CursorPage<T>) {
    const { rows, last } = this;
    const before = rows.size;
    for (const hit of page.hits) rows.set(hit.id, hit);
    // A source that ignores its cursor would be asked for ever.
    this.isStuck = rows.size === before && !!nextCursor(page) && page.cursor === last?.cursor;
    this.last = page;
  }
}
