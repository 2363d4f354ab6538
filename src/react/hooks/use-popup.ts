import { useEffect, type RefObject } from 'react';
import type { Highlight } from '../state/field/field-state.js';
import { windowOf } from '../state/own-window.js';
import { float, prepareToFloat } from '../state/placement/float.js';
import { useCommitEffect } from './use-store.js';

/** Keeps an open popup by the field, unless it is always open and so a part of the page. */
export function usePopup(
  popupRef: RefObject<HTMLElement | null>,
  getField: () => HTMLElement | null,
  { isOpen, alwaysOpen }: { isOpen: boolean; alwaysOpen?: boolean },
) {
  useEffect(() => {
    if (!alwaysOpen) prepareToFloat();
  }, [alwaysOpen]);

  const floats = isOpen && !alwaysOpen;
  useCommitEffect(() => {
    const [field, popup] = [getField(), popupRef.current];
    if (floats && field && popup) return float(field, popup);
  }, [popupRef, getField, floats]);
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
