import type { Hit, Id } from '../../../core/types.js';
import { findRow } from '../../../core/unindexed.js';
import type { AutocompleteOptions, Choice } from '../../types.js';
import { idOnlyChoice, isIdOnly, isFreeText, isRow, toChoices } from './choices.js';

export interface ValueAndTextState {
  /** The value, unless the caller controls it. */
  chosen: readonly Choice[];
  /**
   * Values passed to `onChange` that the caller has not yet accepted or refused, as during a
   * transition. The last one is shown instead of the `value` prop.
   */
  optimisticValues: readonly (readonly Choice[])[];
  /** The rows of values, by id. `undefined` means that the list does not have the id. */
  rowCache: ReadonlyMap<string, Choice | undefined>;
  /** Why such rows could not be looked up. */
  lookupError?: Error;
  /** Missing when the input shows the label of the value. */
  typed?: string;
  /** The chips that were last added or removed, to be announced. */
  change?: { kind: 'added' | 'removed'; label: string };
}

/** The detail beside a value. The caller's own text for it may have the detail in it already. */
export function shownDetail<T>(
  { label, detail }: Choice,
  { getValueLabel }: AutocompleteOptions<T>,
) {
  const text = detail?.label;
  return text && !(getValueLabel && label.includes(text)) ? text : undefined;
}

/** The row of an id as `items` has it, for a render that cannot wait for the look-up. */
export function rowInItems<T>({ source, items, schema }: AutocompleteOptions<T>, id: Id) {
  return !source && Array.isArray(items) ? findRow<T>(items, schema ?? {}, id) : undefined;
}

/** The value and the text: the caller's where they are controlled, else the field's own. */
export function readValueAndText<T>(
  options: AutocompleteOptions<T>,
  { chosen, optimisticValues, rowCache, lookupError, typed }: ValueAndTextState,
) {
  const { value, multiple, freeText, inputValue, getValueLabel, getFormValue } = options;
  const given = value === undefined ? chosen : (optimisticValues.at(-1) ?? toChoices(value));
  const cachedRowOf = ({ id }: Choice) => rowCache.get(String(id)) ?? rowInItems(options, id);
  const values = given.map((one) => (isIdOnly(one) && cachedRowOf(one)) || one);

  function rowOf(choice: Choice) {
    if (multiple && freeText && isFreeText(choice)) return undefined;
    return (isRow(choice) ? choice : cachedRowOf(choice)) as Hit<T> | undefined;
  }

  function toShown(choice: Choice): Choice {
    if (isIdOnly(choice)) {
      const isLookedUp = lookupError || rowCache.has(String(choice.id));
      return idOnlyChoice(choice.id, isLookedUp ? String(choice.id) : multiple ? '…' : '');
    }
    const row = rowOf(choice);
    if (row && getValueLabel) return { ...row, label: getValueLabel(row), ranges: [] } as Choice;
    const lacksDetail = row?.detail && !choice.detail && row.label === choice.label;
    return lacksDetail ? { ...choice, detail: row.detail } : choice;
  }

  function toFormValue(choice: Choice) {
    const row = getFormValue && rowOf(choice);
    return String(row ? getFormValue(row) : choice.id);
  }

  const selected: readonly Choice[] = values.map(toShown);
  const label = multiple ? '' : (selected[0]?.label ?? '');
  const text = inputValue ?? typed ?? label;
  const room = multiple ? Math.max(0, (options.maxSelected ?? Infinity) - values.length) : Infinity;
  const needsRow = (one: Choice) =>
    isIdOnly(one) || (!isRow(one) && (getValueLabel ?? getFormValue));
  return {
    /** The value as `onChange` hands it over. */
    values,
    /** The value as the field shows it. */
    selected,
    /** The text of a single value. */
    label,
    text,
    /** How many more chips `maxSelected` allows. */
    room,
    formValues: multiple || values.length > 0 ? values.map(toFormValue) : [freeText ? text : ''],
    idsToLookUp: given.filter(needsRow).map(({ id }) => id),
  };
}
