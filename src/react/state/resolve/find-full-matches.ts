// Finds the rows of the whole list that a text matches in full. The first page may not be enough: a
// row with the same label may be in a later section, or behind heavier, nearer or pinned rows.
import type { AnySource } from '../../../client/types.js';
import type { Hit } from '../../../core/types.js';
import { inPlainOrder, type AnswerPages, type Query } from '../search/answer-pages.js';
import { rowLimitFor, readRows, type RowLimit } from '../search/read-rows.js';
import { mayBeFullMatch, fullMatches, type FullMatchRules } from './full-match.js';

/** How far to look for a second full match. If the query has more rows, none is chosen. */
const MAX_ROWS_FOR_NAMESAKES: RowLimit = { local: Infinity, remote: 1024 };
/**
 * How far to look when the first page has no single full match: a code or an alias may rank low.
 */
const MAX_ROWS_FOR_FIRST_MATCH: RowLimit = { local: 5000, remote: 0 };

/** Whether later pages could change the result of the first page, which is in rank order. */
function needsMorePages(matches: readonly Hit[], text: string, total: number, source: AnySource) {
  // A tie of identical labels is final. Any other may be broken by a label spelled as typed.
  if (matches.length > 1 && matches[0].label === text.trim()) return false;
  return matches.length === 1 || total <= rowLimitFor(source, MAX_ROWS_FOR_FIRST_MATCH);
}

/** The full matches, if the answer on screen is enough to tell. */
export function fullMatchesInAnswer<T>(
  { pages, total, more, isReordered }: AnswerPages<T>,
  text: string,
  rules: FullMatchRules,
  source: AnySource<T>,
) {
  const hits = pages.get(0) ?? [];
  const matches = fullMatches(hits, text, rules);
  const isAll = !more && hits.length >= total;
  return isAll || (!isReordered && !needsMorePages(matches, text, total, source))
    ? matches
    : undefined;
}

/** Queries the source for the full matches. It stops at a final tie, and gives none if unsure. */
export async function findFullMatches<T>(
  source: AnySource<T>,
  query: Query,
  rules: FullMatchRules,
  signal: AbortSignal,
) {
  const exact = { ...inPlainOrder(query), typos: false };
  const maxRows = rowLimitFor(source, MAX_ROWS_FOR_NAMESAKES);
  // By id, since a list that changes between two pages may give a row twice.
  const kept = new Map<Hit['id'], Hit<T>>();
  for await (const { hits, offset, isLast, total } of readRows(source, exact, maxRows, signal)) {
    for (const hit of hits) {
      if (offset === 0 || mayBeFullMatch(hit, query.text, rules)) kept.set(hit.id, hit);
    }
    const matches = fullMatches([...kept.values()], query.text, rules);
    if (isLast || !needsMorePages(matches, query.text, total, source)) return matches;
    if (total > maxRows) break;
  }
  return [];
}
