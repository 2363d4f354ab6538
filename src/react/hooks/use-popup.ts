import { useEffect, useState, type RefObject } from 'react';
import type { Highlight } from '../state/field/field-state.js';
import { windowOf } from '../state/own-window.js';
import { float, prepareToFloat } from '../state/placement/float.js';
import { fillView, SMALL_TOUCH_SCREEN } from '../state/placement/sheet.js';
import { useStillDuringPress } from './use-press.js';
import { useCommitEffect } from './use-store.js';

/** Whether the field's window is that of a phone. It is followed only if that `isWanted`. */
function useIsOnPhone(getField: () => HTMLElement | null, isWanted: boolean) {
  const [isOnPhone, setOnPhone] = useState(false);
  useEffect(() => {
    const field = getField();
    const screen = isWanted && field && windowOf(field).matchMedia?.(SMALL_TOUCH_SCREEN);
    if (!screen) return;
    const read = () => setOnPhone(screen.matches);
    read();
    screen.addEventListener('change', read);
    return () => screen.removeEventListener('change', read);
  }, [getField, isWanted]);
  return isWanted && isOnPhone;
}

/**
 * Keeps an open popup by the field, or makes a sheet of both. An always-open list is a part of the
 * page, and is left alone.
 */
export function usePopup(
  box: { cancel(): void },
  popupRef: RefObject<HTMLElement | null>,
  getField: () => HTMLElement | null,
  { isOpen, alwaysOpen, sheet }: { isOpen: boolean; alwaysOpen?: boolean; sheet?: boolean },
) {
  useEffect(() => {
    if (!alwaysOpen) prepareToFloat();
  }, [alwaysOpen]);

  const floats = isOpen && !alwaysOpen;
  const opensAsSheet = useIsOnPhone(getField, !!sheet && !alwaysOpen);
  const wantsSheet = floats && opensAsSheet;
  const isSheet = useStillDuringPress(wantsSheet, String(wantsSheet)) && floats;
  useCommitEffect(() => {
    const [field, popup] = [getField(), popupRef.current];
    if (!floats || !field || !popup) return;
    return isSheet ? fillView(field, popup, () => box.cancel()) : float(field, popup);
  }, [box, popupRef, getField, floats, isSheet]);
  return { opensAsSheet, isSheet };
}

const NEAREST = { block: 'nearest', inline: 'nearest', behavior: 'instant' } as const;

/** Scrolls the page to a row that is newly highlighted, since Enter would choose it. */
export function useRowOnScreen(
  listboxRef: RefObject<HTMLElement | null>,
  getField: () => HTMLElement | null,
  { row, by, alwaysOpen }: { row: unknown; by?: Highlight['by']; alwaysOpen?: boolean },
) {
  useEffect(() => {
    const listbox = listboxRef.current;
    // Typing brings the field into view, and so its popup.
    const mayBeOut = by === 'keys' || (by === 'typing' && alwaysOpen);
    if (!listbox || row === undefined || !mayBeOut) return;
    // By the next frame, the list has scrolled to the row.
    const view = windowOf(listbox);
    const frame = view.requestAnimationFrame?.(() => {
      if (!alwaysOpen) getField()?.scrollIntoView?.(NEAREST);
      listbox.querySelector('[data-active]')?.scrollIntoView?.(NEAREST);
    });
    return () => view.cancelAnimationFrame?.(frame);
  }, [listboxRef, getField, row, by, alwaysOpen]);
}
