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

/** Whether the list has been scrolled to rows that the highlight is not among. */
function isScrolledAway<T>({ scroller, latestSearch, activeRow }: ComboboxController<T>) {
  return !latestSearch.state.pending && !scroller.shows(Math.max(0, activeRow));
}

function turnPage<T>(box: ComboboxController<T>, direction: 1 | -1) {
  const { isOpen } = box.view;
  const { firstRow, rowsInView } = box.scroller;
  const edgeInView = direction > 0 ? firstRow + rowsInView - 1 : firstRow;
  const from = isScrolledAway(box) ? edgeInView : box.activeRow;
  if (isOpen) box.highlight(Math.max(0, from + direction * rowsInView), 'keys', direction);
  return isOpen;
}

export function takeHighlightedRow<T>(box: ComboboxController<T>) {
  const isOffered = box.activeRow !== NONE && box.state.highlight?.by !== 'pointer';
  // With `keepOpen`, the highlight stays on a row that has just been chosen or taken out.
  if (isOffered && !(box.options.keepOpen && box.chooser.isTextUsed)) box.acceptRow('tab');
}

export function usesEscape<T>(box: ComboboxController<T>) {
  const { text, label } = box.valueAndText.current;
  if (box.options.mode === 'select' && text !== label) return true;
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
      box.cancel();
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
    const { multiple, freeText, mode } = box.options;
    const { isOpen, isFull, activeHit } = box.view;
    if (isOpen && box.list.hasFailed && !activeHit && !freeText) box.retry();
    else if (box.activeRow !== NONE) box.acceptRow('enter');
    // The highlight is on its way to the row that is the value already.
    else if (box.state.seek === 'highlight') box.dismiss();
    else if (box.chooser.isTextUsed && box.valueAndText.isEdited) box.hide();
    else if (!box.valueAndText.isEdited) {
      if (mode !== 'select' || box.state.list === 'closed') return false;
      box.chooser.settleWithNoRow(true);
      box.hide();
    } else {
      box.acceptText('enter', { needsRow: box.formNeedsRow() });
      if (freeText && !isFull) box.hide();
      // A single field lets Enter submit its form. The submit waits for the value, if it must.
      return !!multiple;
    }
    return true;
  },

  Tab: takeHighlightedRow,

  Escape(box) {
    const isUsed = usesEscape(box);
    box.cancel();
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
    const lastQueued = box.state.queue.at(-1);
    if (!box.options.multiple || text !== '') return;
    if (box.state.submit) box.send({ type: 'releaseSubmit' });
    if (lastQueued) box.send({ type: 'dequeue', decision: lastQueued });
    else if (last) box.valueAndText.remove(last);
  },
};
