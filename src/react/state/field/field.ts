import type { Hit, Id } from '../../../core/types.js';
import type { AutocompleteOptions } from '../../types.js';
import type { PastedName } from '../resolve/paste.js';
import { RecentChoices } from '../recent/recent-choices.js';
import { hasId, queryOf } from '../search/answer-pages.js';
import { ListSearch } from '../search/list-search.js';
import { presetRowsFor } from '../search/preset-rows.js';
import { Store } from '../store.js';
import { ValueAndText } from '../value/value-and-text.js';
import {
  INITIAL_STATE,
  transition,
  type FieldEvent,
  type FieldState,
  type Highlight,
} from './field-state.js';
import { autoHighlights, viewOf } from './field-view.js';

/** The state machine of a field, with its value and its search. Only `send` changes the state. */
export class Field<T> extends Store<FieldState> {
  readonly valueAndText: ValueAndText<T>;
  readonly listSearch = new ListSearch<T>();
  readonly activeSource = this.listSearch.activeSource;
  readonly latestSearch = this.listSearch.latestSearch;
  readonly recent = new RecentChoices(this.listSearch);
  /** Set by `FormLink`: whether text that matches no row blocks the form's submit. */
  formNeedsRow = () => false;
  /** The id of a value that is too far down the list to scroll to, and so is pinned to the top. */
  protected pinnedValueId?: Id;

  constructor(public options: AutocompleteOptions<T>) {
    super(INITIAL_STATE);
    this.valueAndText = new ValueAndText(options);
  }

  get view() {
    return this.viewWith(this.state.highlight);
  }

  get isLocked() {
    return !!(this.options.disabled || this.options.readOnly);
  }

  /** Whether the input shows the label of a single value, unedited. */
  get showsValue() {
    const { text, label } = this.valueAndText.current;
    return label !== '' && text === label;
  }

  /**
   * The text to search for. While the input shows a value, it is blank for `browsing`, and
   * otherwise the row's label, whatever `getValueLabel` shows.
   */
  get query() {
    const { text, values } = this.valueAndText.current;
    if (!this.showsValue) return text;
    if (this.browses) return '';
    return (this.state.textState.is === 'settled' && values[0].label) || text;
  }

  /** Whether the list is of all rows, or will be when it opens, as a select's is. */
  protected get browses() {
    const { list } = this.state;
    return list === 'browsing' || (list === 'closed' && this.options.mode === 'select');
  }

  viewWith(highlight: Highlight | undefined) {
    const { options, state, valueAndText, latestSearch } = this;
    return viewOf(options, { ...state, highlight }, valueAndText.current, latestSearch.state);
  }

  send(event: FieldEvent) {
    const wasOpen = this.state.list !== 'closed';
    this.set(transition(this.state, event));
    const isOpen = this.state.list !== 'closed';
    if (isOpen !== wasOpen && isOpen !== this.options.open) this.options.onOpenChange?.(isOpen);
  }

  /** Searches for the text with the field's options. Returns whether the query is a new one. */
  search(text: string) {
    const { options } = this;
    if (text !== this.latestSearch.query?.text) {
      this.recent.syncFromStorage();
      this.pinnedValueId = undefined;
    }
    const query = this.queryFor(text);
    if (!this.latestSearch.search(query, options.debounceMs)) return false;
    this.send({
      type: 'newQuery',
      highlightsFirst: autoHighlights(options) && text.trim() !== '',
    });
    return true;
  }

  /**
   * Splits names into the rows that can become chips, and the rest: no row, or over `maxSelected`.
   */
  splitByRoom(names: PastedName<T>[]) {
    const found = names.flatMap(({ hit }) => hit ?? []);
    const overflow = this.valueAndText.overflowOf(found);
    const fits = (hit: Hit<T> | undefined) => !!hit && !overflow.includes(hit.id);
    return {
      hits: found.filter(fits),
      rest: names.filter(({ hit }) => !fits(hit)).map(({ name }) => name),
      overflows: overflow.length > 0,
    };
  }

  addChips(hits: Hit<T>[]) {
    for (const { label } of hits) this.send({ type: 'unskip', name: label });
    this.recent.remember(hits);
    this.valueAndText.add(hits);
  }

  /** A row that the caller has pinned is not a recent one, as removing it would change nothing. */
  isRecent(id: Id, pinned = this.options.pinned) {
    return hasId(this.recent.state.ids, id) && !hasId(pinned, id);
  }

  private queryFor(text: string) {
    const { options, pinned, recent } = this;
    const presetRows = presetRowsFor(text, options, recent.state.ids);
    if (!presetRows) return queryOf(text, { ...options, pinned });
    return { ...queryOf(text, { filter: options.filter }), presetRows };
  }

  /** The caller's pins, and the field's own. */
  get pinned() {
    const { pinnedValueId, options, recent } = this;
    if (pinnedValueId === undefined && recent.state.ids.length === 0) return options.pinned;
    return [...new Set([pinnedValueId ?? [], options.pinned ?? [], recent.state.ids].flat())];
  }
}
