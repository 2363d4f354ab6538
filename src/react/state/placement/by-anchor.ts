import { windowOf } from '../own-window.js';
import { chooseSide, CLEARANCE, GAP } from './side.js';

const BELOW = `calc(anchor(bottom) + ${GAP}px) auto auto anchor(left)`;
const ABOVE = `auto auto calc(anchor(top) + ${GAP}px) anchor(left)`;

/** WebKit, told by its prefix, measures from another viewport under zoom or a phone's keyboard. */
export const hasAnchors = () =>
  !!globalThis.CSS?.supports?.('position-anchor', '--a') &&
  !CSS.supports('-webkit-backdrop-filter', 'none');

function fitRoom(field: HTMLElement, popup: HTMLElement) {
  const { top, bottom } = field.getBoundingClientRect();
  const { offsetTop, height } = windowOf(field).visualViewport!;
  const room = (pixels: number) => pixels / (popup.currentCSSZoom || 1) - CLEARANCE;
  const side = chooseSide(room(top - offsetTop), room(offsetTop + height - bottom));
  Object.assign(popup.style, { inset: side.isAbove ? ABOVE : BELOW, maxHeight: side.maxHeight });
}

/** An anchor is not found from another shadow tree, and older browsers ignore its transforms. */
function linesUp(field: HTMLElement, popup: HTMLElement) {
  const [a, b] = [field.getBoundingClientRect(), popup.getBoundingClientRect()];
  const gap = Math.max(b.top - a.bottom, a.top - b.bottom) - GAP * (popup.currentCSSZoom || 1);
  return Math.hypot(a.left - b.left, gap) < 2;
}

/**
 * Has the browser keep a popup of the top layer by the field. Returns the function that stops it,
 * or nothing if the anchor does not hold.
 */
export function placeByAnchor(field: HTMLElement, popup: HTMLElement) {
  const name = `--incipit-${Math.random().toString(36).slice(2)}`;
  const ownName = field.style.getPropertyValue('anchor-name');
  field.style.setProperty('anchor-name', name);
  popup.style.setProperty('position-anchor', name);
  popup.style.width = 'anchor-size(width)';
  const update = () => fitRoom(field, popup);
  update();

  const view = windowOf(field);
  const listening = new view.AbortController();
  const { signal } = listening;
  view.addEventListener('scroll', update, { capture: true, signal });
  view.visualViewport!.addEventListener('resize', update, { signal });
  view.visualViewport!.addEventListener('scroll', update, { signal });
  // Whatever else moves the field matters only when it pushes the popup out of view.
  const overflow = new view.IntersectionObserver(update, { root: view.document, threshold: 1 });
  overflow.observe(popup);

  function stop() {
    listening.abort();
    overflow.disconnect();
    field.style.setProperty('anchor-name', ownName);
    popup.style.removeProperty('position-anchor');
  }
  return linesUp(field, popup) ? stop : void stop();
}
