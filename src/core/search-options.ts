// Each search option is described here once. The checked request, the HTTP parameters and the
// handler's guard of hidden columns are all derived from this table.
import { checkColumn, checkCount, toIds } from './arguments.js';
import { conditionsOf } from './conditions.js';
import { unknownColumn } from './errors.js';
import { toPosition, type Position } from './location.js';
import type { Column, Filter, Id, SearchOptions } from './types.js';

export const DEFAULT_LIMIT = 20;

export type OptionName = keyof SearchOptions;

/** The types of value that an option can have. */
interface OptionValues {
  count: number;
  flag: boolean;
  ids: readonly Id[];
  filter: Filter;
  column: Column;
  position: Position;
}
export type OptionType = keyof OptionValues;

/** The entry of `OptionValues` that is exactly this type, so that no filter can pass for a flag. */
type TypeOf<Value> = {
  [Type in OptionType]: [Value, OptionValues[Type]] extends [OptionValues[Type], Value]
    ? Type
    : never;
}[OptionType];

interface Description<Name extends OptionName> {
  name: Name;
  /** Decides which columns the option uses, and how the handler reads it. */
  type: TypeOf<NonNullable<SearchOptions[Name]>>;
  /** Returns plain data, or the default. It throws if the value is wrong. */
  check(given: SearchOptions[Name]): unknown;
  /** Where a `SearchRequest` has the result of `check`. */
  field: string;
  /** Whether all it does is change the order of the matches. */
  onlyReorders: boolean;
  /** Whether that order is meant for one person. */
  isPersonal: boolean;
}

const DESCRIPTIONS = {
  offset: {
    name: 'offset',
    type: 'count',
    check: (offset = 0) => toCount('offset', offset),
    field: 'offset',
    onlyReorders: false,
    isPersonal: false,
  },
  limit: {
    name: 'limit',
    type: 'count',
    check: (limit = DEFAULT_LIMIT) => (limit === Infinity ? limit : toCount('limit', limit)),
    field: 'limit',
    onlyReorders: false,
    isPersonal: false,
  },
  typos: {
    name: 'typos',
    type: 'flag',
    check: (typos = true) => Boolean(typos),
    field: 'typos',
    onlyReorders: false,
    isPersonal: false,
  },
  groupBy: {
    name: 'groupBy',
    type: 'column',
    check: (column) => (column == null ? undefined : toColumnName('groupBy', column)),
    field: 'groupBy',
    onlyReorders: true,
    isPersonal: false,
  },
  filter: {
    name: 'filter',
    type: 'filter',
    check: (filter) => conditionsOf(filter),
    field: 'conditions',
    onlyReorders: false,
    isPersonal: false,
  },
  near: {
    name: 'near',
    type: 'position',
    check: (near) => (near == null ? undefined : toPosition(near)),
    field: 'near',
    onlyReorders: true,
    isPersonal: true,
  },
  prefer: {
    name: 'prefer',
    type: 'filter',
    check: (prefer) => conditionsOf(prefer, 'prefer'),
    // A row must meet all of these conditions. Where there are none, no row is preferred.
    field: 'preferred',
    onlyReorders: true,
    isPersonal: true,
  },
  pinned: {
    name: 'pinned',
    type: 'ids',
    check: (ids) => (ids == null ? [] : toIds(ids, 'pinned ids')),
    field: 'pinned',
    onlyReorders: true,
    isPersonal: true,
  },
} as const satisfies { [Name in OptionName]: Description<Name> };

export type SearchOption = (typeof DESCRIPTIONS)[OptionName];

/** In the order in which they are checked. */
export const SEARCH_OPTIONS: readonly SearchOption[] = /* @__PURE__ */ Object.values(DESCRIPTIONS);

/** Stands for the two columns of the schema's `location`. */
export const LOCATION = null;

/** The columns that a value of each type uses. The types that never use one have no function. */
const COLUMNS_USED = {
  count: undefined,
  flag: undefined,
  ids: undefined,
  filter: (filter) => Object.keys(filter),
  column: (column) => [String(column)],
  position: () => [LOCATION],
} satisfies {
  [Type in OptionType]: ((value: OptionValues[Type]) => (string | typeof LOCATION)[]) | undefined;
};

export function optionsOfType<Type extends OptionType>(type: Type) {
  return SEARCH_OPTIONS.filter(
    (option): option is Extract<SearchOption, { type: Type }> => option.type === type,
  );
}

/** The search options that are set in a larger object, such as a field's props. */
export function pickSearchOptions(from: SearchOptions): SearchOptions {
  const set = SEARCH_OPTIONS.filter(({ name }) => from[name] !== undefined);
  return Object.fromEntries(set.map(({ name }) => [name, from[name]]));
}

/** The options that are set, of those whose type uses columns. */
export function optionsUsingColumns(options: SearchOptions): SearchOption[] {
  return SEARCH_OPTIONS.filter(({ name, type }) => COLUMNS_USED[type] && options[name] != null);
}

/** Every column that the options use, with the option that uses it. */
export function columnUses(options: SearchOptions) {
  const set = optionsUsingColumns(options);
  return Object.entries(COLUMNS_USED).flatMap(([type, columnsOf]) =>
    set
      .filter((option) => option.type === type)
      .flatMap(({ name }) =>
        columnsOf!(options[name] as never).map((column) => ({ name, column })),
      ),
  );
}

/** The distinct columns of all filters among the options, even those with no value yet. */
export function filterColumns(options: SearchOptions): string[] {
  const columns = optionsOfType('filter').flatMap(({ name }) => Object.keys(options[name] ?? {}));
  return [...new Set(columns)];
}

/** For a column that one of the options names, and that the list does not have. */
export function unknownOptionColumn(column: string, known: readonly unknown[]) {
  const names = [...optionsOfType('filter'), ...optionsOfType('column')].map(({ name }) => name);
  return unknownColumn(`the ${names.slice(0, -1).join(', ')} or ${names.at(-1)}`, column, known);
}

function toCount(name: string, count: number): number {
  checkCount(name, count);
  return count;
}

function toColumnName(name: string, column: Column): string {
  checkColumn(name, column);
  return String(column);
}
