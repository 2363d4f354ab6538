import { ignore } from '../../../tasks/promises.js';
import { hasAnchors, placeByAnchor } from './by-anchor.js';
import { isInTightFrame, placeInFrame } from './in-frame.js';
import { lift } from './lift.js';
import { makeRoom } from './make-room.js';

let fallback: typeof import('./by-floating-ui.js') | undefined;
const loadFallback = async () => (fallback = await import('./by-floating-ui.js'));

/** Where Floating UI is sure to be needed, it should be there before the first popup. */
export function prepareToFloat() {
  if (!hasAnchors()) loadFallback().catch(ignore);
}

function lower(popup: HTMLElement, style: Partial<CSSStyleDeclaration>) {
  popup.removeAttribute('popover');
  popup.removeAttribute('data-cramped');
  Object.assign(popup.style, { inset: '', translate: '', width: '', maxHeight: '' }, style);
}

/**
 * Lifts the popup into the top layer, where nothing clips it, and keeps it by the field. It stays
 * where it is in the DOM, because a modal dialog makes everything outside itself inert. Returns
 * the function that ends this.
 */
export function float(field: HTMLElement, popup: HTMLElement) {
  makeRoom(field);
  const { position, minWidth, maxWidth } = popup.style;
  let isOver = false;
  let stop: (() => void) | undefined;
  if (isInTightFrame(field) && lift(popup)) stop = placeInFrame(field, popup);
  else if (hasAnchors()) stop = placeByAnchor(field, popup);

  function fallBack({ placeByFloatingUi }: NonNullable<typeof fallback>) {
    if (isOver) return;
    popup.style.position = position;
    lift(popup);
    stop = placeByFloatingUi(field, popup);
  }

  if (!stop) {
    // Until Floating UI is there, or if it never comes, the popup hangs where it is in the page.
    lower(popup, { position: 'absolute', width: `${field.offsetWidth}px` });
    if (fallback) fallBack(fallback);
    else loadFallback().then(fallBack, ignore);
  }

  return () => {
    isOver = true;
    stop?.();
    lower(popup, { position, minWidth, maxWidth });
  };
}
