import { useEffect, useState, type RefObject } from 'react';
import { ignore } from '../../../tasks/promises.js';
import type { Highlight } from '../../state/field/field-state.js';
import { windowOf } from '../../state/own-window.js';
import { float, prepareToFloat } from '../../state/placement/float.js';
import { useFrozenDuringPress } from '../use-press.js';
import { useIsomorphicLayoutEffect } from '../use-store.js';

/** A phone, upright or on its side. */
const SMALL_TOUCH_SCREEN =
  '(pointer: coarse) and (max-width: 640px), (pointer: coarse) and (max-height: 480px)';

/** The code of the sheet, once the field is on a phone and wants one. Until then, it has a popup. */
function useSheetCode(getField: () => HTMLElement | null, isWanted: boolean) {
  const [code, setCode] = useState<typeof import('../../state/placement/sheet.js')>();
  useEffect(() => {
    const field = getField();
    const screen = isWanted && field && windowOf(field).matchMedia?.(SMALL_TOUCH_SCREEN);
    if (!screen) return;
    const follow = async () => {
      const loaded =
        screen.matches && (await import('../../state/placement/sheet.js').catch(ignore));
      setCode((screen.matches && loaded) || undefined);
    };
    void follow();
    screen.addEventListener('change', follow);
    return () => screen.removeEventListener('change', follow);
  }, [getField, isWanted]);
  return isWanted ? code : undefined;
}

/**
 * Keeps an open popup by the field, or makes a sheet of both. An always-open list is a part of the
 * page, and is left alone.
 */
export function usePopup(
  controller: { close(): void },
  popupRef: RefObject<HTMLElement | null>,
  getField: () => HTMLElement | null,
  { isOpen, alwaysOpen, sheet }: { isOpen: boolean; alwaysOpen?: boolean; sheet?: boolean },
) {
  useEffect(() => {
    if (!alwaysOpen) prepareToFloat();
  }, [alwaysOpen]);

  const floats = isOpen && !alwaysOpen;
  const code = useSheetCode(getField, !!sheet && !alwaysOpen);
  const wantsSheet = floats && !!code;
  const isSheet = useFrozenDuringPress(wantsSheet, String(wantsSheet)) && wantsSheet;
  const fillView = isSheet ? code?.fillView : undefined;
  useIsomorphicLayoutEffect(() => {
    const [field, popup] = [getField(), popupRef.current];
    if (!floats || !field || !popup) return;
    return fillView ? fillView(field, popup, () => controller.close()) : float(field, popup);
  }, [controller, popupRef, getField, floats, fillView]);
  return { opensAsSheet: !!code, isSheet };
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
    const ownerWindow = windowOf(listbox);
    const frame = ownerWindow.requestAnimationFrame?.(() => {
      if (!alwaysOpen) getField()?.scrollIntoView?.(NEAREST);
      listbox.querySelector('[data-active]')?.scrollIntoView?.(NEAREST);
    });
    return () => ownerWindow.cancelAnimationFrame?.(frame);
  }, [listboxRef, getField, row, by, alwaysOpen]);
}
