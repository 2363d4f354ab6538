import { windowOf } from '../own-window.js';

interface Attributes {
  name?: string;
  form?: string;
  disabled?: boolean;
}

/** Makes the children of `parent` one hidden input for each value. */
export function writeInputs(parent: Element, values: string[], attributes: Attributes) {
  const { name = '', form, disabled = false } = attributes;
  while (parent.children.length > values.length) parent.lastElementChild!.remove();
  values.forEach((value, i) => {
    const input = (parent.children[i] ??
      parent.appendChild(parent.ownerDocument.createElement('input'))) as HTMLInputElement;
    const wanted = { type: 'hidden', name, value, form, disabled: disabled ? '' : undefined };
    for (const [attribute, text] of Object.entries(wanted)) {
      if (text === undefined) input.removeAttribute(attribute);
      else if (input.getAttribute(attribute) !== text) input.setAttribute(attribute, text);
    }
  });
}

/**
 * Sends the events of a native control. React makes no `onChange` of a hidden input's, so they come
 * from a `<select>` with the same values. It is disabled, and its name is a property and no
 * attribute, so the form neither submits it nor finds it by that name.
 */
export function dispatchFrom(
  select: HTMLSelectElement,
  name: string | undefined,
  values: string[],
  types: string[],
  relatedTarget?: EventTarget | null,
) {
  const { Event, FocusEvent, Option } = windowOf(select);
  Object.defineProperty(select, 'name', { value: name ?? '', configurable: true });
  select.replaceChildren(...values.map((value) => new Option('', value, true, true)));
  for (const type of types) {
    const Kind = type === 'focusout' ? FocusEvent : Event;
    select.dispatchEvent(new Kind(type, { bubbles: true, relatedTarget } as FocusEventInit));
  }
}

/** The same events from the visible input, where there is nothing else to send them. */
export function dispatchFromInput(input: HTMLInputElement) {
  const { Event, HTMLInputElement } = windowOf(input);
  const { value, selectionStart, selectionEnd } = input;
  // React makes an `onChange` only if the text differs from the last that it saw being set.
  input.value = `${value} `;
  Reflect.set(HTMLInputElement.prototype, 'value', value, input);
  if (input.matches(':focus')) input.setSelectionRange(selectionStart, selectionEnd);
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
}
