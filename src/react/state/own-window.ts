/** A portal may put an element in an iframe or another window, with its own events and frames. */
export const windowOf = (element: Element) => element.ownerDocument.defaultView ?? window;

export const hasFocus = (element: Element) =>
  (element.getRootNode() as Document).activeElement === element;

/** Returns the function that stops it. jsdom has no observer, and no sizes to observe. */
export function observeSizes(elements: Element[], onResize: () => void) {
  const Observer = elements[0] && windowOf(elements[0]).ResizeObserver;
  const observer = Observer ? new Observer(onResize) : undefined;
  for (const element of elements) observer?.observe(element);
  return () => observer?.disconnect();
}
