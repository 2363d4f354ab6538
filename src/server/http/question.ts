// Reads and caps what a request asks for. `createHttpSource` writes these parameters.
import { toIds } from '../../core/arguments.js';
import { IncipitError, show } from '../../core/errors.js';
import { conditionsOf } from '../../core/conditions.js';
import { MAX_QUERY_LENGTH } from '../../core/limits.js';
import { AXES, toPosition } from '../../core/location.js';
import { DEFAULT_LIMIT } from '../../core/request.js';
import { isObject } from '../../core/rows/path.js';
import type { Filter, Id, SearchOptions } from '../../core/types.js';
import { Refusal } from './refusal.js';

/** Rows past this one are not served. */
export const MAX_OFFSET = 1_000_000;
const MAX_PAGE_SIZE = 100;
const MAX_VALUES = 1000;

export interface Search extends SearchOptions {
  query: string;
  limit: number;
  groupBy?: string;
}

export function readQuestion(params: URLSearchParams): Search | { ids: Id[] } {
  const ids = readJson(params, 'ids', (given: Id[]) => checkIds(given, 'ids', MAX_PAGE_SIZE));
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
    near: readOrder(params, 'near', isPosition, toPosition),
    prefer: readOrder(params, 'prefer', isObject, (prefer: Filter) =>
      checkFilter(prefer, 'prefer'),
    ),
    pinned: readOrder(params, 'pinned', Array.isArray, (pinned: Id[]) =>
      checkIds(pinned, 'pinned ids', MAX_VALUES),
    ),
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
  const given = parse(text);
  if (given === undefined)
    throw new Refusal(`Could not read the ${name} ${show(text)}. Pass JSON.`);
  return refuseIfBad(given as Given, check);
}

/**
 * An app may have these names in its URL for its own use, as in `?near=oslo`. So a value counts only
 * if it has the shape that `createHttpSource` sends, which puts its own last.
 */
function readOrder<Given, Value>(
  params: URLSearchParams,
  name: string,
  hasShape: (given: unknown) => boolean,
  check: (given: Given) => Value,
) {
  const given = params.getAll(name).map(parse).findLast(hasShape);
  return given === undefined ? undefined : refuseIfBad(given as Given, check);
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

function refuseIfBad<Given, Value>(given: Given, check: (given: Given) => Value): Value {
  try {
    return check(given);
  } catch (error) {
    throw error instanceof IncipitError ? new Refusal(error.message) : error;
  }
}

function isPosition(given: unknown): boolean {
  return isObject(given) && AXES.some(({ key }) => key in given);
}

function checkIds(ids: Id[], name: string, most: number): Id[] {
  if (toIds(ids, name).length <= most) return ids;
  throw new Refusal(`There are ${ids.length} ${name}. Pass ${most} at most.`);
}

function checkFilter(filter: Filter, name: string): Filter {
  const { length } = conditionsOf(filter, name).flatMap(({ texts, not }) => texts ?? not ?? []);
  if (length <= MAX_VALUES) return filter;
  throw new Refusal(`${name} has ${length} values. Pass ${MAX_VALUES} at most.`);
}
