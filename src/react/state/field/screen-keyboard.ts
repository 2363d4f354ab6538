// A phone's Done key closes the keyboard and fires a blur. The user has not left the field: they
// want to see more of the list.
import { windowOf } from '../own-window.js';
import { press } from '../press.js';
import type { Field } from './field.js';

/** Whether a blur that neither a press nor Tab has caused may come from an on-screen keyboard. */
export function isByScreenKeyboard(input: HTMLInputElement) {
  const isTouchScreen = press.wasTouch || windowOf(input).matchMedia?.('(pointer: coarse)').matches;
  return isTouchScreen && press.state.phase === 'none' && input.ownerDocument.hasFocus();
}

/**
 * Calls back once: when the user taps or focuses something else, returns to the input, or the list
 * closes. A tap on one of `parts` does not count. Returns a function that ends the wait as if the
 * user had returned.
 */
export function waitUntilLeft<T>(
  field: Field<T>,
  input: HTMLInputElement,
  parts: (Element | null)[],
  done: (hasLeft: boolean) => void,
) {
  const listening = new (windowOf(input).AbortController)();
  const { signal } = listening;
  function end(hasLeft: boolean) {
    if (signal.aborted) return;
    listening.abort();
    done(hasLeft);
  }
  function onEvent(event: Event) {
    const path = event.composedPath();
    if (event.type === 'focusin') end(!path.includes(input));
    else if (!parts.some((part) => part && path.includes(part))) end(true);
  }
  // A finger that scrolls the page sends no `pointerup`.
  for (const type of ['pointerup', 'focusin'])
    windowOf(input).addEventListener(type, onEvent, { capture: true, signal });
  // A microtask lets the choice that closed the list finish first.
  const onClose = () => queueMicrotask(() => end(true));
  field.when(({ list }) => list === 'closed', signal, onClose);
  return () => end(false);
}
