import type { ComboboxController } from '../combobox-controller.js';
import { LAST, NONE } from './field-state.js';

type KeyPress = Pick<KeyboardEvent, 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'repeat'> & {
  currentTarget: HTMLInputElement;
};

/** Returns true if it used the key, which the browser and the page should then leave alone. */
type KeyAction = <T>(box: ComboboxController<T>, event: KeyPress) => boolean | void;

const hasModifier = (event: KeyPress) => event.ctrlKey || event.metaKey || event.shiftKey;

const leaveList: KeyAction = (box) => {
  box.releaseCaret();
  box.highlight(NONE, 'keys');
};

function turnPage<T>(box: ComboboxController<T>, direction: 1 | -1) {
  const { isOpen } = box.view;
  const row = Math.max(0, box.activeRow + direction * box.scroller.rowsInView);
  if (isOpen) box.highlight(row, 'keys', direction);
  return isOpen;
}

export function usesEscape<T>(box: ComboboxController<T>) {
  return box.options.alwaysOpen ? box.activeRow !== NONE : box.view.isOpen;
}

export const keyActions: Partial<Record<string, KeyAction>> = {
  ArrowDown(box, event) {
    if (hasModifier(event)) return false;
    const { isOpen, count } = box.view;
    if (isOpen && box.list.hasFailed && count === 0) box.retry();
    const next = isOpen ? box.activeRow + 1 : 0;
    if (event.altKey) box.open('reveal');
    else if (next === 0 && box.showsValue && box.state.seek !== 'highlight') box.open('highlight');
    else {
      box.open();
      const wraps = next >= box.view.count && !box.latestSearch.state.pending;
      box.highlight(wraps ? 0 : next, 'keys');
    }
    return true;
  },

  ArrowUp(box, event) {
    if (hasModifier(event)) return false;
    if (event.altKey) {
      box.dismiss();
      return true;
    }
    const previous = box.activeRow - 1;
    box.open();
    box.highlight(previous < 0 ? LAST : previous, 'keys', -1);
    return true;
  },

  PageDown: (box) => turnPage(box, 1),
  PageUp: (box) => turnPage(box, -1),

  Home: leaveList,
  End: leaveList,
  ArrowLeft: leaveList,
  ArrowRight: leaveList,

  Enter(box) {
    const { multiple, freeText } = box.options;
    const { isOpen, isFull, activeHit } = box.view;
    if (isOpen && box.list.hasFailed && !activeHit && !freeText) box.retry();
    else if (box.activeRow !== NONE) box.acceptRow('enter');
    // The highlight is on its way to the row that is the value already.
    else if (box.state.seek === 'highlight') box.dismiss();
    else if (!box.valueAndText.isEdited) return false;
    else {
      box.acceptText('enter');
      if (freeText && !isFull) box.hide();
      // A single field lets Enter submit its form. The submit waits for the value, if it must.
      return !!multiple;
    }
    return true;
  },

  Tab(box) {
    if (box.activeRow !== NONE && box.state.highlight?.by !== 'pointer') box.acceptRow('tab');
  },

  Escape(box) {
    const isUsed = usesEscape(box);
    box.dismiss();
    return isUsed;
  },

  Delete(box, { shiftKey, repeat, currentTarget: input }) {
    const { isOpen, activeHit } = box.view;
    const isOnRecentRow = isOpen && activeHit && box.isRecent(activeHit.id);
    // Without Shift, the key belongs to the text while there is any after the caret.
    const isIdle =
      box.state.highlight?.by === 'keys' && input.selectionStart === input.value.length;
    if (!isOnRecentRow || !(shiftKey || isIdle)) return false;
    if (!repeat && !box.latestSearch.state.pending) box.forget(activeHit);
    return true;
  },

  Backspace(box, event) {
    // A key held down to empty the text must not go on through the chips.
    if (event.repeat) return;
    const { selected, text } = box.valueAndText.current;
    const last = selected.at(-1);
    if (box.options.multiple && text === '' && last) box.valueAndText.remove(last);
  },
};
