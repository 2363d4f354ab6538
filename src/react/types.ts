import type { Column, Hit, Id, SearchOptions } from '../core/types.js';
import type { ReadOptions } from '../read/types.js';
import type { RequestOptions, Source } from '../client/types.js';
import type { Messages } from './messages.js';

/** Enough of a hit to show and submit it, before any list has loaded. */
export type Choice = Pick<Hit, 'id' | 'label' | 'detail'>;

export interface ListOptions<T> {
  /** Strings or objects in memory. */
  items?: readonly T[];
  /** A file or a saved index, or its URL. */
  src?: string | URL | Blob;
  /** A shared client, or anything else that answers queries. It wins over `items` and `src`. */
  source?: Source<T>;
  /** The columns of `items` or `src`, and how to read the file. */
  schema?: ReadOptions;
  /** Keeps the index of `src` in IndexedDB, for the next visit. */
  cache?: boolean;
  /** Headers and credentials for the URL in `src`. */
  request?: RequestOptions;
}

export type Status = 'loading' | 'error' | 'empty' | 'partial' | 'ready';

export interface SearchProps<T>
  extends ListOptions<T>, Omit<SearchOptions, 'offset' | 'limit' | 'groupBy'> {
  /** Keys closer together than this make one query. The first never waits. Default: 30. */
  debounceMs?: number;
}

interface CommonOptions<T> extends SearchProps<T> {
  /** Shows the rows in sections by this column, the best section first. */
  groupBy?: Column;
  inputValue?: string;
  defaultInputValue?: string;
  onInputChange?: (text: string) => void;
  /**
   * The text of a chosen row, in the input or in its chip.
   * @default the label
   * @example getValueLabel={({ label, item }) => `${label} (${item.code})`}
   */
  getValueLabel?: (hit: Hit<T>) => string;
  /**
   * What the form submits for a chosen row. `value` and `defaultValue` still take ids.
   * @default the id
   * @example getFormValue={(hit) => hit.label}
   */
  getFormValue?: (hit: Hit<T>) => string;
  /** Called once for each failure: of the list to load, of a search, or of the look-up of an id. */
  onError?: (error: Error) => void;
  /**
   * With `multiple`, the most rows that a person can choose, paste or create. At the limit, the
   * other rows are disabled and the list says why. A longer `value` is shown as it is.
   * @default no limit
   */
  maxSelected?: number;
  /** Highlights the first row as one types, so that Enter chooses it. */
  autoHighlight?: boolean;
  /** Like `autoHighlight`, and shows the rest of that row's label in the input. */
  inlineComplete?: boolean;
  /** Shows the list at all times, in the flow of the page. */
  alwaysOpen?: boolean;
  /** Controls whether the popup shows. */
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  openOnFocus?: boolean;
  onHighlightChange?: (hit: Hit<T> | null) => void;
  /** Such rows show, but cannot be highlighted or chosen. */
  isOptionDisabled?: (hit: Hit<T>) => boolean;
  /** Adds a last row that offers to create the text, when that is no row's label. */
  onCreate?: (text: string) => void;
  /** In pixels, or `auto` for rows that wrap. Default: 40. */
  rowHeight?: number | 'auto';
  /** The id of the input. */
  id?: string;
  required?: boolean;
  disabled?: boolean;
  readOnly?: boolean;
  messages?: Partial<Messages>;
  /** Formats counts. The default is the browser's. */
  locale?: string;
}

interface SingleValue<T> {
  multiple?: false;
  /** Keeps text that names no row, and submits it in place of an id. */
  freeText?: boolean;
  value?: Choice | Id | null;
  defaultValue?: Choice | Id | null;
  onChange?: (hit: Hit<T> | null) => void;
}

interface MultipleValues<Item> {
  multiple: true;
  value?: readonly (Hit<Item> | Choice | Id)[];
  defaultValue?: readonly (Hit<Item> | Choice | Id)[];
  onChange?: (hits: Hit<Item>[]) => void;
}

export type AutocompleteOptions<T = unknown> = CommonOptions<T> &
  (
    | SingleValue<T>
    | (MultipleValues<T> & { freeText?: false })
    // Free text becomes a hit whose id, label and item are that text.
    | (MultipleValues<T | string> & { freeText: true })
  );

/** A row on screen. */
export interface Row<T = unknown> {
  /** The position among all matches, from 0. */
  index: number;
  /** Missing while the row's page is on its way. */
  hit: Hit<T> | undefined;
  /** Whether the row is highlighted. */
  active: boolean;
  /** Whether the row is the value, or one of the values. */
  selected: boolean;
  /** Set when the row cannot be chosen: by `isOptionDisabled`, or because of `maxSelected`. */
  disabled?: boolean;
  /** The text, on the row that offers to create it. That row has no `hit`. */
  creates?: string;
}

export type RowState = Omit<Row, 'hit' | 'creates'>;

/** The mounted rows that have one value in the `groupBy` column. */
export interface Section<T = unknown> {
  key: string;
  /** Missing for rows in no section: without `groupBy`, or on their way. */
  label: string | undefined;
  /** Whether the section starts with the first of these rows, and not further up. */
  hasHeading: boolean;
  rows: Row<T>[];
}
