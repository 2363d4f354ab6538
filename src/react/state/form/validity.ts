import { english } from '../../messages.js';
import { needsChoice } from '../field/field-state.js';
import type { Field } from '../field/field.js';

/** Why the browser should refuse to submit a field that has text, or `''`. */
export function validationMessageOf<T>({ options, state, valueAndText }: Field<T>, text: string) {
  const { required, freeText, messages } = options;
  const { textState } = state;
  const lacksChoice = required && !freeText && valueAndText.current.values.length === 0;
  // While a decision waits, the browser must fire the submit, so that the field can hold it.
  if (!(lacksChoice || needsChoice(textState)) || text === '' || textState.is === 'deciding')
    return '';
  if (textState.is === 'failed') return (messages?.error ?? english.error)(textState.error);
  return messages?.required ?? english.required;
}
