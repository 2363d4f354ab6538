import { useEffect, useRef, type InputHTMLAttributes, type RefObject } from 'react';
import type { ComboboxController } from '../state/combobox-controller.js';
import { keyActions, usesEscape } from '../state/key-actions.js';
import { isList } from '../state/paste/pasted-text.js';
import { useCommitEffect } from './use-store.js';

/** What browsers report for a key that an IME has taken; Safari sets no `isComposing` on Enter. */
const IME_KEY_CODE = 229;

const hasFocus = (input: Element) => (input.getRootNode() as Document).activeElement === input;

/** Chromium's autofill sends a plain event, and Firefox's that of a spelling correction. */
function isAutofill(input: HTMLInputElement, { isTrusted, inputType }: Partial<InputEvent>) {
  if (!isTrusted) return false;
  return (
    inputType === undefined || (inputType === 'insertReplacementText' && input.matches(':autofill'))
  );
}

interface InputView {
  text: string;
  completion: string;
  /** Why the form may not be submitted, if so. */
  complaint: string;
}

/** Connects the input element to the combobox. */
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
    if (isTyped && hasFocus(input)) box.type(input.value, false);
  }, [box, ref]);

  // Dialogs such as Radix's hear Escape on the document, before we do, unless it is prevented.
  useEffect(() => {
    const view = ref.current?.ownerDocument.defaultView;
    const claimEscape = (event: KeyboardEvent) => {
      const isOurs =
        event.key === 'Escape' && !event.isComposing && !!ref.current && hasFocus(ref.current);
      if (isOurs && !box.isLocked && usesEscape(box)) event.preventDefault();
    };
    view?.addEventListener('keydown', claimEscape, true);
    return () => view?.removeEventListener('keydown', claimEscape, true);
  }, [box, ref]);

  function type(input: HTMLInputElement, event: Partial<InputEvent>) {
    if (isAutofill(input, event)) return box.autofill(input.value);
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
      if (event.nativeEvent.isComposing || event.keyCode === IME_KEY_CODE || box.isLocked) return;
      if (!keyActions[event.key]?.(box, event)) return;
      event.preventDefault();
      if (event.key === 'Escape') event.stopPropagation();
    },
    onPaste(event) {
      const { value, selectionStart, selectionEnd } = event.currentTarget;
      const pasted = event.clipboardData.getData('text');
      if (!box.options.multiple || box.isLocked || event.defaultPrevented || !isList(pasted))
        return;
      event.preventDefault();
      box.paste(value.slice(0, selectionStart!) + pasted + value.slice(selectionEnd!));
    },
    onMouseDown: () => box.releaseCaret(),
    onClick() {
      if (box.valueAndText.isEdited) box.open();
      else if (box.options.openOnFocus) box.browse();
    },
    onCompositionStart: () => void (composing.current = true),
    onCompositionEnd: () => void (composing.current = false),
    onFocus() {
      // Someone who is back to edit the text must not have it replaced by a late answer.
      if (!box.state.open) box.close();
      if (box.options.openOnFocus && !refocusing.current) box.browse();
    },
    onBlur({ currentTarget: input }) {
      const windowLeft = hasFocus(input) && !input.ownerDocument.hasFocus();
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

  /** For the field's own buttons, which decide for themselves whether the list opens. */
  function focusQuietly() {
    refocusing.current = true;
    ref.current?.focus();
    refocusing.current = false;
  }

  return { handlers, endComposition, focusQuietly };
}
