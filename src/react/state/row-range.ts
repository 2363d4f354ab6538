import { observeSizes } from './own-window.js';
import { ASSUMED_ROWS, type Scroller } from './scroller.js';

export const OVERSCAN = 3;

export interface WindowLayout {
  /** The rows in the scroller's window. */
  count: number;
  /** The usual one, where rows are measured. */
  rowHeight: number;
}

/** Which rows of the scroller's window are in or near view. */
export interface RowRange {
  /** The first and the last, counted from the window's start. */
  read(layout: WindowLayout): [first: number, last: number];
  /** Runs after every commit, with the element to follow. */
  watch(element: HTMLElement | null): void;
}

/** A list that is about to open has no height yet, and its rows must not wait a frame for one. */
export const viewHeight = (measured: number, rowHeight: number) =>
  Math.max(measured, ASSUMED_ROWS * rowHeight);

/** Serves until the virtualizer has been downloaded. It asks for a render at every step of a scroll. */
export class PlainRange implements RowRange {
  height = 0;
  private element: HTMLElement | null = null;
  private stops: (() => void)[] = [];
  private rowHeight = 0;

  constructor(
    private readonly scroller: Scroller,
    private readonly render: () => void,
  ) {}

  read({ count, rowHeight }: WindowLayout): [number, number] {
    const { heights, position, state } = this.scroller;
    const rowAt = (top: number) =>
      Math.min(heights.rowAt(top, state.windowStart + count) - state.windowStart, count - 1);
    const bottom = position + viewHeight(this.height, rowHeight) - 1;
    this.rowHeight = rowHeight;
    return [Math.max(0, rowAt(position) - OVERSCAN), Math.min(count - 1, rowAt(bottom) + OVERSCAN)];
  }

  watch(element: HTMLElement | null) {
    if (element === this.element) return;
    for (const stop of this.stops.splice(0)) stop();
    this.element = element;
    if (!element) return;
    const measure = () => {
      const before = viewHeight(this.height, this.rowHeight);
      this.height = element.offsetHeight;
      if (viewHeight(this.height, this.rowHeight) !== before) this.render();
    };
    measure();
    this.stops = [observeSizes([element], measure), this.scroller.observe(element, this.render)];
  }
}
