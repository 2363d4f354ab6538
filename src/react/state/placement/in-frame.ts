import { observeSizes, windowOf } from '../own-window.js';
import { press } from '../press.js';
import { hasRoom } from './make-room.js';
import { CLEARANCE, GAP } from './side.js';

/** Nothing can be drawn outside a frame, and one that is as tall as its content has no room. */
export function isInTightFrame(field: HTMLElement) {
  const view = windowOf(field);
  const { scrollHeight } = view.document.documentElement;
  return view.parent !== view && scrollHeight <= view.innerHeight + 1 && !hasRoom(field);
}

/**
 * Hangs the popup below the field, and lengthens the page to hold it. A frame that follows its
 * content then grows, and any other scrolls. Returns the function that ends this.
 */
export function placeInFrame(field: HTMLElement, popup: HTMLElement) {
  const view = windowOf(field);
  const { body } = view.document;
  const { minHeight } = body.style;
  let longest = 0;
  function update() {
    const { left, bottom, width } = field.getBoundingClientRect();
    const top = bottom + view.scrollY + GAP;
    Object.assign(popup.style, {
      position: 'absolute',
      inset: `${top}px auto auto ${left + view.scrollX}px`,
      width: `${width}px`,
    });
    // It only grows, or the page round the frame would jump with every key.
    const bodyTop = body.getBoundingClientRect().top + view.scrollY;
    longest = Math.max(longest, top + popup.offsetHeight + CLEARANCE - bodyTop);
    body.style.minHeight = `${longest}px`;
  }
  update();
  // In the next frame, since a scrollbar that appears would set the observer off again.
  let frame = 0;
  const stopSizes = observeSizes([field, popup], () => {
    view.cancelAnimationFrame(frame);
    frame = view.requestAnimationFrame(update);
  });
  return () => {
    stopSizes();
    view.cancelAnimationFrame(frame);
    press.afterRelease(undefined, () => (body.style.minHeight = minHeight));
  };
}
