// On a phone, the keyboard leaves a popup room for three rows. A sheet takes the whole view. Its
// parts stay where they are in the DOM, since iOS opens its keyboard only for the input that was tapped.
import { observeSizes, windowOf } from '../own-window.js';
import { lift } from './lift.js';

const MARGIN = 8;
/** Chips may take this much of the view, and then scroll. */
const FIELD_SHARE = 0.4;

type Style = Partial<Record<keyof CSSStyleDeclaration & string, string>>;

/** Not in every browser, nor in TypeScript's library. It hears Android's Back. */
type CloseWatcher = new (options: { signal: AbortSignal }) => EventTarget;

/** Lays the field and its popup over the visual viewport. Returns the function that ends this. */
export function fillView(field: HTMLElement, popup: HTMLElement, onBack: () => void) {
  const view = windowOf(field);
  const { scrollX, scrollY, document } = view;
  const listbox = popup.querySelector<HTMLElement>('[role=listbox]');
  const ownStyles = new Map<HTMLElement, Style>();
  function restyle(element: HTMLElement | null, style: Style) {
    if (!element) return;
    const own = Object.keys(style).map((name) => [name, Reflect.get(element.style, name)]);
    ownStyles.set(element, { ...Object.fromEntries(own), ...ownStyles.get(element) });
    Object.assign(element.style, style);
  }

  // The field keeps its room, so that the page behind stays as it is.
  const { offsetWidth = 0, offsetHeight = 0 } = field.parentElement ?? {};
  restyle(field.parentElement, { minWidth: `${offsetWidth}px`, minHeight: `${offsetHeight}px` });
  restyle(document.documentElement, { overflow: 'hidden' });
  restyle(listbox, { maxHeight: '100%' });
  for (const part of [popup, field]) {
    restyle(part, { position: 'fixed', zIndex: '1000', boxSizing: 'border-box', margin: '0' });
    lift(part);
  }
  restyle(popup, { minWidth: '0', maxWidth: 'none', maxHeight: 'none' });

  function update() {
    const whole = { offsetLeft: 0, offsetTop: 0, width: view.innerWidth, height: view.innerHeight };
    const { offsetLeft: left, offsetTop: top, width, height } = view.visualViewport ?? whole;
    restyle(field, {
      inset: `${top + MARGIN}px auto auto ${left + MARGIN}px`,
      width: `${width - 2 * MARGIN}px`,
      maxHeight: `${Math.max(height * FIELD_SHARE, 60)}px`,
      overflowY: 'auto',
    });
    // The input comes after the chips.
    field.scrollTop = field.scrollHeight;
    restyle(popup, {
      inset: `${top}px auto auto ${left}px`,
      width: `${width}px`,
      height: `${height}px`,
      paddingTop: `${field.offsetHeight + 2 * MARGIN}px`,
    });
  }
  update();

  const listening = new view.AbortController();
  const { signal } = listening;
  const stopSizes = observeSizes([field], update);
  for (const type of ['resize', 'scroll'])
    view.visualViewport?.addEventListener(type, update, { signal });
  // With its keyboard up, iOS scrolls a page whatever its `overflow`.
  const holdPage = (event: TouchEvent) => {
    const scrolls = (part: HTMLElement | null) =>
      !!part && part.scrollHeight > part.clientHeight && event.composedPath().includes(part);
    if (![listbox, field].some(scrolls) && event.touches.length === 1) event.preventDefault();
  };
  view.addEventListener('touchmove', holdPage, { capture: true, passive: false, signal });
  const Watcher: CloseWatcher | undefined = Reflect.get(view, 'CloseWatcher');
  if (Watcher) new Watcher({ signal }).addEventListener('close', onBack);

  return () => {
    listening.abort();
    stopSizes();
    for (const part of [popup, field]) part.removeAttribute('popover');
    for (const [element, style] of ownStyles) Object.assign(element.style, style);
    view.scrollTo({ left: scrollX, top: scrollY, behavior: 'instant' });
  };
}
