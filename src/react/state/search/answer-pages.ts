import { sectionText } from '../../../core/conditions.js';
import { hasFields, valueAt } from '../../../core/rows/path.js';
import type { Column, Filter, Hit, Page } from '../../../core/types.js';

/** The index keeps this many of the best rows ready for every broad prefix. */
export const PAGE_SIZE = 32;

export interface Query {
  text: string;
  filter?: Filter;
  typos?: boolean;
  groupBy?: Column;
  /** The size of a page. */
  limit: number;
}

/** What is known so far of the matches for one query. */
export interface AnswerPages<T> extends Pick<Query, 'groupBy' | 'limit'> {
  /** Differs between queries, and stays the same when one is refreshed. */
  serial: number;
  total: number;
  partial: boolean;
  /** Whether there are matches beyond `total`. */
  more: boolean;
  /** The first page, which `pages` may have forgotten. */
  best: readonly Hit<T>[];
  /** By page number, oldest first. */
  pages: ReadonlyMap<number, readonly Hit<T>[]>;
}

type Extent = Pick<AnswerPages<unknown>, 'total' | 'more'>;

/** A source with `more` may count only as far as each page goes, so the furthest count stands. */
export function extend(known: Extent | undefined, { total, hits, more = false }: Page): Extent {
  return known && more && hits.length > 0 && known.total > total
    ? { total: known.total, more: known.more }
    : { total, more };
}

export function hitAt<T>(answer: AnswerPages<T> | undefined, index: number): Hit<T> | undefined {
  return answer?.pages.get(Math.floor(index / answer.limit))?.[index % answer.limit];
}

export function sectionOf(hit: Hit | undefined, groupBy: Column | undefined) {
  if (!hit || groupBy === undefined) return undefined;
  return sectionText(hasFields(hit.item) ? valueAt(hit.item, String(groupBy)) : undefined);
}

/** For a source that does not know `groupBy`, at least each page is put in sections. */
export function inSections<T>(hits: Hit<T>[], groupBy: Column) {
  const labels = hits.map((hit) => sectionOf(hit, groupBy));
  return [...new Set(labels)].flatMap((label) => hits.filter((_, i) => labels[i] === label));
}

/** Where the row at `index` went in a refresh; `index` itself if it is out of sight or gone. */
export function relocate<T>(before: AnswerPages<T>, after: AnswerPages<T>, index: number) {
  const id = hitAt(before, index)?.id;
  if (id === undefined || id === hitAt(after, index)?.id) return index;
  for (const [page, hits] of after.pages) {
    const found = hits.findIndex((hit) => hit.id === id);
    if (found >= 0) return page * after.limit + found;
  }
  return index;
}

const sameLetters = (a: string, b: string) =>
  a.localeCompare(b, 'en', { sensitivity: 'base' }) === 0;

/** Whether the query took in every letter of the name that it matched. */
function isSpelledOut(hit: Hit) {
  const { label, ranges } = hit.alias ?? hit;
  const rest = ranges.reduceRight(
    (text, [from, to]) => text.slice(0, from) + text.slice(to),
    label,
  );
  return ranges.length > 0 && !/[\p{L}\p{N}]/u.test(rest);
}

/**
 * The one row that `text` names in full. Case and accents only settle a tie. Failing a label, and
 * only if `loosely`, an alias or another spelling will do, or a name and a detail that leave no
 * other row. A fuzzy match never does.
 */
export function exactMatch<T>(page: readonly Hit<T>[] = [], text: string, loosely: boolean) {
  const name = text.trim();
  const hits = page.filter((hit) => !hit.typo);
  const isNamed = (hit: Hit) =>
    isSpelledOut(hit) && (hits.length === 1 || !hit.detail?.ranges.length);
  let alike = hits.filter((hit) => sameLetters(hit.label, name));
  if (loosely && alike.length === 0) alike = hits.filter(isNamed);
  const matches = alike.length > 1 ? alike.filter((hit) => hit.label === name) : alike;
  return matches.length === 1 ? matches[0] : undefined;
}

/** The text, if a whole answer shows that it is no row's label, nor that of the value. */
export function newLabel<T>(
  answer: AnswerPages<T> | undefined,
  { text, label }: { text: string; label: string },
) {
  const name = text.trim();
  const isTaken = text === label || answer?.best.some((hit) => sameLetters(hit.label, name));
  return answer && !answer.partial && name !== '' && !isTaken ? name : undefined;
}

/** What `label` has after `text`, if it begins with it. */
export function restOf(label: string, text: string) {
  return sameLetters(label.slice(0, text.length), text) ? label.slice(text.length) : '';
}
