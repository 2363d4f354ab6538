import { windowOf } from '../own-window.js';
import { CLEARANCE, LEAST_ROOM } from './side.js';

const NEEDED = LEAST_ROOM + CLEARANCE;

export function hasRoom(field: HTMLElement) {
  const { top, bottom } = field.getBoundingClientRect();
  return Math.max(top, windowOf(field).innerHeight - bottom) >= NEEDED;
}

/**
 * In a very low view, as at 400% zoom, neither side of a field may have room for a list. This
 * scrolls just far enough to make some: below the field or, at the end of a page, above it.
 */
export function makeRoom(field: HTMLElement) {
  for (const margin of ['scrollMarginBottom', 'scrollMarginTop'] as const) {
    if (hasRoom(field)) return;
    const own = field.style[margin];
    // No more than fits beside the field, which must itself stay in view.
    const spare = windowOf(field).innerHeight - field.offsetHeight;
    field.style[margin] = `${Math.min(NEEDED, spare)}px`;
    field.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    field.style[margin] = own;
  }
}
