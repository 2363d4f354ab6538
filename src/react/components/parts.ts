import type { ReactNode } from 'react';
import type { Hit } from '../../core/types.js';
import type { UseAutocompleteResult } from '../hooks/use-autocomplete.js';
import type { Choice, RowState } from '../types.js';

type StyledElement =
  | 'root'
  | 'label'
  | 'control'
  | 'adornment'
  | 'input'
  | 'chip'
  | 'button'
  | 'description'
  | 'error'
  | 'popup'
  | 'header'
  | 'listbox'
  | 'heading'
  | 'option'
  | 'status'
  | 'footer';

/** Classes to add to those that the parts have. */
export type ClassNames = Partial<Record<StyledElement, string>>;

/** The props that are only about markup. */
export interface LookProps<T> {
  /** The visible label. Without one, give `aria-label` or `aria-labelledby`. */
  label?: ReactNode;
  /** A hint below the box. Screen readers read it as the input's description. */
  description?: ReactNode;
  /**
   * Your own complaint about the value, below the box and in the input's description. While there
   * is one, the input is `aria-invalid`. It does not stop a submit.
   * @example errorMessage={errors.city?.message}
   */
  errorMessage?: ReactNode;
  /** Goes at the start of the box, before the text or the chips: a flag or an icon. */
  startAdornment?: ReactNode;
  /** Stays above the rows, as column headings do. */
  header?: ReactNode;
  /** Stays at the bottom of the list, also when nothing matches. */
  footer?: ReactNode;
  /** The content of a row. */
  renderOption?: (hit: Hit<T>, state: RowState) => ReactNode;
  /** The content of a chip, beside its button. A value that was not given as a hit may lack its `item`. */
  renderChip?: (choice: Choice & Partial<Hit<T>>) => ReactNode;
  /** Classes to add to the parts. */
  classNames?: ClassNames;
}

export interface PartProps<T> extends LookProps<T> {
  combobox: UseAutocompleteResult<T>;
}

export const joinClasses = (...names: (string | undefined)[]) => names.filter(Boolean).join(' ');

/** For an attribute such as `aria-describedby`, which is left out if there are none. */
export const joinIds = (...ids: (string | false | undefined)[]) =>
  ids.filter(Boolean).join(' ') || undefined;

/** A label and what goes with it, as one line to read. */
export const joinTexts = (...texts: (string | undefined)[]) => texts.filter(Boolean).join(' · ');

/** Whether a prop has something to show. `touched && error` may be `false` or `''`. */
export const isGiven = (node: ReactNode) => !!node || node === 0;

export const isCutOff = (text: Element) => text.scrollWidth > text.clientWidth;

export function classOf(part: StyledElement, classNames: ClassNames | undefined) {
  return { className: joinClasses(`incipit-${part}`, classNames?.[part]) };
}
