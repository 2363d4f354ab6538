/** A column by name, by a path such as `name.common` or, where rows have no names, by position. */
export type Column = string | number;

export interface Schema {
  /** Shown and searched. Several columns are joined by a space. */
  label?: Column | readonly Column[];
  /** Also searched. */
  search?: readonly Column[];
  /** Shown beside the label, joined by ", ". It narrows a match, but never makes one. */
  detail?: Column | readonly Column[];
  /** Other names of the same record: an array, or text with commas between the names. */
  aliases?: Column;
  /** Higher comes first; a missing weight comes last. */
  weight?: Column;
  /** Unique. The default is the row's position in the input, from 0. */
  id?: Column;
  /** The columns of each row's latitude and longitude, in degrees. `near` needs them. */
  location?: readonly [lat: Column, lon: Column];
  /** With `'input'`, rows that rank alike keep the input's order. Default: the alphabet's. */
  order?: 'input';
  /** Groups of words that stand for each other, on top of the built-in abbreviations. */
  synonyms?: readonly (readonly string[])[];
}

export type Id = string | number;
export type Scalar = string | number | boolean | null;

/** All that is given must hold. A cell that is no number is in no range. */
export interface Comparison {
  /** The cell is none of these values. `not: null` asks for a cell that is not empty. */
  not?: Scalar | readonly Scalar[];
  /** Greater than. */
  gt?: number;
  /** At least. */
  gte?: number;
  /** Less than. */
  lt?: number;
  /** At most. */
  lte?: number;
}

/**
 * What each named column must hold: a value, one of several values, or a comparison. A cell that is
 * an array needs one member that fits, and none that `not` names.
 *
 * @example { country: ['ES', 'PT'], id: { not: 42 }, born: { gte: 1990 } }
 */
export type Filter = Record<string, Scalar | readonly Scalar[] | Comparison | undefined>;

/** UTF-16 offsets; `end` is exclusive. */
export type Range = [start: number, end: number];

export interface Hit<T = unknown> {
  id: Id;
  label: string;
  /** The parts of `label` that matched. */
  ranges: Range[];
  item: T;
  /** The other name that matched, when the label did not. */
  alias?: { label: string; ranges: Range[] };
  /** The text of the schema's `detail` columns, unless they are empty. */
  detail?: { label: string; ranges: Range[] };
  /** Set when the row is a fuzzy match: it would not match with `typos: false`. */
  typo?: boolean;
}

export interface Page<T = unknown> {
  /** The number of matches, on all pages. It is exact, unless `partial` or `more` is set. */
  total: number;
  hits: Hit<T>[];
  /** Set when the page comes from the part of a list that has arrived so far. */
  partial?: boolean;
  /** Set when there are more matches than `total`, the rows that can be paged through. */
  more?: boolean;
}

export interface SearchOptions {
  /** Default: 0. */
  offset?: number;
  /** Default: 20. */
  limit?: number;
  /** Default: true. */
  typos?: boolean;
  filter?: Filter;
  /** Keeps rows with the same value in this column together, the best section first. */
  groupBy?: Column;
  /** Rows nearer to this place, in degrees, count as heavier. It needs `schema.location`. */
  near?: { lat: number; lon: number };
  /** Rows that meet this filter count as 100 times as heavy. The others still match. */
  prefer?: Filter;
  /** The ids of rows that come first, in this order, where they match. */
  pinned?: readonly Id[];
}

export interface GroupOptions {
  /** Labels are grouped by this many first characters. Default: one more than the prefix has. */
  minLength?: number;
  /** Smaller groups are left out. Default: 2. */
  minSize?: number;
}

export interface Group {
  prefix: string;
  count: number;
}

export interface PrefixIndex<T = unknown> {
  /** The number of records. */
  readonly size: number;
  /** The bytes that the index holds, without the caller's own objects. */
  readonly byteLength: number;
  search(query: string, options?: SearchOptions): Page<T>;
  /** The record with each id, or `undefined` where there is none. */
  get(ids: Iterable<Id>): (Hit<T> | undefined)[];
  /** The common beginnings of the labels that start with `prefix`, largest first. */
  groups(prefix: string, options?: GroupOptions): Group[];
  /** Adds records, replacing those with the same id. A batch with a bad row changes nothing. */
  add(items: Iterable<T>): void;
  /** Removes records. Unknown ids are ignored. */
  remove(ids: Iterable<Id>): void;
  /** The whole index as one buffer, for `loadIndex`. */
  toBytes(): Uint8Array<ArrayBuffer>;
}
