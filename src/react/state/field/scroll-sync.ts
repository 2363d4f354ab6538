import type { Scroller } from '../scroller.js';
import { relocate, type AnswerPages } from '../search/answer-pages.js';
import { NONE, type Highlight } from './field-state.js';

/** Keeps the scroll position and the highlight in step with the answers. */
export class ScrollSync<T> {
  private answer?: AnswerPages<T>;
  /** The highlighted row as it was last seen, or `NONE`. */
  private active = NONE;

  constructor(private readonly scroller: Scroller) {}

  /**
   * A new query starts at the top. A refreshed one keeps the same rows in view and highlighted.
   * Returns the highlight, which is a new one if its row has moved.
   */
  follow(answer: AnswerPages<T> | undefined, count: number, highlight: Highlight | undefined) {
    const { scroller, answer: before } = this;
    this.answer = answer;
    if (answer === before) {
      if (answer && count !== scroller.total) scroller.resize(count, 0);
      return highlight;
    }
    if (!answer || !before || answer.queryId !== before.queryId) {
      scroller.restart(count);
      this.active = NONE;
      return highlight;
    }

    const first = scroller.firstRow;
    scroller.resize(count, scroller.position > 0 ? relocate(before, answer, first) - first : 0);
    if (!highlight || highlight.by === 'typing' || this.active === NONE) return highlight;
    const wasOnCreateRow = this.active === before.total;
    this.active = wasOnCreateRow ? count - 1 : relocate(before, answer, this.active);
    return this.active === highlight.row ? highlight : { ...highlight, row: this.active };
  }

  /** Scrolls to a row that was reached by the keys, or by skipping a disabled row. */
  reveal(active: number, highlight: Highlight | undefined, isPending: boolean) {
    this.active = active;
    if (!highlight || active === NONE) return;
    if (highlight.by === 'keys' || (!isPending && active > highlight.row))
      this.scroller.reveal(active);
  }

  /** The same, if an answer has put the highlight on another row. */
  keepRevealed(active: number, highlight: Highlight | undefined, isPending: boolean) {
    if (active !== this.active) this.reveal(active, highlight, isPending);
  }
}
