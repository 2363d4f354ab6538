import { useEffect, useRef, type FocusEvent, type RefObject } from 'react';
import type { ComboboxController } from '../../state/combobox-controller.js';
import { waitUntilLeft, isByScreenKeyboard } from '../../state/field/screen-keyboard.js';
import { acceptRowOnTab } from '../../state/field/key-actions.js';
import type { FormLink } from '../../state/form/form-link.js';
import { hasFocus } from '../../state/own-window.js';

type Blur = FocusEvent<HTMLInputElement>;

/**
 * Form libraries tell fields apart by the `name` of a blur's target. The input must not have that
 * attribute, or its text would be submitted, so it has the property for the length of the call.
 */
function withName(input: HTMLInputElement, name: string | undefined, call: () => void) {
  if (name) Object.defineProperty(input, 'name', { value: name, configurable: true });
  try {
    call();
  } finally {
    Reflect.deleteProperty(input, 'name');
  }
}

const mayBeNext = (input: HTMLInputElement, other: Element) =>
  other.matches('input, select, textarea') &&
  (other as HTMLInputElement).form === input.form &&
  other.closest('dialog, [role=dialog]') === input.closest('dialog, [role=dialog]') &&
  !!(input.compareDocumentPosition(other) & other.DOCUMENT_POSITION_FOLLOWING);

/** Handles a blur: the user may have left, or only closed the keyboard or switched windows. */
export function useBlur<T>(
  controller: ComboboxController<T>,
  link: FormLink<T>,
  parts: RefObject<HTMLElement | null>[],
  notifyCaller: (event: Blur) => void,
) {
  const tabbing = useRef(false);
  const stopAwaiting = useRef<() => void>(undefined);
  useEffect(() => () => stopAwaiting.current?.(), []);

  function onBlur(event: Blur, isRefocusing: boolean) {
    const { currentTarget: input, relatedTarget: next } = event;

    /** The caller's `onBlur` runs last, once the text has been resolved. */
    function end(hasLeft: boolean) {
      if (hasLeft) controller.blur();
      link.afterBlur(() => {
        // React clears `currentTarget` after the handler, and this may run later.
        event.currentTarget = input;
        withName(input, link.controls?.name, () => notifyCaller(event));
        if (hasLeft && !hasFocus(input)) link.controls?.dispatchBlur(next);
      });
    }

    const windowLeft = hasFocus(input) && !input.ownerDocument.hasFocus();
    if (isRefocusing || windowLeft) return end(false);
    if (tabbing.current || controller.isLocked || !isByScreenKeyboard(input)) return end(true);

    if (!next && controller.view.isOpen && !controller.options.alwaysOpen) {
      const own = [input, ...(input.labels ?? []), ...parts.map((part) => part.current)];
      stopAwaiting.current = waitUntilLeft(controller, input, own, end);
      return;
    }
    // Android's Next moves to the following control, and sends no key.
    if (next && mayBeNext(input, next)) acceptRowOnTab(controller);
    end(true);
  }

  return {
    onBlur,
    /** Records whether the last key was Tab. */
    onKey: (key: string | undefined) => void (tabbing.current = key === 'Tab'),
  };
}
