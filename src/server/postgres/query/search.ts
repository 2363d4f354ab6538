// The database finds candidates, and the core ranks them.
//
// Where the matches are few, the core gets them all, and the answer is the index's own. Otherwise it
// gets those that could be among the first rows, and the rest follow by the scores of their ranks.
// Neither depends on the page that is asked for, so pages do not repeat or skip.
import { meets } from '../../../core/conditions.js';
import { IncipitError, show } from '../../../core/errors.js';
import { FIRST_PAGE_SIZE, SHORT_LIST } from '../../../core/limits.js';
import { checkHasLocation } from '../../../core/location.js';
import type { SearchRequest } from '../../../core/request.js';
import type { Guard } from '../../../core/serving/guard.js';
import type { Page } from '../../../core/types.js';
import type { State } from '../state.js';
import { BestMatches } from './best.js';
import { Candidates } from './core-ranking.js';
import { meeting } from './filter.js';
import { fuzzyCandidates } from './fuzzy.js';
import { MOST, withIds, type Rows } from './rows.js';
import { Sought } from './sought.js';
import { and } from './where.js';

const FEW = 64;

async function search(rows: Rows, state: State, request: SearchRequest): Promise<Page> {
  const { offset, limit, pinned, text, typos } = request;
  if (request.near) checkHasLocation(state.layout);
  const sought = new Sought(request, state);
  const allowed = meeting(request.conditions, state);
  const end = Math.min(offset + limit, MOST);
  // Any row of a short list may be a fuzzy match, so all the exact ones must be known.
  const few = sought.isForgiven && state.nextPosition <= SHORT_LIST ? SHORT_LIST : FEW;

  const finder = new BestMatches(
    rows,
    state,
    request,
    sought,
    allowed,
    Math.max(end, FIRST_PAGE_SIZE),
  );
  const { count, ranks } = await finder.count(few);
  if (count <= few) {
    if (sought.isForgiven)
      ranks.push(...(await fuzzyCandidates(rows, state, sought, allowed, ranks)));
    const { total, hits } = (await fetchCandidates(rows, state, ranks)).search(request);
    return { total, hits: [...hits.values()] };
  }

  const counted = count > MOST ? { total: MOST, more: true } : { total: count };
  if (offset >= Math.min(end, count)) return { ...counted, hits: [] };
  const { best, whole } = await finder.rank(count);
  const pins = { where: and(withIds(pinned), sought.matches, allowed), most: MOST, each: MOST };
  const [pinnedRanks] = pinned.length > 0 ? (await rows.scan(pins)).piles : [[]];

  const contenders = [...pinnedRanks, ...best.slice(0, FIRST_PAGE_SIZE), ...whole];
  const first = (await fetchCandidates(rows, state, contenders)).search({
    ...request,
    offset: 0,
    limit: pinnedRanks.length + FIRST_PAGE_SIZE,
  }).hits;
  const page = [...new Set([...first.keys(), ...best])].slice(offset, end);
  const later = page.filter((rank) => !first.has(rank));
  const others = (await fetchCandidates(rows, state, later)).highlight(text, typos);
  return { ...counted, hits: page.map((rank) => first.get(rank) ?? others.get(rank)!) };
}

/** For an app's own call. A misspelt column must not let through the rows that it was to hide. */
export const ownCallGuard = (optionalColumns: readonly string[]): Guard => ({
  namedColumns: [],
  admit(request, hasColumn) {
    const absent = request.conditions.filter(({ column }) => !hasColumn(column));
    const slip = absent.find(({ column }) => !optionalColumns.includes(column));
    if (!slip || !absent.every((one) => meets(one)(''))) return request;
    const problem = `There is no column ${show(slip.column)} for the filter`;
    const remedy =
      "Check its spelling. If rows may lack it, name it in the list's optionalColumns.";
    throw new IncipitError('schema', `${problem}. ${remedy}`);
  },
});

export async function searchGuarded(rows: Rows, state: State, asked: SearchRequest, guard: Guard) {
  let request;
  try {
    request = guard.admit(asked, (column) => state.columns.includes(column));
  } catch (error) {
    // An empty list cannot show which columns its rows will have.
    if ((await rows.scan({ where: {}, most: 1, inOrder: true, each: 0 })).count > 0) throw error;
  }
  return request ? search(rows, state, request) : { total: 0, hits: [] };
}

async function fetchCandidates(rows: Rows, state: State, ranks: string[]): Promise<Candidates> {
  return new Candidates(await rows.entries(ranks), state);
}
