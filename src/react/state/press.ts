// A click goes to whatever is under the pointer at the release. The blur comes at the press, so a
// chip or a note that appeared then would move a button from under the pointer.
import { Store } from './store.js';

/** A tap's mouse events may come this long after the finger has lifted. */
const TAP_DELAY_MS = 400;

interface PressState {
  /** While `clicking`, the target of the click is settled, but its handlers have yet to run. */
  phase: 'none' | 'down' | 'clicking';
}

/** The press of a mouse button, a finger or a pen, anywhere in the windows that have a field. */
class Press extends Store<PressState> {
  wasTouch = false;
  /** The event that began the press, until that has ended. */
  start?: Event;
  /** The release that leads to the click, while `clicking`. */
  release?: MouseEvent;
  /** See `swallowClicks`. */
  private clicksToSwallow?: 'repeats' | 'all';
  private timer?: ReturnType<typeof setTimeout>;
  private readonly watchers = new Map<Window, number>();

  /** Returns the function that stops it. */
  watch(ownerWindow: Window) {
    const listen = (method: 'addEventListener' | 'removeEventListener') => {
      for (const [type, listener] of Object.entries(this.handlers))
        ownerWindow[method](type, listener as EventListener, true);
      ownerWindow[method]('click', this.end);
    };
    const count = (change: number) => {
      this.watchers.set(ownerWindow, (this.watchers.get(ownerWindow) ?? 0) + change);
      return this.watchers.get(ownerWindow);
    };
    if (count(1) === 1) listen('addEventListener');
    return () => {
      if (count(-1) !== 0) return;
      this.watchers.delete(ownerWindow);
      listen('removeEventListener');
      this.clicksToSwallow = undefined;
      this.end();
    };
  }

  afterRelease(signal: AbortSignal | undefined, callback: () => void) {
    this.when(({ phase }) => phase !== 'down', signal, callback);
  }

  afterClick(signal: AbortSignal | undefined, callback: () => void) {
    this.when(({ phase }) => phase === 'none', signal, callback);
  }

  /**
   * This click has changed what is under the pointer, so ignore the rest of a double click. With
   * `all`, also ignore the click itself, which is still to come.
   */
  swallowClicks(clicks: 'repeats' | 'all' = 'repeats') {
    this.clicksToSwallow = clicks;
  }

  private readonly end = () => {
    clearTimeout(this.timer);
    this.start = this.release = undefined;
    if (this.clicksToSwallow === 'all') this.clicksToSwallow = 'repeats';
    this.set({ phase: 'none' });
  };

  private endAfter(ms: number) {
    clearTimeout(this.timer);
    this.timer = setTimeout(this.end, ms);
  }

  private begin({ button, buttons, isTrusted }: MouseEvent) {
    // A test's lone `mousedown` holds no button, and is never released.
    if (button !== 0 || !(isTrusted || buttons)) return;
    clearTimeout(this.timer);
    this.set({ phase: 'down' });
  }

  private isRepeat({ detail }: MouseEvent) {
    return this.clicksToSwallow !== undefined && detail > 1;
  }

  private swallowIfAsked(event: MouseEvent) {
    if (this.clicksToSwallow === 'all' || this.isRepeat(event)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else this.clicksToSwallow = undefined;
  }

  private readonly handlers = {
    pointerdown: (event: PointerEvent) => {
      this.end();
      this.start = event;
      this.wasTouch = event.pointerType === 'touch';
      this.begin(event);
    },
    mousedown: (event: MouseEvent) => {
      this.begin(event);
      this.swallowIfAsked(event);
    },
    pointerup: () => this.endAfter(this.wasTouch ? TAP_DELAY_MS : 0),
    mouseup: (event: MouseEvent) => {
      this.release = this.isRepeat(event) ? undefined : event;
      this.endAfter(0);
      if (this.state.phase === 'down') this.set({ phase: 'clicking' });
    },
    click: (event: MouseEvent) => {
      this.endAfter(0);
      this.swallowIfAsked(event);
    },
    pointercancel: this.end,
    // A native menu or dialog takes the release for itself.
    pointermove: ({ buttons }: PointerEvent) => buttons === 0 && !this.wasTouch && this.end(),
    keydown: this.end,
  };
}

export const press = /* @__PURE__ */ new Press({ phase: 'none' });
