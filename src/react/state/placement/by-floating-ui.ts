import { autoUpdate, computePosition, type Middleware } from '@floating-ui/dom';
import { observeSizes, windowOf } from '../own-window.js';
import { chooseSide, CLEARANCE, GAP, MOTION_ENDS, shiftOf } from './side.js';

/**
 * WebKit has no `currentCSSZoom`, and measures a zoomed element in that element's own pixels.
 * Floating UI then finds the right place, but neither the foot of the view nor a move of the field.
 */
function unreportedZoom(element: Element | null | undefined): number {
  if (!element || element.currentCSSZoom) return 1;
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return (Number(windowOf(element).getComputedStyle(element).zoom) || 1) * unreportedZoom(parent);
}

const popupLook: Middleware = {
  name: 'look',
  async fn(state) {
    const { x, y, width, height } = state.rects.reference;
    // How far the field is from the edges of what would clip the popup.
    const overflow = await state.platform.detectOverflow(state, {
      elementContext: 'reference',
      altBoundary: true,
      padding: CLEARANCE,
    });
    const popup = state.elements.floating;
    const zoomedOutOfView = windowOf(popup).innerHeight * (1 - 1 / unreportedZoom(popup));
    const side = chooseSide(-overflow.top, -overflow.bottom - zoomedOutOfView);
    const { isAbove, maxHeight, isCramped } = side;
    // A popup that has closed meanwhile must keep no width.
    if (!popup.hidden) popup.style.width = `${width}px`;
    const view = {
      left: x + overflow.left - CLEARANCE,
      width: width - overflow.left - overflow.right + 2 * CLEARANCE,
    };
    const left = x + shiftOf(popup, { left: x, width }, view);
    return {
      data: {
        isCramped,
        style: {
          inset: `${isAbove ? y - GAP : y + height + GAP}px auto auto ${left}px`,
          translate: isAbove ? '0 -100%' : '',
          maxHeight,
        },
      },
    };
  },
};

/** Keeps the popup by the field. Returns the function that stops it. */
export function placeByFloatingUi(field: HTMLElement, popup: HTMLElement) {
  let isStopped = false;
  async function update() {
    const { middlewareData } = await computePosition(field, popup, {
      strategy: 'fixed',
      middleware: [popupLook],
    });
    if (isStopped) return;
    Object.assign(popup.style, middlewareData.look.style);
    popup.toggleAttribute('data-cramped', middlewareData.look.isCramped);
  }

  const view = windowOf(field);
  const stopMoves = autoUpdate(field, popup, update, {
    // It would observe sizes from our window, which may be hidden behind the field's.
    elementResize: false,
    animationFrame: unreportedZoom(field) !== 1,
  });
  const stopSizes = observeSizes([field], update);
  for (const type of MOTION_ENDS) view.addEventListener(type, update, true);
  return () => {
    isStopped = true;
    stopMoves();
    stopSizes();
    for (const type of MOTION_ENDS) view.removeEventListener(type, update, true);
  };
}
