import { autoUpdate, computePosition, type Middleware } from '@floating-ui/dom';
import type { RefObject } from 'react';
import { observeSizes, windowOf } from '../state/own-window.js';
import { useCommitEffect } from './use-store.js';

const GAP = 6;
const MARGIN = 8;
/** With less room than this below the field, the popup goes above it if there is more there. */
const ENOUGH_ROOM = 220;
const MOTION_ENDS = ['transitionend', 'animationend'];

/**
 * WebKit has no `currentCSSZoom`, and measures a zoomed element in that element's own pixels.
 * Floating UI then finds the right place, but neither the foot of the view nor a move of the field.
 */
function unreportedZoom(element: Element | null | undefined): number {
  if (!element || element.currentCSSZoom) return 1;
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return (Number(windowOf(element).getComputedStyle(element).zoom) || 1) * unreportedZoom(parent);
}

/**
 * Gives the popup's style. Floating UI's `flip` goes by the popup's height, which changes with
 * every key. This goes by the room round the field alone, so the side holds while one types.
 */
const byField: Middleware = {
  name: 'style',
  async fn(state) {
    const { x, y, width, height } = state.rects.reference;
    // How far the field is from the edges of what would clip the popup.
    const overflow = await state.platform.detectOverflow(state, {
      elementContext: 'reference',
      altBoundary: true,
      padding: GAP + MARGIN,
    });
    const popup = state.elements.floating;
    const zoomedOutOfView = windowOf(popup).innerHeight * (1 - 1 / unreportedZoom(popup));
    const [above, below] = [-overflow.top, -overflow.bottom - zoomedOutOfView];
    const flipped = below < ENOUGH_ROOM && above > below;
    return {
      data: {
        inset: `${flipped ? y - GAP : y + height + GAP}px auto auto ${x}px`,
        translate: flipped ? '0 -100%' : '',
        width: `${width}px`,
        maxHeight: `${Math.max(0, flipped ? above : below)}px`,
      },
    };
  },
};

/** Calls `update` now, and whenever the field may have moved. Returns the function that stops it. */
function follow(anchor: HTMLElement, popup: HTMLElement, update: () => void) {
  const view = windowOf(anchor);
  const stopMoves = autoUpdate(anchor, popup, update, {
    // It would observe sizes from our window, which may be hidden behind the field's.
    elementResize: false,
    animationFrame: unreportedZoom(anchor) !== 1,
  });
  const stopSizes = observeSizes([anchor], update);
  // No observer sees a transform shrink the field, as that of an opening dialog may.
  for (const type of MOTION_ENDS) view.addEventListener(type, update, true);
  return () => {
    stopMoves();
    stopSizes();
    for (const type of MOTION_ENDS) view.removeEventListener(type, update, true);
  };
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

    // The place comes in a microtask: before the paint, but after wrapped rows are measured.
    popup.style.width = `${anchor.offsetWidth}px`;
    if (typeof popup.showPopover === 'function') {
      popup.popover = 'manual';
      popup.showPopover();
    }
    let isFloating = true;
    const stop = follow(anchor, popup, async () => {
      const { middlewareData } = await computePosition(anchor, popup, {
        strategy: 'fixed',
        middleware: [byField],
      });
      if (isFloating) Object.assign(popup.style, middlewareData.style);
    });

    return () => {
      isFloating = false;
      stop();
      popup.removeAttribute('popover');
      Object.assign(popup.style, { inset: '', translate: '', width: '', maxHeight: '' });
    };
  }, [popupRef, getAnchor, floating]);
}
