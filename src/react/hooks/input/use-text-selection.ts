import { useRef, type MouseEvent, type RefObject } from 'react';
import type { ComboboxController } from '../../state/combobox-controller.js';
import { hasFocus } from '../../state/own-window.js';
import { useIsomorphicLayoutEffect } from '../use-store.js';

export interface ShownText {
  text: string;
  completion: string;
  /** Whether to select the whole text, so that typing replaces it, as in a select. */
  selectsText: boolean;
  /** The chip that was last added or removed. */
  change: unknown;
}

/** Selects the text that the next key is to replace. */
export function useTextSelection<T>(
  controller: ComboboxController<T>,
  ref: RefObject<HTMLInputElement | null>,
  { text, completion, selectsText, change }: ShownText,
) {
  const isFirstClick = useRef(false);

  useIsomorphicLayoutEffect(() => {
    if (completion) ref.current?.setSelectionRange(text.length, text.length + completion.length);
  }, [ref, text, completion]);

  useIsomorphicLayoutEffect(() => {
    const isSettled = controller.state.textState.is === 'settled';
    if (selectsText && isSettled && ref.current && hasFocus(ref.current)) ref.current.select();
  }, [controller, ref, selectsText, text, change]);

  return {
    onFocus(input: HTMLInputElement) {
      isFirstClick.current = true;
      if (!selectsText) return;
      // A grid starts its editor with the key that was typed, as `defaultInputValue`.
      const startsEdited = controller.options.mode === 'select' && controller.valueAndText.isEdited;
      if (!startsEdited || controller.isLocked || controller.chooser.isTextUsed)
        return input.select();
      input.setSelectionRange(text.length, text.length);
      controller.type(text, false);
    },
    /** Chromium drops a selection that is clicked on, after the click's handlers have run. */
    onMouseDown({ button, currentTarget: input }: MouseEvent<HTMLInputElement>) {
      const opens = selectsText && !controller.view.isOpen && !controller.isLocked && button === 0;
      if (opens && hasFocus(input)) input.setSelectionRange(0, 0);
    },
    /**
     * The press replaced the selection with a caret. Select again, unless this is a second click.
     */
    onClick() {
      const isOpening = !controller.view.isOpen || isFirstClick.current;
      if (selectsText && isOpening && !controller.isLocked) ref.current?.select();
      isFirstClick.current = false;
    },
  };
}
