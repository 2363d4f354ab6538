// An export may be an array of a few notes about itself, with its tables among them:
// `[{ "version": 5 }, { "name": "towns", "data": […] }]`, or `[{ "page": 1 }, […]]`.
import { hasColumn, isObject, type Fields } from '../../../core/rows/path.js';
import { share } from '../../guess/values.js';
import { meaningOf } from '../../guess/vocabulary.js';

/** A longer array is the list itself. */
export const MAX_WRAPPER_PARTS = 200;
const TABLE_KEY = /^(data|rows|records|items|results?|entries|values|features)$/i;

export interface WrappedTable {
  name: string;
  records: Fields[];
}

/** The table that a part of such an array is or holds. `at` is its place in the array. */
export function tableIn(part: unknown, at: number): WrappedTable | undefined {
  if (areRecords(part)) return { name: String(at + 1), records: part };
  if (!isObject(part)) return undefined;
  const key = Object.keys(part).find((each) => TABLE_KEY.test(each) && areRecords(part[each]));
  if (key === undefined) return undefined;
  return { name: typeof part.name === 'string' ? part.name : key, records: part[key] as Fields[] };
}

/** A list of records starts with one that has a name, or is like the rest. A wrapper does not. */
export function tablesIn(parts: unknown[]): (WrappedTable & { at: number })[] {
  const [first] = parts;
  if (!isObject(first) || Object.keys(first).some(isNameKey)) return [];
  const tables = parts.flatMap((part, at) => {
    const table = tableIn(part, at);
    return table ? [{ ...table, at }] : [];
  });
  const isLikeFirst = (part: unknown) =>
    isObject(part) && share(Object.keys(first), (key) => key in part) > 0.5;
  return parts.slice(1).some(isLikeFirst) ? [] : tables;
}

/** Whether the columns that the options name are those of the table, and not of the wrapper. */
export function hasColumns({ records }: WrappedTable, columns: string[]): boolean {
  const [first] = records;
  const keys = Object.keys(first).map((key) => key.toLowerCase());
  return columns.every((name) => keys.includes(name.toLowerCase()) || hasColumn(first, name));
}

function isNameKey(key: string): boolean {
  return meaningOf(key) === 'name' || meaningOf(key) === 'title';
}

function areRecords(value: unknown): value is Fields[] {
  return Array.isArray(value) && isObject(value[0]) && Object.keys(value[0]).length > 0;
}
