import { useCallback, useEffect, useRef, type InputHTMLAttributes, type RefObject } from 'react';
import type { ComboboxController } from '../../state/combobox-controller.js';
import { keyActions, usesEscape } from '../../state/field/key-actions.js';
import type { FormLink } from '../../state/form/form-link.js';
import { isList } from '../../state/resolve/paste.js';
import { hasFocus } from '../../state/own-window.js';
import { mergeProps } from '../merge-props.js';
import { useBlur } from './use-blur.js';
import { useIsomorphicLayoutEffect } from '../use-store.js';
import { useTextSelection, type ShownText } from './use-text-selection.js';

type InputProps = InputHTMLAttributes<HTMLInputElement>;

/** What browsers report for a key that an IME has taken; Safari sets no `isComposing` on Enter. */
const IME_KEY_CODE = 229;

/** Chromium's autofill sends a plain event, and Firefox's that of a spelling correction. */
function isAutofill(input: HTMLInputElement, { isTrusted, inputType }: Partial<InputEvent>) {
  if (!isTrusted) return false;
  return (
    inputType === undefined || (inputType === 'insertReplacementText' && input.matches(':autofill'))
  );
}

interface InputView extends ShownText {
  opensOnClick: boolean;
  /** Whether the field has just kept the form from being sent. */
  stoppedSubmit: boolean;
  /** The elements that belong to the field, besides the input and its labels. */
  parts: RefObject<HTMLElement | null>[];
}

/** Connects the input element to the combobox. */
export function useInput<T>(
  controller: ComboboxController<T>,
  link: FormLink<T>,
  ref: RefObject<HTMLInputElement | null>,
  { opensOnClick, stoppedSubmit, parts, ...shown }: InputView,
) {
  const { text, completion } = shown;
  const composing = useRef(false);
  const refocusing = useRef(false);
  const latest = useRef<InputProps>(undefined);
  const selection = useTextSelection(controller, ref, shown);
  const blur = useBlur(controller, link, parts, (event) => latest.current?.onBlur?.(event));

  // Text typed into the server's HTML, before hydration, raised no event of ours.
  useIsomorphicLayoutEffect(() => {
    const input = ref.current;
    const isTyped = input && input.value !== input.defaultValue.replace(/[\r\n]/g, '');
    if (isTyped && hasFocus(input)) controller.type(input.value, false);
    else if (isTyped) controller.fill(input.value);
  }, [controller, ref]);

  // Dialogs such as Radix's handle Escape on the document, before we do, unless it is prevented.
  useEffect(() => {
    const ownerWindow = ref.current?.ownerDocument.defaultView;
    const claimEscape = (event: KeyboardEvent) => {
      const isOurs =
        event.key === 'Escape' && !event.isComposing && !!ref.current && hasFocus(ref.current);
      if (isOurs && !controller.isLocked && usesEscape(controller)) event.preventDefault();
    };
    ownerWindow?.addEventListener('keydown', claimEscape, true);
    return () => ownerWindow?.removeEventListener('keydown', claimEscape, true);
  }, [controller, ref]);

  function type(input: HTMLInputElement, event: Partial<InputEvent>) {
    if (isAutofill(input, event)) return controller.fill(input.value);
    const appended = event.inputType === 'insertText' && input.selectionEnd === input.value.length;
    controller.retryDownloads();
    controller.type(input.value, appended && !composing.current);
  }

  function openByClick() {
    selection.onClick();
    if (controller.valueAndText.isEdited) controller.open();
    else if (controller.options.openOnFocus || opensOnClick) controller.browse();
  }

  const handlers: InputProps = {
    onChange: (event) => type(event.currentTarget, event.nativeEvent),
    // Typing the last letter of a completion leaves the value as it was, so React sees no change.
    onInput({ currentTarget: input, nativeEvent }) {
      if (completion && input.value === text + completion) type(input, nativeEvent);
    },
    onKeyDown(event) {
      blur.onKey(event.key);
      if (event.nativeEvent.isComposing || event.keyCode === IME_KEY_CODE || controller.isLocked)
        return;
      const isUsed = keyActions[event.key]?.(controller, event);
      controller.retryDownloads();
      if (!isUsed) return;
      event.preventDefault();
      if (event.key === 'Escape') event.stopPropagation();
    },
    onPaste(event) {
      const { value, selectionStart, selectionEnd } = event.currentTarget;
      const pasted = event.clipboardData.getData('text');
      if (
        !controller.options.multiple ||
        controller.isLocked ||
        event.defaultPrevented ||
        !isList(pasted)
      )
        return;
      event.preventDefault();
      controller.paste(value.slice(0, selectionStart!) + pasted + value.slice(selectionEnd!));
    },
    onMouseDown(event) {
      controller.releaseCaret();
      selection.onMouseDown(event);
    },
    onClick: openByClick,
    onCompositionStart() {
      composing.current = true;
      // Queue it now: changing the text during the composition would break it.
      controller.chipQueue.takeEntered();
    },
    onCompositionEnd: () => void (composing.current = false),
    onFocus({ currentTarget: input }) {
      blur.onKey(undefined);
      selection.onFocus(input);
      controller.send({ type: 'focus' });
      if (refocusing.current) return;
      controller.retryDownloads();
      if (controller.options.openOnFocus) controller.browse();
    },
  };

  /** The caller's props for the input, with our handlers joined to theirs. */
  function withHandlers(theirs: InputProps | undefined): InputProps {
    latest.current = theirs;
    const merged = mergeProps(handlers, theirs);
    return {
      ...merged,
      onChange: (event) => link.notifying === 'form' || merged.onChange?.(event),
      onInput: (event) => link.notifying === 'form' || merged.onInput?.(event),
      onBlur: (event) => blur.onBlur(event, refocusing.current),
      onFocus(event) {
        link.flushBlur();
        merged.onFocus?.(event);
      },
    };
  }

  /** For the field's own buttons, which decide for themselves whether the list opens. */
  const focusQuietly = useCallback(() => {
    refocusing.current = true;
    ref.current?.focus();
    refocusing.current = false;
  }, [ref]);

  // As a browser does for an invalid control.
  useEffect(() => {
    if (stoppedSubmit) focusQuietly();
  }, [focusQuietly, stoppedSubmit]);

  /** An IME would write its unfinished text over ours. Only a loss of focus makes it finish. */
  function endComposition() {
    if (!composing.current) return;
    refocusing.current = true;
    ref.current?.blur();
    ref.current?.focus();
    refocusing.current = composing.current = false;
  }

  return { withHandlers, endComposition, focusQuietly, opensOnClick, openByClick };
}
