import { windowOf } from '../own-window.js';

export interface FormAttributes {
  name?: string;
  form?: string;
  disabled?: boolean;
}

function setAttributes(element: Element, wanted: Record<string, string | undefined>) {
  for (const [attribute, text] of Object.entries(wanted)) {
    if (text === undefined) element.removeAttribute(attribute);
    else if (element.getAttribute(attribute) !== text) element.setAttribute(attribute, text);
  }
}

/**
 * The unseen elements that stand for a field in its form: a hidden input for each value, and a
 * `<select>` that sends their events, since React makes no `onChange` of a hidden input's.
 */
export class FormElements {
  constructor(
    private readonly inputs: Element,
    private readonly select: HTMLSelectElement,
    private readonly visibleInput: () => HTMLInputElement | null,
  ) {
    Object.defineProperty(select, 'form', { get: () => visibleInput()?.form, configurable: true });
  }

  write(values: string[], { name = '', form, disabled }: FormAttributes) {
    const { inputs, select } = this;
    const submitted = name ? values : [];
    while (inputs.children.length > submitted.length) inputs.lastElementChild!.remove();
    submitted.forEach((value, i) => {
      const input =
        inputs.children[i] ?? inputs.appendChild(inputs.ownerDocument.createElement('input'));
      const attributes = { type: 'hidden', name, value, form, disabled: disabled ? '' : undefined };
      setAttributes(input, attributes);
    });

    const { Option } = windowOf(select);
    const hasValues = (value: string, i: number) => select.options[i].value === value;
    if (select.length !== values.length || !values.every(hasValues))
      select.replaceChildren(...values.map((value) => new Option('', value, true, true)));
    // The name is a property and not an attribute, so the select submits nothing. Scripts that walk
    // a form's elements still see the name, so the select joins the form only while no input has
    // it.
    Object.defineProperty(select, 'name', { value: name, configurable: true });
    setAttributes(select, { form: name && values.length === 0 ? form : '' });

    // After a failed validation, form libraries focus the control that has the name.
    for (const element of [select, ...inputs.children] as HTMLElement[])
      element.focus = (options) => this.visibleInput()?.focus(options);
  }

  /** Sends the events of a native control. */
  dispatch(types: string[], relatedTarget?: EventTarget | null) {
    const { Event, FocusEvent } = windowOf(this.select);
    for (const type of types) {
      const Kind = type === 'focusout' ? FocusEvent : Event;
      this.select.dispatchEvent(new Kind(type, { bubbles: true, relatedTarget } as FocusEventInit));
    }
  }
}

/** Sends the same events from the visible input, for the hook, which renders no hidden elements. */
export function dispatchFromInput(input: HTMLInputElement) {
  const { Event, HTMLInputElement } = windowOf(input);
  const { value, selectionStart, selectionEnd } = input;
  // React makes an `onChange` only if the text differs from the last that it saw being set.
  input.value = `${value} `;
  Reflect.set(HTMLInputElement.prototype, 'value', value, input);
  if (input.matches(':focus')) input.setSelectionRange(selectionStart, selectionEnd);
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
}
