import {
  useCallback,
  useEffect,
  useRef,
  type FocusEvent,
  type InputHTMLAttributes,
  type RefObject,
} from 'react';
import type { ComboboxController } from '../state/combobox-controller.js';
import { awaitLeaving, isByScreenKeyboard } from '../state/field/closed-keyboard.js';
import { keyActions, takeHighlightedRow, usesEscape } from '../state/field/key-actions.js';
import type { FormLink } from '../state/form/form-link.js';
import { isList } from '../state/naming/paste.js';
import { mergeProps } from './merge-props.js';
import { useCommitEffect } from './use-store.js';

type InputProps = InputHTMLAttributes<HTMLInputElement>;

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

interface InputView {
  text: string;
  completion: string;
  /** Whether the text has done its job, so that the next key is to replace it. */
  selectsText: boolean;
  /** The last chip to come or go. */
  change: unknown;
  opensOnClick: boolean;
  /** Whether the field has just kept the form from being sent. */
  stoppedSubmit: boolean;
  /** The elements that belong to the field, besides the input and its labels. */
  parts: RefObject<HTMLElement | null>[];
}

/** Connects the input element to the combobox. */
export function useInput<T>(
  box: ComboboxController<T>,
  link: FormLink<T>,
  ref: RefObject<HTMLInputElement | null>,
  { text, completion, selectsText, change, opensOnClick, stoppedSubmit, parts }: InputView,
) {
  const composing = useRef(false);
  const refocusing = useRef(false);
  const tabbing = useRef(false);
  const isFirstClick = useRef(false);
  const latest = useRef<InputProps>(undefined);
  const stopAwaiting = useRef<() => void>(undefined);
  useEffect(() => () => stopAwaiting.current?.(), []);

  useCommitEffect(() => {
    if (completion) ref.current?.setSelectionRange(text.length, text.length + completion.length);
  }, [ref, text, completion]);

  useCommitEffect(() => {
    const isSettled = box.state.entry.is === 'settled';
    if (selectsText && isSettled && ref.current && hasFocus(ref.current)) ref.current.select();
  }, [box, ref, selectsText, text, change]);

  // Text typed into the server's HTML, before hydration, raised no event of ours.
  useCommitEffect(() => {
    const input = ref.current;
    const isTyped = input && input.value !== input.defaultValue.replace(/[\r\n]/g, '');
    if (isTyped && hasFocus(input)) box.type(input.value, false);
    else if (isTyped) box.fill(input.value);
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
    if (isAutofill(input, event)) return box.fill(input.value);
    const appended = event.inputType === 'insertText' && input.selectionEnd === input.value.length;
    box.retryDownloads();
    box.type(input.value, appended && !composing.current);
  }

  function openByClick() {
    // The press has put the caret in place of the selection. A second click may do so.
    if (selectsText && !box.isLocked && (!box.view.isOpen || isFirstClick.current))
      ref.current?.select();
    isFirstClick.current = false;
    if (box.valueAndText.isEdited) box.open();
    else if (box.options.openOnFocus || opensOnClick) box.browse();
  }

  const handlers: InputProps = {
    onChange: (event) => type(event.currentTarget, event.nativeEvent),
    // Typing the last letter of a completion leaves the value as it was, so React sees no change.
    onInput({ currentTarget: input, nativeEvent }) {
      if (completion && input.value === text + completion) type(input, nativeEvent);
    },
    onKeyDown(event) {
      tabbing.current = event.key === 'Tab';
      if (event.nativeEvent.isComposing || event.keyCode === IME_KEY_CODE || box.isLocked) return;
      const isUsed = keyActions[event.key]?.(box, event);
      box.retryDownloads();
      if (!isUsed) return;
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
    onClick: openByClick,
    onCompositionStart() {
      composing.current = true;
      // Later, a change of the text would break the composition.
      box.queue.takeEntered();
    },
    onCompositionEnd: () => void (composing.current = false),
    onFocus({ currentTarget: input }) {
      tabbing.current = false;
      isFirstClick.current = true;
      // A grid starts its editor with the key that was typed, as `defaultInputValue`.
      const startsEdited =
        selectsText && box.options.mode === 'select' && box.valueAndText.isEdited;
      if (startsEdited && !box.isLocked && !box.chooser.isTextUsed) {
        input.setSelectionRange(text.length, text.length);
        box.type(text, false);
      } else if (selectsText) input.select();
      box.send({ type: 'focus' });
      if (refocusing.current) return;
      box.retryDownloads();
      if (box.options.openOnFocus) box.browse();
    },
  };

  function onBlur(event: FocusEvent<HTMLInputElement>) {
    const { currentTarget: input, relatedTarget: next } = event;
    const end = (hasLeft: boolean) => endVisit(event, input, hasLeft);
    const windowLeft = hasFocus(input) && !input.ownerDocument.hasFocus();
    if (refocusing.current || windowLeft) return end(false);
    if (tabbing.current || box.isLocked || !isByScreenKeyboard(input)) return end(true);

    if (!next && box.view.isOpen && !box.options.alwaysOpen) {
      const own = [input, ...(input.labels ?? []), ...parts.map((part) => part.current)];
      stopAwaiting.current = awaitLeaving(box, input, own, end);
      return;
    }
    // Android's Next moves to the following control, and sends no key.
    if (next?.matches('input, select, textarea')) takeHighlightedRow(box);
    end(true);
  }

  /** The caller hears of a blur last, when the text has been accepted. */
  function endVisit(
    event: FocusEvent<HTMLInputElement>,
    input: HTMLInputElement,
    hasLeft: boolean,
  ) {
    if (hasLeft) box.blur();
    link.afterBlur(() => {
      // React has taken it off the event, if this comes later.
      event.currentTarget = input;
      withName(input, link.controls?.name, () => latest.current?.onBlur?.(event));
      if (hasLeft && !hasFocus(input)) link.controls?.dispatchBlur(event.relatedTarget);
    });
  }

  /** The caller's props for the input, with our handlers joined to theirs. */
  function withHandlers(theirs: InputProps | undefined): InputProps {
    latest.current = theirs;
    const merged = mergeProps(handlers, theirs);
    return {
      ...merged,
      onChange: (event) => link.telling === 'form' || merged.onChange?.(event),
      onInput: (event) => link.telling === 'form' || merged.onInput?.(event),
      onBlur,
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
