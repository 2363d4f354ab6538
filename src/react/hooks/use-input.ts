import { useEffect, useRef, type InputHTMLAttributes, type RefObject } from 'react';
import type { ComboboxController } from '../state/combobox-controller.js';
import { keyActions } from '../state/key-actions.js';
import { useCommitEffect } from './use-store.js';

/** What browsers report for a key that an IME has taken; Safari sets no `isComposing` on Enter. */
const IME_KEY_CODE = 229;

interface InputView {
  text: string;
  completion: string;
  /** Why the form may not be submitted, if so. */
  complaint: string;
}

/** Connects the input element, and its form, to the combobox. */
export function useInput<T>(
  box: ComboboxController<T>,
  ref: RefObject<HTMLInputElement | null>,
  { text, completion, complaint }: InputView,
) {
  const composing = useRef(false);
  const refocusing = useRef(false);

  useCommitEffect(() => {
    if (completion) ref.current?.setSelectionRange(text.length, text.length + completion.length);
  }, [ref, text, completion]);

  useCommitEffect(() => ref.current?.setCustomValidity(complaint), [ref, complaint]);

  // Text typed into the server's HTML, before hydration, raised no event of ours.
  useCommitEffect(() => {
    const input = ref.current;
    const isTyped = input && input.value !== input.defaultValue.replace(/[\r\n]/g, '');
    if (isTyped && input === document.activeElement) box.type(input.value, false);
  }, [box, ref]);

  useEffect(() => {
    const root = ref.current?.getRootNode();
    const onReset = (event: Event) => {
      if (event.target !== ref.current?.form || event.defaultPrevented) return;
      box.close();
      box.valueAndText.reset();
    };
    root?.addEventListener('reset', onReset);
    return () => root?.removeEventListener('reset', onReset);
  }, [box, ref]);

  function type(input: HTMLInputElement, event: Partial<InputEvent>) {
    const appended = event.inputType === 'insertText' && input.selectionEnd === input.value.length;
    box.type(input.value, appended && !composing.current);
  }

  const handlers: InputHTMLAttributes<HTMLInputElement> = {
    onChange: (event) => type(event.currentTarget, event.nativeEvent),
    // Typing the last letter of a completion leaves the value as it was, so React sees no change.
    onInput({ currentTarget: input, nativeEvent }) {
      if (completion && input.value === text + completion) type(input, nativeEvent);
    },
    onKeyDown(event) {
      if (event.nativeEvent.isComposing || event.keyCode === IME_KEY_CODE) return;
      if (!keyActions[event.key]?.(box, event)) return;
      event.preventDefault();
      if (event.key === 'Escape') event.stopPropagation();
    },
    onMouseDown: () => box.releaseCaret(),
    onClick() {
      if (box.valueAndText.isEdited) box.open();
    },
    onCompositionStart: () => void (composing.current = true),
    onCompositionEnd: () => void (composing.current = false),
    onFocus() {
      // Someone who is back to edit the text must not have it replaced by a late answer.
      if (!box.state.open) box.close();
    },
    onBlur({ currentTarget: input }) {
      const windowLeft = document.activeElement === input && !document.hasFocus();
      if (!refocusing.current && !windowLeft) box.blur();
    },
  };

  /** An IME would write its unfinished text over ours. Only a loss of focus makes it finish. */
  function endComposition() {
    if (!composing.current) return;
    refocusing.current = true;
    ref.current?.blur();
    ref.current?.focus();
    refocusing.current = composing.current = false;
  }

  return { handlers, endComposition };
}
