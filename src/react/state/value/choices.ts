// A value comes as a row, as `{ id, label }` or as an id. Here each is a choice.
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

/** Whether the choice is all that a source gives of a row. */
export const isRow = (choice: Choice): choice is Hit =>
  !isIdOnly(choice) && ('item' in choice || 'ranges' in choice);

export function freeTextHit(text: string): Hit<string> {
  const label = text.trim();
  return { id: label, label, ranges: [], item: label };
}

export const isFreeText = ({ id, label, item }: Choice & { item?: unknown }) =>
  id === label && item === label;

/** A form gives back "7" for the id 7. Free text "7" is another matter. */
export const isSameChoice = (a: Choice, b: Choice) =>
  a.id === b.id || ((isIdOnly(a) || isIdOnly(b)) && String(a.id) === String(b.id));

export const areSameChoices = (a: readonly Choice[], b: readonly Choice[]) =>
  a.length === b.length && a.every((one, i) => isSameChoice(one, b[i]));

export function toChoices(value: AutocompleteOptions['value']): readonly Choice[] {
  // A chip with no label is a bare one that the caller has copied and handed back.
  const toChoice = (one: Choice | Id) =>
    typeof one !== 'object'
      ? idOnlyChoice(one)
      : !one.label && Array.isArray(value)
        ? idOnlyChoice(one.id)
        : one;
  return ([value ?? []].flat() as (Choice | Id)[]).filter((one) => one !== '').map(toChoice);
}
