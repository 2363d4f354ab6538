import type { ReactNode } from 'react';
import type { Hit } from '../../core/types.js';
import type { useAutocomplete } from '../hooks/use-autocomplete.js';
import type { Choice, RowState } from '../types.js';

type StyledElement =
  | 'root'
  | 'label'
  | 'control'
  | 'input'
  | 'chip'
  | 'button'
  | 'popup'
  | 'header'
  | 'listbox'
  | 'heading'
  | 'option'
  | 'status';

/** Classes to add to those that the parts have. */
export type ClassNames = Partial<Record<StyledElement, string>>;

/** The props that are only about markup. */
export interface LookProps<T> {
  /** Without one, give `aria-label` or `aria-labelledby`. */
  label?: ReactNode;
  /** Stays above the rows, as column headings do. */
  header?: ReactNode;
  /** The content of a row. */
  renderOption?: (hit: Hit<T>, state: RowState) => ReactNode;
  /** The content of a chip, beside its button. A value that was not given as a hit may lack its `item`. */
  renderChip?: (choice: Choice & Partial<Hit<T>>) => ReactNode;
  classNames?: ClassNames;
}

export interface PartProps<T> extends LookProps<T> {
  box: ReturnType<typeof useAutocomplete<T>>;
}

export const joinClasses = (...names: (string | undefined)[]) => names.filter(Boolean).join(' ');

/** A label and what goes with it, as one line to read. */
export const joinTexts = (...texts: (string | undefined)[]) => texts.filter(Boolean).join(' · ');

export const isCutOff = (text: Element) => text.scrollWidth > text.clientWidth;

export function classOf(part: StyledElement, classNames: ClassNames | undefined) {
  return { className: joinClasses(`incipit-${part}`, classNames?.[part]) };
}
