// The database finds candidates, and the core reranks them.
//
// Where the matches are few, the core gets them all, and the answer is the same as an index's.
// Otherwise it gets those that could be on the first page, and the rest follow by the scores of
// their sort keys. Neither depends on the page that is asked for, so pages do not repeat or skip.
import { meets } from '../../../core/conditions.js';
import { IncipitError, show } from '../../../core/errors.js';
import { FIRST_PAGE_SIZE, SHORT_LIST } from '../../../core/limits.js';
import { checkHasLocation } from '../../../core/location.js';
import type { SearchRequest } from '../../../core/request.js';
import type { Guard } from '../../../core/serving/guard.js';
import type { Page } from '../../../core/types.js';
import type { State } from '../state.js';
import { TopK } from './top-k.js';
import { Candidates } from './rerank.js';
import { whereConditions } from './filter.js';
import { fuzzyCandidates } from './fuzzy.js';
import { MAX_MATCHES, withIds, type RowTable } from './row-table.js';
import { SqlQuery } from './sql-query.js';
import { and } from './where.js';

/** Up to this many matches, the core ranks them all. */
const MAX_RERANKED = 64;

async function search(rows: RowTable, state: State, request: SearchRequest): Promise<Page> {
  const { offset, limit, pinned, text, typos } = request;
  if (request.near) checkHasLocation(state.layout);
  const query = new SqlQuery(request, state);
  const allowed = whereConditions(request.conditions, state);
  const end = Math.min(offset + limit, MAX_MATCHES);
  // Any row of a short list may be a fuzzy match, so all the exact ones must be known.
  const maxReranked =
    query.allowsFuzzy && state.nextPosition <= SHORT_LIST ? SHORT_LIST : MAX_RERANKED;

  const topK = new TopK(rows, state, request, query, allowed, Math.max(end, FIRST_PAGE_SIZE));
  const { count, sortKeys } = await topK.count(maxReranked);
  if (count <= maxReranked) {
    if (query.allowsFuzzy)
      sortKeys.push(...(await fuzzyCandidates(rows, state, query, allowed, sortKeys)));
    const { total, hits } = (await fetchCandidates(rows, state, sortKeys)).search(request);
    return { total, hits: [...hits.values()] };
  }

  const counted = count > MAX_MATCHES ? { total: MAX_MATCHES, more: true } : { total: count };
  if (offset >= Math.min(end, count)) return { ...counted, hits: [] };
  const { best, wholeNames } = await topK.findTop(count);
  const pinnedScan = {
    where: and(withIds(pinned), query.matches, allowed),
    maxRows: MAX_MATCHES,
    perBucket: MAX_MATCHES,
  };
  const [pinnedKeys] = pinned.length > 0 ? (await rows.scan(pinnedScan)).buckets : [[]];

  const candidates = [...pinnedKeys, ...best.slice(0, FIRST_PAGE_SIZE), ...wholeNames];
  const first = (await fetchCandidates(rows, state, candidates)).search({
    ...request,
    offset: 0,
    limit: pinnedKeys.length + FIRST_PAGE_SIZE,
  }).hits;
  const page = [...new Set([...first.keys(), ...best])].slice(offset, end);
  const later = page.filter((sortKey) => !first.has(sortKey));
  const others = (await fetchCandidates(rows, state, later)).highlight(text, typos);
  return { ...counted, hits: page.map((sortKey) => first.get(sortKey) ?? others.get(sortKey)!) };
}

/** Without a handler too, a misspelt column must not let through the rows that it was to hide. */
export const directCallGuard = (optionalColumns: readonly string[]): Guard => ({
  namedColumns: [],
  restrict(request, hasColumn) {
    const absent = request.conditions.filter(({ column }) => !hasColumn(column));
    const unknown = absent.find(({ column }) => !optionalColumns.includes(column));
    if (!unknown || !absent.every((one) => meets(one)(''))) return request;
    const problem = `There is no column ${show(unknown.column)} for the filter`;
    const remedy =
      "Check its spelling. If rows may lack it, name it in the list's optionalColumns.";
    throw new IncipitError('schema', `${problem}. ${remedy}`);
  },
});

export async function searchGuarded(
  rows: RowTable,
  state: State,
  original: SearchRequest,
  guard: Guard,
) {
  let request;
  try {
    request = guard.restrict(original, (column) => state.columns.includes(column));
  } catch (error) {
    // An empty list cannot show which columns its rows will have.
    const { count } = await rows.scan({ where: {}, maxRows: 1, inOrder: true, perBucket: 0 });
    if (count > 0) throw error;
  }
  return request ? search(rows, state, request) : { total: 0, hits: [] };
}

async function fetchCandidates(
  rows: RowTable,
  state: State,
  sortKeys: string[],
): Promise<Candidates> {
  return new Candidates(await rows.entries(sortKeys), state);
}
