// What an array can answer before it has an index. Each answer is the index's own, or there is none:
// whatever is unusual is left to the index, which also words the errors.
import { hasOption, type SearchRequest } from './request.js';
import { guessLabel } from './rows/guess-label.js';
import { hasFields, valueAt } from './rows/path.js';
import { rankOfWeight, toWeight } from './rows/weight.js';
import { SEARCH_OPTIONS, type OptionName } from './search-options.js';
import { labelKey } from './text/label-key.js';
import type { Column, Hit, Id, Page, Schema } from './types.js';

/** No more rows are read in search of an id, so that it takes only a few milliseconds. */
const MAX_ROWS_READ = 50_000;
/** A request with any other option is left to the index. */
const HANDLED_OPTIONS: OptionName[] = ['offset', 'limit', 'typos', 'pinned'];

type Items<T> = readonly T[];

interface Roles extends Pick<Schema, 'label' | 'id' | 'order'> {
  detail?: Schema['detail'] | null;
  weight?: Column | null;
}

const cellOf = (item: unknown, column: Column) =>
  hasFields(item) ? valueAt(item, String(column)) : undefined;

const isPlain = (cell: unknown): cell is Id => typeof cell === 'string' || Number.isFinite(cell);

/** As `Row` joins cells. It takes any control character for a blank. */
const join = (cells: unknown[], separator: string) =>
  cells
    // oxlint-disable-next-line no-control-regex
    .map((cell) => String(cell ?? '').replace(/^[\0- ]+|(?<![\0- ])[\0- ]+$/g, ''))
    .filter(Boolean)
    .join(separator);

/** A row's label is empty if it has none. */
function readRow<T>(items: Items<T>, position: number, schema: Roles): Hit<T> | undefined {
  const item = items[position];
  const isObject = hasFields(item);
  const columns = schema.label ?? (isObject ? guessLabel(items.find(hasFields)!) : '');
  const names = [columns ?? []]
    .flat()
    .map((column, i) => (isObject || i > 0 ? cellOf(item, column) : item));
  const details = [schema.detail ?? []].flat().flatMap((column) => cellOf(item, column));
  if (![...names, ...details].every((cell) => cell == null || isPlain(cell))) return undefined;

  const label = names.length === 1 ? String(names[0] ?? '') : join(names, ' ');
  const id = schema.id === undefined ? position : cellOf(item, schema.id);
  if (!isPlain(id) || id === '') return undefined;
  const hit: Hit<T> = { id, label, ranges: [], item: isObject ? item : (label as T) };
  const detail = join(details, ', ');
  return detail ? { ...hit, detail: { label: detail, ranges: [] } } : hit;
}

/** The positions of the ids that have been read so far, for each array. */
const idsRead = new WeakMap<
  object,
  { column: Column; count: number; positions: Map<string, number> }
>();

function positionOf(items: Items<unknown>, column: Column, id: string) {
  let read = idsRead.get(items);
  if (read?.column !== column)
    idsRead.set(items, (read = { column, count: 0, positions: new Map() }));
  const end = Math.min(items.length, MAX_ROWS_READ);
  for (; read.count < end && !read.positions.has(id); read.count++) {
    const cell = cellOf(items[read.count], column);
    if (isPlain(cell)) read.positions.set(String(cell), read.count);
  }
  return read.positions.get(id) ?? -1;
}

/** The row that the index's `get` will give for an id, if that is easy to tell. */
export function findRow<T>(items: Items<T>, schema: Roles, id: Id): Hit<T> | undefined {
  const position = schema.id === undefined ? Number(id) : positionOf(items, schema.id, String(id));
  const hit = readRow(items, position, schema);
  // The array may have been changed in place since its ids were read.
  return hit && String(hit.id) === String(id) && labelKey(hit.label) ? hit : undefined;
}

/** All rows in rank order: by weight, then by folded label, then as they came. */
export function rankRows<T>(items: Items<T>, schema: Roles): Hit<T>[] | undefined {
  const rows = [];
  for (let position = 0; position < items.length; position++) {
    const hit = readRow(items, position, schema);
    const weight = toWeight(schema.weight == null ? null : cellOf(items[position], schema.weight));
    if (!hit || weight === undefined) return undefined;
    const key = labelKey(hit.label);
    if (key) rows.push({ hit, rank: rankOfWeight(weight), key: schema.order ? '' : key });
  }
  const compare = <Value>(a: Value, b: Value) => Number(a > b) - Number(a < b);
  rows.sort((a, b) => compare(b.rank, a.rank) || compare(a.key, b.key));
  const hits = rows.map(({ hit }) => hit);
  const hasUniqueIds = new Set(hits.map(({ id }) => String(id))).size === hits.length;
  return hasUniqueIds && hits.length > 0 ? hits : undefined;
}

/** Whether a request is for all rows, in rank order after any pinned ones. */
export function listsAll(request: SearchRequest): boolean {
  const others = SEARCH_OPTIONS.filter(({ name }) => !HANDLED_OPTIONS.includes(name));
  return !request.text && !others.some((option) => hasOption(request, option));
}

export function pageOf<T>(ranked: Hit<T>[], { pinned, offset, limit }: SearchRequest): Page<T> {
  const first = pinned.flatMap((id) => ranked.find((hit) => String(hit.id) === String(id)) ?? []);
  const hits = [...new Set([...first, ...ranked])].slice(offset, offset + limit);
  return { total: ranked.length, hits };
}
