import { useRef, type MouseEvent, type RefObject } from 'react';
import type { ComboboxController } from '../../state/combobox-controller.js';
import { hasFocus } from '../../state/own-window.js';
import { useCommitEffect } from '../use-store.js';

export interface ShownText {
  text: string;
  completion: string;
  /** Whether the text has done its job, as a select's value has. */
  selectsText: boolean;
  /** The last chip to come or go. */
  change: unknown;
}

/** Selects the text that the next key is to replace. */
export function useTextSelection<T>(
  box: ComboboxController<T>,
  ref: RefObject<HTMLInputElement | null>,
  { text, completion, selectsText, change }: ShownText,
) {
  const isFirstClick = useRef(false);

  useCommitEffect(() => {
    if (completion) ref.current?.setSelectionRange(text.length, text.length + completion.length);
  }, [ref, text, completion]);

  useCommitEffect(() => {
    const isSettled = box.state.entry.is === 'settled';
    if (selectsText && isSettled && ref.current && hasFocus(ref.current)) ref.current.select();
  }, [box, ref, selectsText, text, change]);

  return {
    onFocus(input: HTMLInputElement) {
      isFirstClick.current = true;
      if (!selectsText) return;
      // A grid starts its editor with the key that was typed, as `defaultInputValue`.
      const startsEdited = box.options.mode === 'select' && box.valueAndText.isEdited;
      if (!startsEdited || box.isLocked || box.chooser.isTextUsed) return input.select();
      input.setSelectionRange(text.length, text.length);
      box.type(text, false);
    },
    /** Chromium drops a selection that is clicked on, after the click's handlers have run. */
    onMouseDown({ button, currentTarget: input }: MouseEvent<HTMLInputElement>) {
      const opens = selectsText && !box.view.isOpen && !box.isLocked && button === 0;
      if (opens && hasFocus(input)) input.setSelectionRange(0, 0);
    },
    /** The press has put the caret in place of the selection. Only a second click may do so. */
    onClick() {
      const isOpening = !box.view.isOpen || isFirstClick.current;
      if (selectsText && isOpening && !box.isLocked) ref.current?.select();
      isFirstClick.current = false;
    },
  };
}
