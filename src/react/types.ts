import type { Filter, Hit } from '../core/types.js';
import type { ReadOptions } from '../read/types.js';
import type { Source } from '../client/types.js';
import type { Messages } from './messages.js';

/** Enough of a hit to show and submit it, before any list has loaded. */
export type Choice = Pick<Hit, 'id' | 'label'>;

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
}

interface CommonOptions<T> extends ListOptions<T> {
  filter?: Filter;
  /** Default: true. */
  typos?: boolean;
  /** Keys closer together than this make one query. The first never waits. Default: 30. */
  debounceMs?: number;
  inputValue?: string;
  defaultInputValue?: string;
  onInputChange?: (text: string) => void;
  /** Highlights the first row as one types, so that Enter chooses it. */
  autoHighlight?: boolean;
  /** Like `autoHighlight`, and shows the rest of that row's label in the input. */
  inlineComplete?: boolean;
  /** Shows the list at all times, in the flow of the page. */
  alwaysOpen?: boolean;
  /** In pixels. Default: 40. */
  rowHeight?: number;
  /** The id of the input. */
  id?: string;
  required?: boolean;
  disabled?: boolean;
  messages?: Partial<Messages>;
  /** Formats counts. The default is the browser's. */
  locale?: string;
}

interface SingleValue<T> {
  multiple?: false;
  /** Keeps text that names no row, and submits it in place of an id. */
  freeText?: boolean;
  value?: Choice | null;
  defaultValue?: Choice | null;
  onChange?: (hit: Hit<T> | null) => void;
}

interface MultipleValues<Item> {
  multiple: true;
  value?: readonly Hit<Item>[];
  defaultValue?: readonly Hit<Item>[];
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
}
