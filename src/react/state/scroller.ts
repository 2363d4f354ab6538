import { observeSizes, windowOf } from './own-window.js';
import { RowHeights } from './row-heights.js';
import { Store } from './store.js';

/**
 * Browsers cap an element's height, and the virtualizer's cost grows with its count. So the
 * element that scrolls holds a window of this many rows, which slides over a longer list.
 */
export const WINDOW_ROWS = 10_000;
/** This near either end the window stands still, so that plain scrolling can reach the end. */
const EDGE_ROWS = 200;
/** Assumed where there is no layout yet, or none at all, as in jsdom. */
export const ASSUMED_ROWS = 10;
const SCROLL_END_MS = 150;

interface ScrollerState {
  /** The index of the window's first row. */
  windowStart: number;
  /** Goes up when the heights of rows change. */
  measurements: number;
  /**
   * The height that a list of measured rows keeps while its thumb is held. Chromium drops a step
   * of the drag whenever the height changes, and the thumb would stop far short of the end.
   */
  heldHeight?: number;
  /** A move for the next commit to make. */
  move?: { top: number } | { row: number };
}

type ReportOffset = (offset: number, isScrolling: boolean) => void;

const clamp = (value: number, max: number) => Math.max(0, Math.min(value, max));

/**
 * The wheel and the finger move within the window, at their usual speed. The scrollbar stands for
 * the whole list: a jump slides the window in proportion. Once scrolling rests, window and thumb
 * are both moved to agree again, in a way that leaves the rows where they are.
 */
export class Scroller extends Store<ScrollerState> {
  readonly heights = new RowHeights();
  total = 0;
  private element?: HTMLElement;
  private report?: ReportOffset;
  private top = 0;
  /** The row to keep in view while it or the view changes size, until the user scrolls. */
  private revealed?: number;

  constructor() {
    super({ windowStart: 0, measurements: 0 });
  }

  /** Pixels from the start of the whole list to the top of the view. */
  get position() {
    return this.heights.startOf(this.state.windowStart) + this.top;
  }

  get isObserving() {
    return this.element !== undefined;
  }

  get firstRow() {
    return this.heights.rowAt(this.position, this.total);
  }

  get rowsInView() {
    const { heights, position, viewHeight } = this;
    const measured = heights.rowAt(position + viewHeight, this.total) - this.firstRow;
    return Math.max(1, heights.isUniform ? Math.floor(viewHeight / heights.usual) : measured);
  }

  private get listHeight() {
    return this.heights.startOf(this.total);
  }

  private get windowHeight() {
    const { windowStart } = this.state;
    return this.heights.startOf(windowStart + WINDOW_ROWS) - this.heights.startOf(windowStart);
  }

  private get viewHeight() {
    return this.element?.clientHeight || ASSUMED_ROWS * this.heights.usual;
  }

  /** Whether the row is in view, in whole or in part, or on its way there. */
  shows(row: number) {
    const { firstRow, rowsInView } = this;
    return row === this.revealed || (row >= firstRow && row <= firstRow + rowsInView);
  }

  observe(element: HTMLElement, report: ReportOffset) {
    this.element = element;
    this.report = report;
    let inGesture = false;
    const ownerWindow = windowOf(element);
    let scrollEndTimer: number | undefined;

    const onScrollEnd = () => {
      inGesture = false;
      this.realign();
    };
    const onEvent = ({ type, target }: Event) => {
      ownerWindow.clearTimeout(scrollEndTimer);
      scrollEndTimer = ownerWindow.setTimeout(onScrollEnd, SCROLL_END_MS);
      if (type === 'scroll') return this.follow(element.scrollTop, inGesture);
      inGesture = type === 'wheel' || type === 'touchmove';
      const holds = type === 'mousedown' && target === element && !this.heights.isUniform;
      this.set({ heldHeight: holds ? element.scrollHeight : undefined });
    };
    const types = ['scroll', 'wheel', 'touchmove', 'mousedown', 'mouseup'];
    for (const type of types) element.addEventListener(type, onEvent, { passive: true });
    // A popup learns how much room it has only after the commit that opens it.
    const stopSizes = observeSizes([element], () => this.keepRevealed());
    report(this.top, false);

    return () => {
      ownerWindow.clearTimeout(scrollEndTimer);
      stopSizes();
      for (const type of types) element.removeEventListener(type, onEvent);
      this.element = this.report = undefined;
    };
  }

  /** Shows a new list, from its top. */
  restart(total: number) {
    this.total = total;
    this.revealed = undefined;
    this.forgetHeights();
    // The test spares a layout on nearly every key.
    if (this.position !== 0) this.scrollTo(0);
  }

  /** The list has changed, and the rows in view are now `shift` rows further down it. */
  resize(total: number, shift: number) {
    const { heights, firstRow: first } = this;
    const shrank = total < this.total;
    this.total = total;
    if (shrank || shift !== 0)
      this.scrollTo(heights.startOf(first + shift) + this.position - heights.startOf(first));
    else this.keepRoom();
  }

  reveal(row: number) {
    this.revealed = row;
    this.set({ move: { row } });
  }

  forgetHeights() {
    if (this.heights.isUniform) return;
    this.heights.clear();
    this.set({ measurements: this.state.measurements + 1, heldHeight: undefined });
  }

  /** Takes in the heights of some rows, and keeps what is in view where it is. */
  measure(rows: [row: number, height: number][]) {
    const { heights } = this;
    const changed = rows.filter(([row, height]) => height !== heights.of(row));
    if (changed.length === 0) return;
    const { firstRow, position } = this;
    const intoRow = position - heights.startOf(firstRow);
    const wasAtEnd = position > 0 && position >= this.listHeight - this.viewHeight - 1;
    heights.set(changed, firstRow);
    const target = wasAtEnd
      ? this.listHeight - this.viewHeight
      : heights.startOf(firstRow) + intoRow;
    // The window stays: moving it in the middle of a gesture would end the gesture.
    this.moveTo(this.state.windowStart, target);
    this.set({ measurements: this.state.measurements + 1 });
    if (this.revealed !== undefined) this.reveal(this.revealed);
  }

  /** Runs after a commit, when the rows and the height of the list are in the DOM. */
  applyMove(isShown: boolean) {
    const { move } = this.state;
    // A hidden element cannot be scrolled, and comes back where it was. So its move waits.
    if (!move || (!isShown && 'top' in move)) return;
    this.set({ move: undefined });
    if ('row' in move) {
      const start = this.heights.startOf(move.row);
      const lowest = start + this.heights.of(move.row) - this.viewHeight;
      // The element may not have got where the last move meant it to.
      this.set({ move: { top: this.top } });
      this.scrollTo(Math.min(start, Math.max(lowest, this.position)));
    } else if (this.element) {
      this.element.scrollTop = move.top;
    }
  }

  private keepRevealed() {
    const { revealed: row, heights } = this;
    if (row && heights.startOf(row + 1) > this.position + this.viewHeight) this.reveal(row);
  }

  private scrollTo(position: number) {
    const target = clamp(position, this.listHeight - this.viewHeight);
    this.moveTo(this.windowStartFor(target, this.listHeight), target);
  }

  private moveTo(windowStart: number, position: number) {
    const top = position - this.heights.startOf(windowStart);
    if (windowStart === this.state.windowStart && top === this.top) return;
    this.top = top;
    this.report?.(top, false);
    this.set({ windowStart, move: { top } });
  }

  /** Slides the window as far through the list as `offset` is through `height`. */
  private windowStartFor(offset: number, height: number) {
    if (this.total <= WINDOW_ROWS) return 0;
    const edge = EDGE_ROWS * this.heights.usual;
    const fraction = (offset - edge) / (height - this.viewHeight - 2 * edge);
    return Math.round(clamp(fraction, 1) * (this.total - WINDOW_ROWS));
  }

  private follow(top: number, inGesture: boolean) {
    const longestStep = inGesture ? (WINDOW_ROWS / 10) * this.heights.usual : this.viewHeight;
    if (Math.abs(top - this.top) > 1) this.revealed = undefined;
    const jumped = Math.abs(top - this.top) > longestStep;
    this.top = top;
    if (jumped) this.jump();
    this.report?.(this.top, true);
    this.keepRoom();
  }

  private jump() {
    const height = this.state.heldHeight ?? this.windowHeight;
    this.set({ windowStart: this.windowStartFor(this.top, height) });
    // Measured rows can make the last window taller than the one whose end was reached.
    const isAtEnd = this.top >= height - this.viewHeight - 1;
    if (isAtEnd && this.windowHeight > height) this.scrollTo(this.listHeight);
  }

  /** Realigns during a long gesture, which would otherwise run into the end of the window. */
  private keepRoom() {
    const room = Math.min(this.top, this.windowHeight - this.top);
    if (room < (EDGE_ROWS / 2) * this.heights.usual) this.realign();
  }

  private realign() {
    const drift = this.windowStartFor(this.position, this.listHeight) - this.state.windowStart;
    if (drift !== 0) this.scrollTo(this.position);
  }
}
