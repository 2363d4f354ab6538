import type { RefObject } from 'react';
import { useCommitEffect } from './use-store.js';

const GAP = 6;
const MARGIN = 8;
/** With less room than this below the field, the popup goes above it if there is more there. */
const ENOUGH_ROOM = 220;

function place(popup: HTMLElement, anchor: HTMLElement) {
  const field = anchor.getBoundingClientRect();
  // The visual viewport leaves out the on-screen keyboard, and follows a pinch.
  const viewTop = window.visualViewport?.offsetTop ?? 0;
  const viewBottom = viewTop + (window.visualViewport?.height ?? window.innerHeight);
  const above = field.top - viewTop - GAP - MARGIN;
  const below = viewBottom - field.bottom - GAP - MARGIN;
  const flipped = below < ENOUGH_ROOM && above > below;

  Object.assign(popup.style, {
    inset: `${flipped ? field.top - GAP : field.bottom + GAP}px auto auto ${field.left}px`,
    translate: flipped ? '0 -100%' : '',
    width: `${field.width}px`,
    maxHeight: `${Math.max(0, flipped ? above : below)}px`,
  });
}

/**
 * Lifts the popup into the top layer, where nothing clips it, and keeps it by the field. It stays
 * where it is in the DOM, because a modal dialog makes everything outside itself inert.
 */
export function usePopup(
  popupRef: RefObject<HTMLElement | null>,
  getAnchor: () => HTMLElement | null,
  floating: boolean,
) {
  useCommitEffect(() => {
    const popup = popupRef.current;
    const anchor = getAnchor();
    if (!floating || !popup || !anchor) return;

    const update = () => place(popup, anchor);
    const onMove = ({ target }: Event) => {
      if (!(target instanceof Node && popup.contains(target))) update();
    };
    const listen = (method: 'addEventListener' | 'removeEventListener') => {
      for (const target of [window, window.visualViewport]) {
        for (const type of ['scroll', 'resize', 'transitionend', 'animationend']) {
          target?.[method](type, onMove, true);
        }
      }
    };
    const resizes = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(update);

    update();
    if (typeof popup.showPopover === 'function') {
      popup.popover = 'manual';
      popup.showPopover();
    }
    listen('addEventListener');
    resizes?.observe(anchor);
    resizes?.observe(document.body);

    return () => {
      listen('removeEventListener');
      resizes?.disconnect();
      popup.removeAttribute('popover');
      Object.assign(popup.style, { inset: '', translate: '', width: '', maxHeight: '' });
    };
  }, [popupRef, getAnchor, floating]);
}
