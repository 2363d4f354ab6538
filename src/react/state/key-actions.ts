import { LAST, NONE, type ComboboxController } from './combobox-controller.js';

type KeyPress = Pick<KeyboardEvent, 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'repeat'>;

/** Returns true if it used the key, which the browser and the page should then leave alone. */
type KeyAction = <T>(box: ComboboxController<T>, event: KeyPress) => boolean | void;

const hasModifier = (event: KeyPress) => event.ctrlKey || event.metaKey || event.shiftKey;

const leaveList: KeyAction = (box) => {
  box.releaseCaret();
  box.highlight(NONE, 'keys');
};

function turnPage<T>(box: ComboboxController<T>, direction: 1 | -1) {
  if (!box.isOpen) return false;
  box.highlight(
    Math.max(0, box.activeRow + direction * box.scroller.rowsInView),
    'keys',
    direction,
  );
  return true;
}

export function usesEscape<T>(box: ComboboxController<T>) {
  return box.options.alwaysOpen ? box.activeRow !== NONE : box.isOpen;
}

export const keyActions: Partial<Record<string, KeyAction>> = {
  ArrowDown(box, event) {
    if (hasModifier(event)) return false;
    if (box.isOpen && box.hasFailed && box.total === 0) box.list.retry();
    const next = box.isOpen ? box.activeRow + 1 : 0;
    box.open();
    const wraps = next >= box.total && !box.latestSearch.state.pending;
    if (!event.altKey) box.highlight(wraps ? 0 : next, 'keys');
    return true;
  },

  ArrowUp(box, event) {
    if (hasModifier(event)) return false;
    if (event.altKey) {
      box.close();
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
    if (box.isOpen && box.hasFailed && !box.activeHit && !freeText) {
      box.list.retry();
      return true;
    }
    if (box.activeRow !== NONE) {
      box.withActiveHit((hit, isCreateRow) => {
        if (hit) box.toggle(hit);
        else if (isCreateRow) box.create();
        else box.acceptText();
      });
      return true;
    }
    if (!box.valueAndText.isEdited) return false;
    box.acceptText();
    if (freeText) box.hide();
    // A single field lets Enter submit its form, but not without a value that may be on its way.
    return multiple || (!freeText && !!box.latestSearch.waiter);
  },

  Tab(box) {
    if (box.activeRow === NONE || box.state.activeBy === 'pointer') return;
    // Leaving the field takes a fuzzy match only if the person went to it.
    const takesFuzzy = box.state.activeBy === 'keys';
    box.withActiveHit((hit) => (hit && (takesFuzzy || !hit.typo) ? box.choose(hit) : box.blur()));
  },

  Escape(box) {
    const isUsed = usesEscape(box);
    box.close();
    return isUsed;
  },

  Backspace(box, event) {
    // A key held down to empty the text must not go on through the chips.
    if (event.repeat) return;
    const { selected, text } = box.valueAndText.current;
    const last = selected.at(-1);
    if (box.options.multiple && text === '' && last) box.valueAndText.remove(last);
  },
};
