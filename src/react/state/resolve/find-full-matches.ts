// Whether a text names one row of the whole list. The order of the rows does not tell: a namesake
// may be in a later section, or far down behind heavier, nearer or pinned rows.
import type { AnySource } from '../../../client/types.js';
import type { Hit } from '../../../core/types.js';
import { inPlainOrder, type AnswerPages, type Query } from '../search/answer-pages.js';
import { rowLimitFor, readRows, type RowLimit } from '../search/fetch-page.js';
import { mayBeFullMatch, fullMatches, type FullMatchRules } from './full-match.js';

/** How far to look for the namesakes of a row. With more matches than that, none is chosen. */
const MAX_ROWS_FOR_NAMESAKES: RowLimit = { local: Infinity, remote: 1024 };
/** How far to look when the first page names no one row, since a code or a spelling may rank low. */
const MAX_ROWS_FOR_FIRST_MATCH: RowLimit = { local: 5000, remote: 0 };

/** Whether the rest of the matches can change what the first page, in rank order, says. */
function needsMorePages(matches: readonly Hit[], text: string, total: number, source: AnySource) {
  // Any other tie may yet be settled, by a label that is spelled as typed.
  if (matches.length > 1 && matches[0].label === text.trim()) return false;
  return matches.length === 1 || total <= rowLimitFor(source, MAX_ROWS_FOR_FIRST_MATCH);
}

/** The named rows, if the answer on screen is enough to tell. */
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

/** The named rows, by asking. It stops at a tie that is sure to stay, and gives none if it cannot be sure. */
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
