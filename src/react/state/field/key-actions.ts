import type { ComboboxController } from '../combobox-controller.js';
import { LAST, NONE } from './field-state.js';

type KeyPress = Pick<KeyboardEvent, 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'repeat'> & {
  currentTarget: HTMLInputElement;
};

/** Returns true if it used the key, which the browser and the page should then leave alone. */
type KeyAction = <T>(controller: ComboboxController<T>, event: KeyPress) => boolean | void;

const hasModifier = (event: KeyPress) => event.ctrlKey || event.metaKey || event.shiftKey;

const returnToText: KeyAction = (controller) => {
  controller.releaseCaret();
  controller.highlight(NONE, 'keys');
};

/** Whether the highlighted row has been scrolled out of view. */
function isScrolledAway<T>({ scroller, latestSearch, activeRow }: ComboboxController<T>) {
  return !latestSearch.state.pending && !scroller.shows(Math.max(0, activeRow));
}

function turnPage<T>(controller: ComboboxController<T>, direction: 1 | -1) {
  const { isOpen } = controller.view;
  const { firstRow, rowsInView } = controller.scroller;
  const edgeInView = direction > 0 ? firstRow + rowsInView - 1 : firstRow;
  const from = isScrolledAway(controller) ? edgeInView : controller.activeRow;
  if (isOpen) controller.highlight(Math.max(0, from + direction * rowsInView), 'keys', direction);
  return isOpen;
}

export function acceptRowOnTab<T>(controller: ComboboxController<T>) {
  const isOffered = controller.activeRow !== NONE && controller.state.highlight?.by !== 'pointer';
  // With `keepOpen`, the highlight stays on a row that has just been chosen or taken out.
  if (isOffered && !(controller.options.keepOpen && controller.chooser.isTextUsed))
    controller.acceptRow('tab');
}

/**
 * Escape restores a select's value, closes a popup, or drops the highlight of an always-open list.
 * With none of these to do, it is left to the page, so that a second press closes a dialog.
 */
export function usesEscape<T>(controller: ComboboxController<T>) {
  const { text, label } = controller.valueAndText.current;
  if (controller.options.mode === 'select' && text !== label) return true;
  return controller.options.alwaysOpen ? controller.activeRow !== NONE : controller.view.isOpen;
}

export const keyActions: Partial<Record<string, KeyAction>> = {
  ArrowDown(controller, event) {
    if (hasModifier(event)) return false;
    const { isOpen, count } = controller.view;
    if (isOpen && controller.listSearch.hasFailed && count === 0) controller.retry();
    const next = isOpen ? controller.activeRow + 1 : 0;
    if (event.altKey) controller.open('reveal');
    else if (next === 0 && controller.showsValue && controller.state.valueRowAction !== 'highlight')
      controller.open('highlight');
    else {
      controller.open();
      const wraps = next >= controller.view.count && !controller.latestSearch.state.pending;
      controller.highlight(wraps ? 0 : next, 'keys');
    }
    return true;
  },

  ArrowUp(controller, event) {
    if (hasModifier(event)) return false;
    if (event.altKey) {
      controller.cancel();
      return true;
    }
    const previous = controller.activeRow - 1;
    controller.open();
    controller.highlight(previous < 0 ? LAST : previous, 'keys', -1);
    return true;
  },

  PageDown: (controller) => turnPage(controller, 1),
  PageUp: (controller) => turnPage(controller, -1),

  Home: returnToText,
  End: returnToText,
  ArrowLeft: returnToText,
  ArrowRight: returnToText,

  Enter(controller) {
    const { multiple, freeText, mode } = controller.options;
    const { isOpen, isFull, activeHit } = controller.view;
    if (isOpen && controller.listSearch.hasFailed && !activeHit && !freeText) controller.retry();
    else if (controller.activeRow !== NONE) controller.acceptRow('enter');
    // The highlight is about to land on the current value, so there is nothing to choose.
    else if (controller.state.valueRowAction === 'highlight') controller.dismiss();
    else if (controller.chooser.isTextUsed && controller.valueAndText.isEdited) controller.hide();
    else if (!controller.valueAndText.isEdited) {
      if (mode !== 'select' || controller.state.list === 'closed') return false;
      controller.chooser.settleWithNoRow(true);
      controller.hide();
    } else {
      controller.acceptText('enter', { needsRow: controller.formNeedsRow() });
      if (freeText && !isFull) controller.hide();
      // A single field lets Enter submit its form. The submit waits for the value, if it must.
      return !!multiple;
    }
    return true;
  },

  Tab: acceptRowOnTab,

  Escape(controller) {
    const isUsed = usesEscape(controller);
    controller.cancel();
    return isUsed;
  },

  Delete(controller, { shiftKey, repeat, currentTarget: input }) {
    const { isOpen, activeHit } = controller.view;
    const isOnRecentRow = isOpen && activeHit && controller.isRecent(activeHit.id);
    // Without Shift, the key belongs to the text while there is any after the caret.
    const actsOnRow =
      controller.state.highlight?.by === 'keys' && input.selectionStart === input.value.length;
    if (!isOnRecentRow || !(shiftKey || actsOnRow)) return false;
    if (!repeat && !controller.latestSearch.state.pending) controller.forget(activeHit);
    return true;
  },

  Backspace(controller, event) {
    // A key held down to empty the text must not go on through the chips.
    if (event.repeat) return;
    const { selected, text } = controller.valueAndText.current;
    const last = selected.at(-1);
    const lastQueued = controller.state.queue.at(-1);
    if (!controller.options.multiple || text !== '') return;
    if (controller.state.submit) controller.send({ type: 'releaseSubmit' });
    if (lastQueued) controller.send({ type: 'dequeue', decision: lastQueued });
    else if (last) controller.valueAndText.remove(last);
  },
};
