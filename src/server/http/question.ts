// Reads and caps what a request asks for. `createHttpSource` writes these parameters.
import { toIds } from '../../core/arguments.js';
import { IncipitError, show } from '../../core/errors.js';
import { conditionsOf } from '../../core/conditions.js';
import { MAX_QUERY_LENGTH } from '../../core/limits.js';
import { toPosition, type Position } from '../../core/location.js';
import { DEFAULT_LIMIT } from '../../core/request.js';
import type { Filter, Id, SearchOptions } from '../../core/types.js';
import { Refusal } from './refusal.js';

/** Rows past this one are not served. */
export const MAX_OFFSET = 1_000_000;
const MAX_PAGE_SIZE = 100;
const MAX_FILTER_VALUES = 1000;

export interface Search extends SearchOptions {
  query: string;
  limit: number;
  groupBy?: string;
}

export function readQuestion(params: URLSearchParams): Search | { ids: Id[] } {
  const ids = readJson(params, 'ids', (given: Id[]) => checkIds(given, 'ids'));
  if (ids) return { ids };
  const offset = readCount(params, 'offset', MAX_OFFSET) ?? 0;
  return {
    query: (params.get('query') ?? '').slice(0, MAX_QUERY_LENGTH),
    offset,
    limit: Math.min(
      readCount(params, 'limit', MAX_PAGE_SIZE) ?? DEFAULT_LIMIT,
      MAX_OFFSET - offset,
    ),
    typos: readFlag(params, 'typos'),
    filter: readJson(params, 'filter', (filter: Filter) => checkFilter(filter, 'The filter')),
    groupBy: params.get('groupBy') ?? undefined,
    near: readJson(params, 'near', (near: Position | null) =>
      near === null ? undefined : toPosition(near),
    ),
    prefer: readJson(params, 'prefer', (prefer: Filter) => checkFilter(prefer, 'prefer')),
    pinned: readJson(params, 'pinned', (pinned: Id[]) => checkIds(pinned, 'pinned ids')),
  };
}

function readCount(params: URLSearchParams, name: string, most: number): number | undefined {
  const text = params.get(name);
  if (text === null) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
  throw new Refusal(`The ${name} is ${show(text)}. Pass a whole number from 0 to ${most}.`);
}

function readFlag(params: URLSearchParams, name: string): boolean | undefined {
  const text = params.get(name);
  if (text === null) return undefined;
  if (text === 'true' || text === 'false') return text === 'true';
  throw new Refusal(`${name} is ${show(text)}. Pass true or false.`);
}

function readJson<Given, Value>(
  params: URLSearchParams,
  name: string,
  check: (given: Given) => Value,
) {
  const text = params.get(name);
  if (text === null) return undefined;
  try {
    return check(JSON.parse(text));
  } catch (error) {
    if (error instanceof IncipitError) throw new Refusal(error.message);
    if (!(error instanceof SyntaxError)) throw error;
    throw new Refusal(`Could not read the ${name} ${show(text)}. Pass JSON.`);
  }
}

function checkIds(ids: Id[], name: string): Id[] {
  if (toIds(ids, name).length <= MAX_PAGE_SIZE) return ids;
  throw new Refusal(`There are ${ids.length} ${name}. Pass ${MAX_PAGE_SIZE} at most.`);
}

function checkFilter(filter: Filter, name: string): Filter {
  const { length } = conditionsOf(filter, name).flatMap(({ texts, not }) => texts ?? not ?? []);
  if (length <= MAX_FILTER_VALUES) return filter;
  throw new Refusal(`${name} has ${length} values. Pass ${MAX_FILTER_VALUES} at most.`);
}
