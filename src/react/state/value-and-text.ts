import type { Hit, Id } from '../../core/types.js';
import type { AutocompleteOptions, Choice } from '../types.js';
import { Store } from './store.js';

interface ValueAndTextState {
  /** The value, unless the caller controls it. */
  chosen: readonly Choice[];
  /** The rows of values that are only ids; `undefined` for an id that the list does not have. */
  known: ReadonlyMap<string, Choice | undefined>;
  /** Missing when the input shows the label of the value. */
  typed?: string;
  /** The last chips to come or go, to be announced. */
  change?: { kind: 'added' | 'removed'; label: string };
}

/** The choices that stand for an id whose row is still to be found. */
const bare = new WeakSet<Choice>();

function bareChoice(id: Id, label = ''): Choice {
  const choice = { id, label, ranges: [] };
  bare.add(choice);
  return choice;
}

/** A form gives back "7" for the id 7. Free text "7" is another matter. */
export const isSameChoice = (a: Choice, b: Choice) =>
  a.id === b.id || ((bare.has(a) || bare.has(b)) && String(a.id) === String(b.id));

function toList(value: AutocompleteOptions['value']): readonly Choice[] {
  // A chip with no label is a bare one that the caller has copied and handed back.
  const toChoice = (one: Choice | Id) =>
    typeof one !== 'object'
      ? bareChoice(one)
      : !one.label && Array.isArray(value)
        ? bareChoice(one.id)
        : one;
  return [value ?? []]
    .flat()
    .filter((one) => one !== '')
    .map(toChoice);
}

/** The value and the text: the caller's where they are controlled, else the field's own. */
export function readValueAndText<T>(
  { value, multiple, inputValue }: AutocompleteOptions<T>,
  { chosen, known, typed }: ValueAndTextState,
) {
  const given = value === undefined ? chosen : toList(value);
  const values = given.map((one) => (bare.has(one) && known.get(String(one.id))) || one);
  const standIn = ({ id }: Choice) => (known.has(String(id)) ? String(id) : multiple ? '…' : '');
  const selected = values.map((one) => (bare.has(one) ? bareChoice(one.id, standIn(one)) : one));
  const label = multiple ? '' : (selected[0]?.label ?? '');
  return {
    given,
    values,
    selected: selected as readonly Choice[],
    label,
    text: inputValue ?? typed ?? label,
  };
}

/** Changes the value and the text, and tells the caller. */
export class ValueAndText<T> extends Store<ValueAndTextState> {
  private options: AutocompleteOptions<T>;

  constructor(options: AutocompleteOptions<T>) {
    super({
      chosen: toList(options.defaultValue),
      known: new Map(),
      typed: options.defaultInputValue,
    });
    this.options = options;
  }

  get current() {
    return readValueAndText(this.options, this.state);
  }

  /** Whether the input holds text that has not become a value. */
  get isEdited() {
    const { text, label } = this.current;
    return text !== label && text.trim() !== '';
  }

  /** The values that came without a label. */
  get bareIds() {
    return this.current.given.filter((one) => bare.has(one)).map(({ id }) => id);
  }

  update(options: AutocompleteOptions<T>) {
    const before = this.current.selected[0];
    this.options = options;
    if (options.value === undefined) return;
    const after = this.current.selected[0];
    if (!options.multiple && after && !(before && isSameChoice(after, before)))
      this.set({ typed: undefined });
    // Form libraries reset a value to undefined, which must not bring back an earlier choice.
    if (this.state.chosen.length > 0) this.set({ chosen: [] });
  }

  knows(id: Id) {
    return this.state.known.get(String(id)) !== undefined;
  }

  learn(ids: Id[], rows: readonly (Choice | undefined)[]) {
    const known = new Map(this.state.known);
    ids.forEach((id, i) => known.set(String(id), rows[i] ?? undefined));
    this.set({ known });
  }

  type(text: string) {
    this.setText(text, text);
    if (!this.options.multiple) this.setValue([]);
  }

  choose(hit: Hit<T | string>) {
    this.setText(this.options.multiple ? '' : hit.label);
    if (this.options.multiple) return this.add([hit]);
    // The caller may hand back only the id.
    this.learn([hit.id], [hit]);
    this.setValue([hit]);
  }

  /** Makes chips of the rows that are none yet. */
  add(hits: Hit<T | string>[]) {
    const fresh = hits.filter(
      (hit, i) => !this.has(hit) && hits.findIndex(({ id }) => id === hit.id) === i,
    );
    if (fresh.length === 0) return;
    this.learn(
      fresh.map(({ id }) => id),
      fresh,
    );
    this.setValue([...this.current.values, ...fresh]);
    this.set({ change: { kind: 'added', label: fresh.map(({ label }) => label).join(', ') } });
  }

  has(choice: Choice) {
    return this.current.selected.some((one) => isSameChoice(one, choice));
  }

  remove(choice: Choice) {
    this.setValue(this.current.values.filter((one) => !isSameChoice(one, choice)));
    this.set({ change: { kind: 'removed', label: choice.label } });
  }

  revert() {
    this.setText(this.current.label);
  }

  clear() {
    this.setText('');
    this.setValue([]);
  }

  reset() {
    const { defaultValue: value, defaultInputValue: typed } = this.options;
    const defaults = {
      ...this.options,
      value: value ?? null,
      inputValue: typed,
    } as AutocompleteOptions<T>;
    const { values, text } = readValueAndText(defaults, { ...this.state, typed });
    this.setText(text, typed);
    this.setValue(values);
  }

  private setText(text: string, typed?: string) {
    const changed = text !== this.current.text;
    this.set({ typed, change: undefined });
    if (changed) this.options.onInputChange?.(text);
  }

  private setValue(chosen: readonly Choice[]) {
    const { options } = this;
    const { values } = this.current;
    // An id that is a position names another row once the list has changed.
    const isSame = (one: Choice, i: number) =>
      isSameChoice(one, values[i]) && one.label === values[i].label;
    if (chosen.length === values.length && chosen.every(isSame)) return;
    if (options.value === undefined) this.set({ chosen });
    // A value that was given as less than a hit is handed back as it came.
    const hits = [...chosen] as Hit<T>[];
    if (options.multiple) options.onChange?.(hits);
    else options.onChange?.(hits[0] ?? null);
  }
}
