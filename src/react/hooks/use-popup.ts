import { useEffect, type RefObject } from 'react';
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
