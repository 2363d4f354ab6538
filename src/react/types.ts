import type { Column, Hit, Id, SearchOptions } from '../core/types.js';
import type { ReadOptions } from '../read/types.js';
import type { RequestOptions, AnySource } from '../client/types.js';
import type { Messages } from './messages.js';

/** Enough of a hit to show and submit it, before any list has loaded. */
export type Choice = Pick<Hit, 'id' | 'label' | 'detail'>;

interface OwnObject extends Pick<Hit, 'id' | 'label'> {
  /** An object of your own may use this name for something else. It is then not shown. */
  detail?: unknown;
}

type GivenValue = Choice | OwnObject | Id;

export interface ListOptions<T> {
  /** Strings or objects in memory. While it is `undefined`, the status is `loading`. */
  items?: readonly T[];
  /**
   * A file, a saved index or a split list, by its URL or as a `File`.
   * @example src="/cities.csv"
   */
  src?: string | URL | Blob;
  /** A shared client, or anything else that answers queries. It wins over `items` and `src`. */
  source?: AnySource<T>;
  /**
   * The columns of `items` or `src`, and how to read the file.
   * @example schema={{ id: 'code', label: 'name', detail: 'country', weight: 'population' }}
   */
  schema?: ReadOptions;
  /** Keeps the index of `src` in IndexedDB, for the next visit. */
  cache?: boolean;
  /** Headers and credentials for the URL in `src`. */
  request?: RequestOptions;
}

/** How the search stands. `partial` means that there are rows, and the list is still arriving. */
export type Status = 'loading' | 'error' | 'empty' | 'partial' | 'ready';

export interface SearchProps<T>
  extends ListOptions<T>, Omit<SearchOptions, 'offset' | 'limit' | 'groupBy'> {
  /**
   * Keys closer together than this make one query. The first never waits.
   * @default 30
   */
  debounceMs?: number;
}

interface CommonOptions<T> extends SearchProps<T> {
  /**
   * In a `select`, a click opens the list, the first match is highlighted, and typing never
   * changes the value.
   * @default 'search'
   */
  mode?: 'search' | 'select';
  /**
   * With `false` there is no Clear button, and a select whose text is emptied gets its value back.
   * @default true
   */
  clearable?: boolean;
  /** With `multiple`, the list, the text and the scroll position stay after a choice. */
  keepOpen?: boolean;
  /** While the field has no focus, further chips show only as their number, such as "+3". */
  maxChips?: number;
  /**
   * Ids of rows. A blank text then shows only these and the `recent` ones, in place of all rows.
   * @example suggested={['LON', 'PAR']}
   */
  suggested?: readonly Id[];
  /** A text with fewer characters asks the source nothing, and the list says why. */
  minQueryLength?: number;
  /** On a narrow touch screen, the open field fills the view down to the keyboard. */
  sheet?: boolean;
  /** Shows the rows in sections by this column, the best section first. */
  groupBy?: Column;
  /**
   * A key in `localStorage`, under which the field keeps the ids of its last five choices. Those
   * rows come first where they match, after any `pinned` ones. It needs `schema.id`.
   * @example recent="trip-destination"
   */
  recent?: string;
  /** Controls the text of the input. Choosing a row asks for its label, through `onInputChange`. */
  inputValue?: string;
  /** The text at first and after the form's reset, when `inputValue` is not given. */
  defaultInputValue?: string;
  /** Gets the text whenever it changes: by typing, by a choice or by Clear. */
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
  /**
   * Called once for each failure: of the list to load, of a search, or of the look-up of an id.
   * It gets the real error, also when `messages` shows visitors something else.
   */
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
  /** Controls whether the popup shows. Use it with `onOpenChange`. */
  open?: boolean;
  /** Called when the field wants to open or close its popup. */
  onOpenChange?: (open: boolean) => void;
  /** Opens the list when the input gets the focus, before anything is typed. */
  openOnFocus?: boolean;
  /** Gets the highlighted row, or `null` once there is none. */
  onHighlightChange?: (hit: Hit<T> | null) => void;
  /**
   * Such rows show, but cannot be highlighted or chosen.
   * @example isOptionDisabled={(hit) => hit.item.soldOut}
   */
  isOptionDisabled?: (hit: Hit<T>) => boolean;
  /**
   * Adds a last row that offers to create the text, when that is no row's label. In a select with
   * no match, Enter takes that row.
   */
  onCreate?: (text: string) => void;
  /**
   * In pixels, or `auto` for rows that wrap.
   * @default 40
   */
  rowHeight?: number | 'auto';
  /** The id of the input. */
  id?: string;
  /** The form needs a chosen row, and not just text, unless the field is `freeText`. */
  required?: boolean;
  /** The field cannot be used, and is not submitted. */
  disabled?: boolean;
  /** The value cannot be changed, but is submitted. */
  readOnly?: boolean;
  /**
   * Your own words for any of the messages, or a translation from `incipit/locales`.
   * @example messages={de}
   * @example messages={{ empty: 'No such city' }}
   */
  messages?: Partial<Messages>;
  /**
   * Formats numbers, as in `de-CH`. It translates nothing: `messages` does that.
   * @default that of `messages`, or else the browser's
   */
  locale?: string;
}

interface SingleValue<T> {
  /** With `true`, the value is an array of rows, shown as chips. */
  multiple?: false;
  /** Keeps text that names no row, and submits it in place of an id. */
  freeText?: boolean;
  /**
   * Controls the value: a hit, `{ id, label }`, an id, or `null` for none. An id is submitted at
   * once, and shows its label when the list is there.
   * @example value={city} onChange={setCity}
   */
  value?: GivenValue | null;
  /** The value at first and after the form's reset, when `value` is not given. */
  defaultValue?: GivenValue | null;
  /**
   * Gets the chosen row, or `null` when the value is cleared. Unless the field is a `select`, an
   * edit of the text clears it. It gets no event.
   * @example onChange={(hit) => setCityId(hit?.id ?? null)}
   */
  onChange?: (hit: Hit<T> | null) => void;
}

interface MultipleValues<Item> {
  /** The value is an array of rows, shown as chips. Choosing a row again takes it out. */
  multiple: true;
  /**
   * Controls the chips. Each is a hit, `{ id, label }` or an id.
   * @example value={cities} onChange={setCities}
   */
  value?: readonly (Hit<Item> | GivenValue)[];
  /** The chips at first and after the form's reset, when `value` is not given. */
  defaultValue?: readonly (Hit<Item> | GivenValue)[];
  /** Gets all the chosen rows, whenever a chip comes or goes. It gets no event. */
  onChange?: (hits: Hit<Item>[]) => void;
}

/** The options of `useAutocomplete`, which are also props of `<Autocomplete>`. */
export type AutocompleteOptions<T = unknown> = CommonOptions<T> &
  (
    | SingleValue<T>
    | (MultipleValues<T> & {
        /** With `true`, text that names no row becomes a chip too. */
        freeText?: false;
      })
    | (MultipleValues<T | string> & {
        /** Text that names no row becomes a chip, whose `id`, `label` and `item` are that text. */
        freeText: true;
      })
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
  /** Set when the row is one of the field's `recent` choices. */
  recent?: boolean;
  /** The text, on the row that offers to create it. That row has no `hit`. */
  creates?: string;
}

/** What `renderOption` is told of a row, beside its hit. */
export type RowState = Omit<Row, 'hit' | 'creates'>;

/** The mounted rows that have one value in the `groupBy` column. */
export interface Section<T = unknown> {
  /** For React's `key`. */
  key: string;
  /** Missing for rows in no section: without `groupBy`, or on their way. */
  label: string | undefined;
  /** Whether the section starts with the first of these rows, and not further up. */
  hasHeading: boolean;
  /** Its mounted rows, in order. */
  rows: Row<T>[];
}
