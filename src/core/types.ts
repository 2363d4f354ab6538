/** A column by name, by a path such as `name.common` or, where rows have no names, by position. */
export type Column = string | number;

/**
 * What each column of a list is for.
 *
 * @example { label: 'name', detail: 'country', weight: 'population', id: 'id' }
 */
export interface Schema {
  /**
   * Shown and searched. Several columns are joined by a space.
   *
   * @default `label`, `name` or `title`, or else the first text field that is not `id`
   */
  label?: Column | readonly Column[];
  /** More columns to search, such as a code or a number. */
  search?: readonly Column[];
  /** Shown beside the label, joined by ", ". It narrows a match, but never makes one. */
  detail?: Column | readonly Column[];
  /** Other names of the same record: an array, or text with commas between the names. */
  aliases?: Column;
  /** Higher comes first; a missing weight comes last. */
  weight?: Column;
  /**
   * A unique string or number. Name one whenever ids are stored, since positions change with the list.
   *
   * @default the row's position in the input, from 0
   */
  id?: Column;
  /** The columns of each row's latitude and longitude, in degrees. `near` needs them. */
  location?: readonly [lat: Column, lon: Column];
  /** With `'input'`, rows that rank alike keep the input's order. Default: the alphabet's. */
  order?: 'input';
  /** Groups of words that stand for each other, on top of the built-in abbreviations: `[['mike', 'michael']]`. */
  synonyms?: readonly (readonly string[])[];
}

/** A row's id. `1` and `'1'` are the same id. */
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

/** One row of the results. */
export interface Hit<T = unknown> {
  /** The value of the schema's `id` column, or else the row's position in the input. */
  id: Id;
  /** The text of the schema's `label` columns. */
  label: string;
  /** The parts of `label` that matched. */
  ranges: Range[];
  /** Your own object or string. From a file, the row. */
  item: T;
  /** The other name that matched, when the label did not. */
  alias?: Pick<Hit, 'label' | 'ranges'>;
  /** The text of the schema's `detail` columns, unless they are empty. */
  detail?: Pick<Hit, 'label' | 'ranges'>;
  /** Set when the row is a fuzzy match: it would not match with `typos: false`. */
  typo?: boolean;
  /** For a fuzzy match in which nothing is misspelt: what found it, if one of these did. */
  matchedBy?: 'initials' | 'inside' | 'detail' | 'code';
}

/** One page of the results. */
export interface Page<T = unknown> {
  /** The number of matches, on all pages. It is exact, unless `partial` or `more` is set. */
  total: number;
  /** The rows of this page, best first. */
  hits: Hit<T>[];
  /** Set when the page comes from the part of a list that has arrived so far. */
  partial?: boolean;
  /** Set when there are more matches than `total`, the rows that can be paged through. */
  more?: boolean;
}

/** A page from a source that can only go on from where it was. */
export interface CursorPage<T = unknown> extends Pick<Page<T>, 'hits' | 'partial'> {
  /** What the request for the next page gets as its `cursor`. The last page has none. */
  cursor?: string | null;
  /** The number of matches, if it is known. */
  total?: number;
}

/** Which rows a search gives, and in what order. */
export interface SearchOptions {
  /**
   * How many rows to skip.
   *
   * @default 0
   */
  offset?: number;
  /**
   * The most rows to give.
   *
   * @default 20
   */
  limit?: number;
  /**
   * Whether to forgive typos, spacing and abbreviations.
   *
   * @default true
   */
  typos?: boolean;
  /** Keeps only the rows that meet it, such as `{ country: 'ES' }`. */
  filter?: Filter;
  /** Keeps rows with the same value in this column together, the best section first. */
  groupBy?: Column;
  /** Rows nearer to this place, in degrees, count as heavier. It needs `schema.location`. */
  near?: {
    /** Latitude, from -90 to 90. */
    lat: number;
    /** Longitude, from -180 to 180. */
    lon: number;
  };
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

/** Labels that start alike. */
export interface Group {
  /** The longest folded text that they all start with. */
  prefix: string;
  /** How many labels the group has. */
  count: number;
}

/** A list that answers at once, on this thread. `buildIndex`, `readIndex` and `loadIndex` make one. */
export interface PrefixIndex<T = unknown> {
  /** The number of records. */
  readonly size: number;
  /** The bytes that the index holds, without the caller's own objects. */
  readonly byteLength: number;
  /** One page of the rows that match, best first. A blank query lists every row. */
  search(query: string, options?: SearchOptions): Page<T>;
  /** The record with each id, or `undefined` where there is none. */
  get(ids: Iterable<Id>): (Hit<T> | undefined)[];
  /** The common beginnings of the labels that start with `prefix`, largest first. */
  groups(prefix: string, options?: GroupOptions): Group[];
  /**
   * Adds records. One with a known id replaces the old one, and keeps its position. A row with no
   * label is skipped, or is an error if it would replace one. A batch with a bad row changes nothing.
   */
  add(items: Iterable<T>): void;
  /** Removes records. Unknown ids are ignored. */
  remove(ids: Iterable<Id>): void;
  /** The whole index as one buffer, for `loadIndex`. */
  toBytes(): Uint8Array<ArrayBuffer>;
}
