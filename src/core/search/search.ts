import { Forgiveness } from './match/fuzzy/rounds.js';
import type { SearchRequest } from '../request.js';
import type { ItemStore } from '../rows/item-store.js';
import type { Segment } from '../segment.js';
import type { Page } from '../types.js';
import type { RecordFilter } from './match/filter/filter.js';
import { toHit } from './hits/hit.js';
import { countRows, selectPage, type Run } from './page/merge.js';
import { Query } from './match/query.js';

export type SelectPage = typeof selectPage;

/** Any `select` but the usual one gets to see every match. */
export function searchSegments(
  segments: readonly Segment[],
  { text, offset, limit, typos }: SearchRequest,
  filter: RecordFilter | undefined,
  store: ItemStore | undefined,
  select: SelectPage = selectPage,
): Page {
  const query = new Query(text);
  const end = offset + limit;
  try {
    let runs: Run[];
    let total = 0;
    if (query.isBlank) {
      runs = segments.map((segment) => segment.listAll(filter));
      total = countRows(runs);
    } else {
      const forgiveness = typos
        ? Forgiveness.of(query, segments[0]?.records.layout.synonyms)
        : undefined;
      const wanted =
        select === selectPage ? Math.max(end, forgiveness?.exactWanted ?? 1) : Infinity;
      const subsets = segments.map((segment) => segment.subset(filter));
      const allowed = subsets.map((subset) => subset.allowed);
      const exact = segments.map(({ matcher }, i) => {
        total += matcher.match(query, subsets[i], wanted);
        return matcher.names.runs();
      });
      const fuzzy = forgiveness?.matchFuzzy(segments, allowed, exact, total) ?? [];
      total += countRows(fuzzy);
      runs = fuzzy.length === 0 && exact.length === 1 ? exact[0] : [...exact.flat(), ...fuzzy];
    }
    const matches = select(runs, offset, end);
    return { total, hits: matches.map((match) => toHit(match, query, store)) };
  } finally {
    // Also after an error, or the next query would list these names too.
    for (const segment of segments) segment.matcher.names.clear();
  }
}
