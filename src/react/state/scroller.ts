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
const REST_MS = 150;

interface ScrollerState {
  /** The index of the window's first row. */
  base: number;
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
  rowHeight = 1;
  private total = 0;
  private element?: HTMLElement;
  private report?: ReportOffset;
  private top = 0;

  constructor() {
    super({ base: 0 });
  }

  /** Pixels from the start of the whole list to the top of the view. */
  get position() {
    return this.state.base * this.rowHeight + this.top;
  }

  get rowsInView() {
    return Math.max(1, Math.floor(this.viewHeight / this.rowHeight));
  }

  private get viewHeight() {
    return this.element?.clientHeight || ASSUMED_ROWS * this.rowHeight;
  }

  observe(element: HTMLElement, report: ReportOffset) {
    this.element = element;
    this.report = report;
    let inGesture = false;
    let restTimer: ReturnType<typeof setTimeout>;

    const onRest = () => {
      inGesture = false;
      this.realign();
    };
    const onEvent = ({ type }: Event) => {
      clearTimeout(restTimer);
      restTimer = setTimeout(onRest, REST_MS);
      if (type === 'scroll') this.follow(element.scrollTop, inGesture);
      else inGesture = type !== 'mousedown';
    };
    const types = ['scroll', 'wheel', 'touchmove', 'mousedown'];
    for (const type of types) element.addEventListener(type, onEvent, { passive: true });
    report(this.top, false);

    return () => {
      clearTimeout(restTimer);
      for (const type of types) element.removeEventListener(type, onEvent);
      this.element = this.report = undefined;
    };
  }

  /** Shows a new list, from its top. */
  restart(total: number) {
    this.total = total;
    // The test spares a layout on nearly every key.
    if (this.position !== 0) this.scrollTo(0);
  }

  /** The list has changed, and the rows in view are now `shift` rows further down it. */
  resize(total: number, shift: number) {
    const shrank = total < this.total;
    this.total = total;
    if (shrank || shift !== 0) this.scrollTo(this.position + shift * this.rowHeight);
    else this.keepRoom();
  }

  reveal(row: number) {
    this.set({ move: { row } });
  }

  /** Runs after a commit, when the rows and the height of the list are in the DOM. */
  applyMove() {
    const { move } = this.state;
    if (!move) return;
    this.set({ move: undefined });
    if ('row' in move) {
      const start = move.row * this.rowHeight;
      const lowest = start + this.rowHeight - this.viewHeight;
      this.scrollTo(Math.min(start, Math.max(lowest, this.position)));
    } else if (this.element) {
      this.element.scrollTop = move.top;
    }
  }

  private scrollTo(position: number) {
    const target = clamp(position, this.total * this.rowHeight - this.viewHeight);
    const base = this.baseFor(target, this.total);
    const top = target - base * this.rowHeight;
    if (base === this.state.base && top === this.top) return;
    this.top = top;
    this.report?.(top, false);
    this.set({ base, move: { top } });
  }

  /** Slides the window as far through the list as `offset` is through `rows` rows. */
  private baseFor(offset: number, rows: number) {
    if (this.total <= WINDOW_ROWS) return 0;
    const edge = EDGE_ROWS * this.rowHeight;
    const fraction = (offset - edge) / (rows * this.rowHeight - this.viewHeight - 2 * edge);
    return Math.round(clamp(fraction, 1) * (this.total - WINDOW_ROWS));
  }

  private follow(top: number, inGesture: boolean) {
    const longestStep = inGesture ? (WINDOW_ROWS / 10) * this.rowHeight : this.viewHeight;
    const jumped = Math.abs(top - this.top) > longestStep;
    this.top = top;
    if (jumped) this.set({ base: this.baseFor(top, WINDOW_ROWS) });
    this.report?.(top, true);
    this.keepRoom();
  }

  /** A long gesture cannot wait for its rest, or it would run into the end of the window. */
  private keepRoom() {
    const room = Math.min(this.top, WINDOW_ROWS * this.rowHeight - this.top);
    if (room < (EDGE_ROWS / 2) * this.rowHeight) this.realign();
  }

  private realign() {
    const drift = this.baseFor(this.position, this.total) - this.state.base;
    if (drift !== 0) this.scrollTo(this.position);
  }
}
