import type { Hit } from '../../core/types.js';
import { Store } from './store.js';
import type { AutocompleteOptions, Choice } from '../types.js';

interface ValueAndTextState {
  /** The value, unless the caller controls it. */
  chosen: readonly Choice[];
  /** Missing when the input shows the label of the value. */
  typed?: string;
  /** The last chip to come or go, to be announced. */
  change?: { kind: 'added' | 'removed'; label: string };
}

function toList(value: Choice | readonly Choice[] | null | undefined): readonly Choice[] {
  return value ? [value].flat() : [];
}

function labelOf(selected: readonly Choice[], multiple = false) {
  return multiple ? '' : (selected[0]?.label ?? '');
}

/** The value and the text: the caller's where they are controlled, else the field's own. */
export function readValueAndText<T>(
  options: AutocompleteOptions<T>,
  { chosen, typed }: ValueAndTextState,
) {
  const selected = options.value === undefined ? chosen : toList(options.value);
  const label = labelOf(selected, options.multiple);
  return { selected, label, text: options.inputValue ?? typed ?? label };
}

/** Changes the value and the text, and tells the caller. */
export class ValueAndText<T> extends Store<ValueAndTextState> {
  private options: AutocompleteOptions<T>;

  constructor(options: AutocompleteOptions<T>) {
    super({ chosen: toList(options.defaultValue), typed: options.defaultInputValue });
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

  update(options: AutocompleteOptions<T>) {
    const before = this.current.selected[0]?.id;
    this.options = options;
    if (options.value === undefined) return;
    const after = this.current.selected[0]?.id;
    if (!options.multiple && after !== undefined && after !== before)
      this.set({ typed: undefined });
    // Form libraries reset a value to undefined, which must not bring back an earlier choice.
    if (this.state.chosen.length > 0) this.set({ chosen: [] });
  }

  type(text: string) {
    this.setText(text, text);
    if (!this.options.multiple) this.setValue([]);
  }

  choose(hit: Hit<T | string>) {
    const { selected } = this.current;
    this.setText(this.options.multiple ? '' : hit.label);
    if (!this.options.multiple) this.setValue([hit]);
    else if (!this.has(hit)) {
      this.setValue([...selected, hit]);
      this.set({ change: { kind: 'added', label: hit.label } });
    }
  }

  has(choice: Choice) {
    return this.current.selected.some(({ id }) => id === choice.id);
  }

  remove(choice: Choice) {
    this.setValue(this.current.selected.filter(({ id }) => id !== choice.id));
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
    const { defaultValue, defaultInputValue: typed } = this.options;
    const chosen = toList(defaultValue);
    this.setText(typed ?? labelOf(chosen, this.options.multiple), typed);
    this.setValue(chosen);
  }

  private setText(text: string, typed?: string) {
    const changed = text !== this.current.text;
    this.set({ typed, change: undefined });
    if (changed) this.options.onInputChange?.(text);
  }

  private setValue(chosen: readonly Choice[]) {
    const { options } = this;
    const { selected } = this.current;
    // An id that is a position names another row once the list has changed.
    const isSame = ({ id, label }: Choice, i: number) =>
      id === selected[i].id && label === selected[i].label;
    if (chosen.length === selected.length && chosen.every(isSame)) return;
    if (options.value === undefined) this.set({ chosen });
    // Only a single default value can be less than a hit, and a reset hands it back as it came.
    const hits = [...chosen] as Hit<T>[];
    if (options.multiple) options.onChange?.(hits);
    else options.onChange?.(hits[0] ?? null);
  }
}
