/** Shows an element in the top layer, where it is in the DOM. Returns whether the browser can. */
export function lift(element: HTMLElement) {
  if (typeof element.showPopover !== 'function') return false;
  element.popover = 'manual';
  element.showPopover();
  return true;
}
