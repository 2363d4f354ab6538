// A value may be given as a row, as `{ id, label }` or as an id. Each becomes a `Choice`.
import type { Hit, Id } from '../../../core/types.js';
import type { AutocompleteOptions, Choice } from '../../types.js';

/** The choices that stand for an id whose row is still to be found. */
const idOnly = new WeakSet<Choice>();

export function idOnlyChoice(id: Id, label = ''): Choice {
  const choice = { id, label, ranges: [] };
  idOnly.add(choice);
  return choice;
}

export const isIdOnly = (choice: Choice) => idOnly.has(choice);

/** Whether the choice is a complete hit, and not just an id or `{ id, label }`. */
export const isRow = (choice: Choice): choice is Hit =>
  !isIdOnly(choice) && ('item' in choice || 'ranges' in choice);

export function freeTextHit(text: string): Hit<string> {
  const label = text.trim();
  return { id: label, label, ranges: [], item: label };
}

export const isFreeText = ({ id, label, item }: Choice & { item?: unknown }) =>
  id === label && item === label;

/** A form gives back "7" for the id 7, so those are equal. The free text "7" is not. */
export const isSameChoice = (a: Choice, b: Choice) =>
  a.id === b.id || ((isIdOnly(a) || isIdOnly(b)) && String(a.id) === String(b.id));

export const areSameChoices = (a: readonly Choice[], b: readonly Choice[]) =>
  a.length === b.length && a.every((one, i) => isSameChoice(one, b[i]));

export function toChoices(value: AutocompleteOptions['value']): readonly Choice[] {
  // A chip with no label is an id-only choice that the caller has copied and passed back.
  const toChoice = (one: Choice | Id) =>
    typeof one !== 'object'
      ? idOnlyChoice(one)
      : !one.label && Array.isArray(value)
        ? idOnlyChoice(one.id)
        : one;
  return ([value ?? []].flat() as (Choice | Id)[]).filter((one) => one !== '').map(toChoice);
}
