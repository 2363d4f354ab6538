// Parses and caps the parameters that `createHttpSource` writes.
import { toIds } from '../../core/arguments.js';
import { conditionsOf } from '../../core/conditions.js';
import { IncipitError, show } from '../../core/errors.js';
import { MAX_QUERY_LENGTH } from '../../core/limits.js';
import { AXES, toPosition, type Position } from '../../core/location.js';
import { isObject } from '../../core/rows/path.js';
import { DEFAULT_LIMIT, SEARCH_OPTIONS, type SearchOption } from '../../core/search-options.js';
import type { Filter, Id, SearchOptions } from '../../core/types.js';
import { HttpError } from './http-error.js';

/** Rows past this one are not served. */
export const MAX_OFFSET = 1_000_000;
const MAX_PAGE_SIZE = 100;
const MAX_COUNTS = { offset: MAX_OFFSET, limit: MAX_PAGE_SIZE };
const MAX_VALUES = 1000;

export interface ParsedSearch extends SearchOptions {
  query: string;
  limit: number;
}

export function parseParameters(params: URLSearchParams): ParsedSearch | { ids: Id[] } {
  const ids = readJson(params, 'ids') as Id[] | undefined;
  if (ids !== undefined) return { ids: refuseIfInvalid(() => checkIds(ids, 'ids', MAX_PAGE_SIZE)) };

  const options: SearchOptions = Object.fromEntries(
    SEARCH_OPTIONS.map((option) => [
      option.name,
      refuseIfInvalid(() => readOption(params, option)),
    ]),
  );
  const { offset = 0, limit = DEFAULT_LIMIT } = options;
  const query = (params.get('query') ?? '').slice(0, MAX_QUERY_LENGTH);
  return { query, ...options, offset, limit: Math.min(limit, MAX_OFFSET - offset) };
}

function readOption(params: URLSearchParams, option: SearchOption) {
  const { name, type, isPersonal } = option;
  const readValue = (hasShape: (given: unknown) => boolean) =>
    isPersonal ? readSharedName(params, name, hasShape) : readJson(params, name);

  switch (type) {
    case 'count':
      return readCount(params, name, MAX_COUNTS[name]);
    case 'flag':
      return readFlag(params, name);
    case 'column':
      return params.get(name) ?? undefined;
    case 'filter': {
      const filter = readValue(isObject) as Filter | undefined;
      return checkFilter(filter, name === 'filter' ? 'The filter' : name);
    }
    case 'position': {
      const position = readValue(isPosition) as Position | undefined;
      return position && toPosition(position);
    }
    case 'ids': {
      const ids = readValue(Array.isArray) as Id[] | undefined;
      return ids && checkIds(ids, `${name} ids`, MAX_VALUES);
    }
    default:
      return type satisfies never;
  }
}

function readCount(params: URLSearchParams, name: string, max: number): number | undefined {
  const text = params.get(name);
  if (text === null) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
  throw new HttpError(`The ${name} is ${show(text)}. Pass a whole number from 0 to ${max}.`);
}

function readFlag(params: URLSearchParams, name: string): boolean | undefined {
  const text = params.get(name);
  if (text === null) return undefined;
  if (text === 'true' || text === 'false') return text === 'true';
  throw new HttpError(`${name} is ${show(text)}. Pass true or false.`);
}

function readJson(params: URLSearchParams, name: string): unknown {
  const text = params.get(name);
  if (text === null) return undefined;
  const given = tryParse(text);
  if (given !== undefined) return given;
  throw new HttpError(`Could not read the ${name} ${show(text)}. Pass JSON.`);
}

/**
 * An app may have this name in its URL for its own use, as in `?near=oslo`. So a value counts only
 * if it has the shape that `createHttpSource` sends, which puts its own last.
 */
function readSharedName(
  params: URLSearchParams,
  name: string,
  hasShape: (given: unknown) => boolean,
): unknown {
  return params.getAll(name).map(tryParse).findLast(hasShape);
}

function tryParse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** The core's complaint about a value goes to the caller, as a 400. */
function refuseIfInvalid<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof IncipitError ? new HttpError(error.message) : error;
  }
}

function isPosition(given: unknown): boolean {
  return isObject(given) && AXES.some(({ key }) => key in given);
}

function checkIds(ids: Id[], name: string, max: number): Id[] {
  if (toIds(ids, name).length <= max) return ids;
  throw new HttpError(`There are ${ids.length} ${name}. Pass ${max} at most.`);
}

function checkFilter(filter: Filter | undefined, name: string): Filter | undefined {
  const { length } = conditionsOf(filter, name).flatMap(({ texts, not }) => texts ?? not ?? []);
  if (length <= MAX_VALUES) return filter;
  throw new HttpError(`${name} has ${length} values. Pass ${MAX_VALUES} at most.`);
}
