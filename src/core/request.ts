// A search as every layer passes it on. Its options are checked and get their defaults here alone.
import { checkColumn, checkCount, checkOptions, checkText, toIds } from './arguments.js';
import { conditionsOf, type Condition } from './conditions.js';
import { MAX_QUERY_LENGTH } from './limits.js';
import { toPosition, type Position } from './location.js';
import type { Id, SearchOptions } from './types.js';

export const DEFAULT_LIMIT = 20;

/** Checked, complete and plain data, so it can cross to a worker or serve as a key. */
export interface SearchRequest {
  /** Trimmed, and cut to the longest that is searched. */
  text: string;
  offset: number;
  /** May be `Infinity`. */
  limit: number;
  typos: boolean;
  conditions: Condition[];
  groupBy?: string;
  near?: Position;
  /** Of `prefer`. A row must meet all of them; where there are none, no row is preferred. */
  preferred: Condition[];
  pinned: Id[];
}

/** The type makes sure that a new option is listed here. */
const OPTIONS: Record<keyof SearchOptions, true> = {
  offset: true,
  limit: true,
  typos: true,
  filter: true,
  groupBy: true,
  near: true,
  prefer: true,
  pinned: true,
};

/** The search options that are set in a larger object, such as a field's props. */
export function pickSearchOptions(from: SearchOptions): SearchOptions {
  const names = Object.keys(OPTIONS) as (keyof SearchOptions)[];
  return Object.fromEntries(
    names.filter((name) => from[name] !== undefined).map((name) => [name, from[name]]),
  );
}

export function clipQuery(query: string): string {
  return query.trim().slice(0, MAX_QUERY_LENGTH);
}

export function toRequest(query: string, options: SearchOptions = {}): SearchRequest {
  checkText('query', query);
  checkOptions(options);
  const { offset = 0, limit = DEFAULT_LIMIT, typos = true, filter, groupBy } = options;
  const { near, prefer, pinned } = options;
  checkCount('offset', offset);
  if (limit !== Infinity) checkCount('limit', limit);
  if (groupBy != null) checkColumn('groupBy', groupBy);
  return {
    text: clipQuery(query),
    offset,
    limit,
    typos: Boolean(typos),
    conditions: conditionsOf(filter),
    groupBy: groupBy == null ? undefined : String(groupBy),
    near: near == null ? undefined : toPosition(near),
    preferred: conditionsOf(prefer, 'prefer'),
    pinned: pinned == null ? [] : toIds(pinned, 'pinned ids'),
  };
}

/** The columns that a request names. `near` reads the schema's `location` besides. */
export function columnsOf({ conditions, preferred, groupBy }: SearchRequest): string[] {
  const filtered = [...conditions, ...preferred].map(({ column }) => column);
  return groupBy === undefined ? filtered : [...filtered, groupBy];
}

/** Whether the order depends on who is asking, so that no stored first page is the answer. */
export function isPersonal({ near, preferred, pinned }: SearchRequest): boolean {
  return near !== undefined || preferred.length > 0 || pinned.length > 0;
}

export function withoutTypos(request: SearchRequest): SearchRequest {
  return { ...request, typos: false };
}
