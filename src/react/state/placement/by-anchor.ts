import { observeSizes, windowOf } from '../own-window.js';
import { lift } from './lift.js';
import { chooseSide, CLEARANCE, GAP, MOTION_ENDS, shiftOf } from './side.js';

const BELOW = `calc(anchor(bottom) + ${GAP}px) auto auto`;
const ABOVE = `auto auto calc(anchor(top) + ${GAP}px)`;

/** WebKit, told by its prefix, measures from another viewport under zoom or a phone's keyboard. */
export const hasAnchors = () =>
  !!globalThis.CSS?.supports?.('position-anchor', '--a') &&
  !CSS.supports('-webkit-backdrop-filter', 'none');

/** Picks the popup's side and height, and returns the field's top. */
function fitRoom(field: HTMLElement, popup: HTMLElement) {
  const { top, bottom } = field.getBoundingClientRect();
  const { offsetTop, height } = windowOf(field).visualViewport!;
  const room = (pixels: number) => pixels / (popup.currentCSSZoom || 1) - CLEARANCE;
  const side = chooseSide(room(top - offsetTop), room(offsetTop + height - bottom));
  const inset = `${side.isAbove ? ABOVE : BELOW} anchor(left)`;
  Object.assign(popup.style, { inset, maxHeight: side.maxHeight });
  popup.toggleAttribute('data-cramped', side.isCramped);
  return top;
}

/** Moves a popup that is wider than its field into view. */
function fitWidth(field: HTMLElement, popup: HTMLElement) {
  const zoom = popup.currentCSSZoom || 1;
  const { left, width } = field.getBoundingClientRect();
  const view = windowOf(field).visualViewport!;
  const shift = shiftOf(
    popup,
    { left: left / zoom, width: Math.max(width / zoom, field.offsetWidth) },
    { left: view.offsetLeft / zoom, width: view.width / zoom },
  );
  if (shift !== 0) popup.style.left = `calc(anchor(left) + ${shift}px)`;
}

/** An anchor is not found from another shadow tree, and older browsers ignore its transforms. */
function linesUp(field: HTMLElement, popup: HTMLElement) {
  const [a, b] = [field.getBoundingClientRect(), popup.getBoundingClientRect()];
  const gap = Math.max(b.top - a.bottom, a.top - b.bottom) - GAP * (popup.currentCSSZoom || 1);
  return Math.hypot(a.left - b.left, gap) < 2;
}

/**
 * Lifts the popup, and has the browser keep it by the field. Returns the function that stops it,
 * or nothing if the anchor does not hold.
 */
export function placeByAnchor(field: HTMLElement, popup: HTMLElement) {
  const name = `--incipit-${Math.random().toString(36).slice(2)}`;
  const ownName = field.style.anchorName;
  // Showing a popover lays it out. With all its styles set before, that is done only once.
  fitRoom(field, popup);
  field.style.anchorName = name;
  Object.assign(popup.style, {
    positionAnchor: name,
    // By default the list is hidden with its field, while keys still choose from it.
    positionVisibility: 'always',
    width: 'anchor-size(width)',
  });

  function release() {
    field.style.anchorName = ownName;
    popup.style.positionAnchor = '';
  }

  const view = windowOf(field);
  const listening = new view.AbortController();
  const { signal } = listening;
  let lastTop: number;
  /** A gliding field sends no events, so this runs in each frame until it rests. */
  function update() {
    if (signal.aborted) return;
    const top = fitRoom(field, popup);
    fitWidth(field, popup);
    if (top !== lastTop) view.requestAnimationFrame(update);
    lastTop = top;
  }
  if (!lift(popup) || !linesUp(field, popup)) return void release();
  update();

  for (const target of [view, view.visualViewport!]) {
    for (const type of ['scroll', 'resize', ...MOTION_ENDS]) {
      target.addEventListener(type, update, { capture: true, signal });
    }
  }
  const stopSizes = observeSizes([field], update);
  // Whatever else moves the field matters only when it pushes the popup out of view.
  const overflow = new view.IntersectionObserver(update, { root: view.document, threshold: 1 });
  overflow.observe(popup);

  return () => {
    listening.abort();
    stopSizes();
    overflow.disconnect();
    release();
  };
}
