import type { Hit, Id } from '../../../core/types.js';
import { withDetail } from '../../messages.js';
import type { AutocompleteOptions, Choice } from '../../types.js';
import { Store } from '../store.js';
import { areSameChoices, isSameChoice, toChoices } from './choices.js';
import { readValueAndText, rowInItems, shownDetail, type ValueAndTextState } from './read-value.js';

/** Changes the value and the text, and tells the caller. */
export class ValueAndText<T> extends Store<ValueAndTextState> {
  /** Set by `FormLink`, which must write a new value to the form before `onChange` runs. */
  aroundChange = (_isReset: boolean, notifyCaller: () => void) => notifyCaller();
  /** The single value that typing has dropped, and the text that it had. */
  private dropped?: { choice: Choice; text: string };
  /** Whether the user made the text, and not the caller. */
  private isTyped = false;

  constructor(private options: AutocompleteOptions<T>) {
    super({
      chosen: toChoices(options.defaultValue),
      optimisticValues: [],
      rowCache: new Map(),
      typed: options.defaultInputValue,
    });
  }

  get current() {
    return readValueAndText(this.options, this.state);
  }

  /** Whether the input holds text that has not become a value. */
  get isEdited() {
    const { text, label } = this.current;
    return text !== label && text.trim() !== '';
  }

  /** The text, if no value has come of it. */
  get unchosenText() {
    const { text, values } = this.current;
    const lacksValue = this.keepsValue || values.length === 0;
    return this.isEdited && lacksValue ? text.trim() : undefined;
  }

  /** Whether a select's text has been deleted, while its value is still there. */
  get isEmptied() {
    const { text, label } = this.current;
    return this.keepsValue && this.isTyped && text !== label && text.trim() === '';
  }

  /** Whether typing leaves the value alone. */
  get keepsValue() {
    return !!this.options.multiple || this.options.mode === 'select';
  }

  /** Whether `getFormValue` needs a row that has not been looked up yet. */
  get awaitsRows() {
    const isAwaited = (id: Id) =>
      !this.state.rowCache.has(String(id)) && !rowInItems(this.options, id);
    return !!this.options.getFormValue && this.current.idsToLookUp.some(isAwaited);
  }

  update(options: AutocompleteOptions<T>) {
    const { value, filter } = this.options;
    const before = value === undefined ? this.state.chosen : toChoices(value);
    this.options = options;
    if (JSON.stringify(filter) !== JSON.stringify(options.filter)) this.dropped = undefined;
    if (options.value === undefined)
      return this.dropOptimisticUpTo(this.state.optimisticValues.at(-1));

    const after = toChoices(options.value);
    if (!areSameChoices(before, after)) {
      const taken = this.state.optimisticValues.find((optimistic) =>
        areSameChoices(optimistic, after),
      );
      this.dropOptimisticUpTo(taken ?? this.state.optimisticValues.at(-1));
      if (!taken && !options.multiple && after.length > 0) {
        this.dropped = undefined;
        this.set({ typed: undefined });
      }
    }
    // Form libraries reset a value to undefined, which must not bring back an earlier choice.
    if (this.state.chosen.length > 0) this.set({ chosen: [] });
  }

  /** The caller has accepted or refused this optimistic value, and so all earlier ones too. */
  dropOptimisticUpTo(optimistic: readonly Choice[] | undefined) {
    const { optimisticValues } = this.state;
    const index = optimistic ? optimisticValues.indexOf(optimistic) : -1;
    if (index >= 0) this.set({ optimisticValues: optimisticValues.slice(index + 1) });
  }

  hasCachedRow(id: Id) {
    return this.state.rowCache.get(String(id)) !== undefined;
  }

  cacheRows(ids: Id[], rows: readonly (Choice | undefined)[]) {
    const rowCache = new Map(this.state.rowCache);
    ids.forEach((id, i) => rowCache.set(String(id), rows[i] ?? undefined));
    this.set({ rowCache });
  }

  setLookupError(lookupError: Error | undefined) {
    this.set({ lookupError });
  }

  /** Editing clears a single value. Typing its label again restores it. */
  type(text: string) {
    if (this.keepsValue) return this.setTextOnly(text);
    const { values, label } = this.current;
    if (values.length > 0 && label !== '') this.dropped = { choice: values[0], text: label };
    const { dropped } = this;
    const isBack = dropped?.text === text;
    this.setText(text, isBack ? undefined : text);
    this.setValue(isBack ? [dropped.choice] : []);
  }

  /** Changes the text alone. */
  setTextOnly(text: string) {
    this.setText(text, text);
    this.isTyped = true;
  }

  /** Makes these rows the value, and the text theirs. */
  replace(hits: Hit<T | string>[]) {
    this.dropped = undefined;
    this.cacheHits(hits);
    this.setText(this.read(hits).label);
    this.setValue(hits);
  }

  /** Makes a row the single value, and leaves the text as it was typed. */
  setValueKeepingText(hit: Hit<T>) {
    if (this.read([hit]).label === this.current.text) return this.replace([hit]);
    this.cacheHits([hit]);
    this.setValue([hit]);
  }

  /** The ids of the rows that would exceed `maxSelected`, if all were added in order. */
  overflowOf(hits: Hit<T | string>[]) {
    const overflow = this.notYetChosen(hits).slice(this.current.room);
    return overflow.map(({ id }) => id);
  }

  /** Adds the rows as chips, except those that are chips already. */
  add(hits: Hit<T | string>[]) {
    const { values } = this.current;
    const fresh = this.notYetChosen(hits);
    if (fresh.length === 0) return;
    this.cacheHits(fresh);
    this.announce('added', this.read(fresh).selected);
    this.setValue([...values, ...fresh]);
  }

  has(choice: Choice) {
    return this.current.selected.some((one) => isSameChoice(one, choice));
  }

  remove(choice: Choice) {
    const chip = this.current.selected.find((one) => isSameChoice(one, choice));
    this.announce('removed', [chip ?? choice]);
    this.setValue(this.current.values.filter((one) => !isSameChoice(one, choice)));
  }

  revert() {
    this.setText(this.current.label);
  }

  /** The user has left without choosing, so typing can no longer restore the dropped value. */
  leave(keepsText: boolean) {
    this.dropped = undefined;
    if (this.options.mode === 'select' && !this.options.multiple) this.leaveSelect();
    else if (!keepsText) this.revert();
  }

  reset() {
    const { defaultValue, defaultInputValue } = this.options;
    const { values, label } = this.read(toChoices(defaultValue));
    this.dropped = undefined;
    this.setText(defaultInputValue ?? label, defaultInputValue);
    this.setValue(values, true);
  }

  private leaveSelect() {
    const { clearable = true, freeText } = this.options;
    if (this.isEmptied && clearable) this.replace([]);
    else if (this.isEdited && freeText) this.setValue([]);
    else this.revert();
  }

  private notYetChosen(hits: Hit<T | string>[]) {
    const { values } = this.current;
    return hits.filter(
      (hit, i) =>
        !values.some((one) => isSameChoice(one, hit)) &&
        hits.findIndex(({ id }) => id === hit.id) === i,
    );
  }

  /** How the field would be with this value. */
  private read(chosen: readonly Choice[]) {
    return readValueAndText<T>({ ...this.options, value: undefined }, { ...this.state, chosen });
  }

  private announce(kind: 'added' | 'removed', chips: readonly Choice[]) {
    const names = chips.map((chip) => withDetail(chip.label, shownDetail(chip, this.options)));
    const hasDetails = chips.some(({ detail }) => detail);
    this.set({ change: { kind, label: names.join(hasDetails ? '; ' : ', ') } });
  }

  /** The caller may hand back only the ids. */
  private cacheHits(hits: Hit<T | string>[]) {
    const ids = hits.map(({ id }) => id);
    this.cacheRows(ids, hits);
  }

  private setText(text: string, typed?: string) {
    const changed = text !== this.current.text;
    this.isTyped = false;
    this.set({ typed, change: undefined });
    if (changed) this.options.onInputChange?.(text);
  }

  private setValue(chosen: readonly Choice[], isReset = false) {
    const { options, state } = this;
    const { values } = this.current;
    // An id that is a position names another row once the list has changed.
    const hasSameLabel = (one: Choice, i: number) => one.label === values[i].label;
    if (areSameChoices(chosen, values) && chosen.every(hasSameLabel)) return;
    this.set(
      options.value === undefined
        ? { chosen }
        : { optimisticValues: [...state.optimisticValues, chosen] },
    );
    // A value that was given as an id or `{ id, label }` is passed back with no `item`.
    const hits = [...chosen] as Hit<T>[];
    this.aroundChange(isReset, () => {
      if (options.multiple) options.onChange?.(hits);
      else options.onChange?.(hits[0] ?? null);
    });
  }
}
