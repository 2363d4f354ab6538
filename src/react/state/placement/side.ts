import { windowOf } from '../own-window.js';

export const GAP = 6;
/** From the field to the edge of the view, this much is no room for the popup. */
export const CLEARANCE = GAP + 8;
/** No observer sees a transform move or shrink the field, as that of an opening dialog may. */
export const MOTION_ENDS = ['transitionend', 'animationend'];
/** With less room than this below the field, the popup goes above it if there is more there. */
const ENOUGH_ROOM = 220;
/** Three usual rows and a border: all that a view at 400% zoom has beside a field. */
export const LEAST_ROOM = 122;
/** With less room than this, the count gives way to the rows. */
const ROOM_FOR_COUNT = 160;

/**
 * The usual flip goes by the popup's height, which changes with every key. This goes by the room
 * round the field alone, so the side holds while one types.
 */
export function chooseSide(above: number, below: number) {
  const isAbove = below < ENOUGH_ROOM && above > below;
  const room = Math.max(0, isAbove ? above : below);
  return { isAbove, maxHeight: `${room}px`, isCramped: room < ROOM_FOR_COUNT };
}

/** The least that is kept free between a popup and the side of the view. */
const SIDE_MARGIN = 8;

interface Span {
  left: number;
  width: number;
}

/**
 * How far to the right of the field's left edge the popup starts. A page may make it wider than the
 * field. It then starts where the field's text does, as far as the view allows.
 */
export function shiftOf(popup: HTMLElement, field: Span, view: Span) {
  const widest = Math.max(field.width, view.width - 2 * SIDE_MARGIN);
  if (popup.offsetWidth > widest + 1) popup.style.minWidth = popup.style.maxWidth = `${widest}px`;
  const excess = popup.offsetWidth - field.width;
  if (excess < 1) return 0;
  const isRtl = windowOf(popup).getComputedStyle(popup).direction === 'rtl';
  const least = view.left + SIDE_MARGIN - field.left;
  const most = view.left + view.width - SIDE_MARGIN - field.left - field.width - excess;
  return Math.max(least, Math.min(isRtl ? -excess : 0, most));
}
