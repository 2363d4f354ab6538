// A search as every layer passes it on, with its options checked and their defaults filled in.
import { checkOptions, checkText } from './arguments.js';
import { MAX_QUERY_LENGTH } from './limits.js';
import { optionsOfType, SEARCH_OPTIONS, type SearchOption } from './search-options.js';
import type { SearchOptions } from './types.js';

type CheckedOptions = { [Option in SearchOption as Option['field']]: ReturnType<Option['check']> };

/** Checked, complete and plain data, so it can cross to a worker or serve as a key. */
export interface SearchRequest extends CheckedOptions {
  /** Trimmed, and cut to the longest that is searched. */
  text: string;
}

export function clipQuery(query: string): string {
  return query.trim().slice(0, MAX_QUERY_LENGTH);
}

export function toRequest(query: string, options: SearchOptions = {}): SearchRequest {
  checkText('query', query);
  checkOptions(options);
  const request: Partial<Record<keyof SearchRequest, unknown>> = { text: clipQuery(query) };
  for (const { name, check, field } of SEARCH_OPTIONS) {
    request[field] = check(options[name] as never);
  }
  return request as SearchRequest;
}

/** An option that was left out is `undefined` or an empty list, unless it has a default. */
export function hasOption(request: SearchRequest, { field }: SearchOption): boolean {
  const value = request[field];
  return Array.isArray(value) ? value.length > 0 : value !== undefined;
}

/** The columns that a request names. `near` reads the schema's `location` besides. */
export function columnsOf(request: SearchRequest): string[] {
  const conditions = optionsOfType('filter').flatMap(({ field }) => request[field]);
  const columns = optionsOfType('column').flatMap(({ field }) => request[field] ?? []);
  return [...conditions.map(({ column }) => column), ...columns];
}

/** Whether the order depends on who is asking, so that no stored first page is the answer. */
export function isPersonal(request: SearchRequest): boolean {
  return SEARCH_OPTIONS.some((option) => option.isPersonal && hasOption(request, option));
}

export function withoutTypos(request: SearchRequest): SearchRequest {
  return { ...request, typos: false };
}
