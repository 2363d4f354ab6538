import { bisect } from '../../core/base/bisect.js';

export const DEFAULT_ROW_HEIGHT = 40;

/** Beyond this many, the measurements far from view are forgotten. */
const MAX_MEASURED = 400;

/** The height of every row of a list: the usual one, unless the row was measured lately. */
export class RowHeights {
  usual = 1;
  private readonly measured = new Map<number, number>();

  get isUniform() {
    return this.measured.size === 0;
  }

  of(row: number, usual = this.usual) {
    return this.measured.get(row) ?? usual;
  }

  /** Pixels from the start of the list. */
  startOf(row: number, usual = this.usual) {
    let start = row * usual;
    for (const [other, height] of this.measured) if (other < row) start += height - usual;
    return start;
  }

  rowAt(position: number, total: number) {
    return bisect(0, total, (row) => this.startOf(row + 1) <= position);
  }

  set(heights: [row: number, height: number][], rowInView: number) {
    const { measured } = this;
    for (const row of measured.size > MAX_MEASURED ? measured.keys() : []) {
      if (Math.abs(row - rowInView) > MAX_MEASURED / 4) measured.delete(row);
    }
    for (const [row, height] of heights) measured.set(row, height);
  }

  clear() {
    this.measured.clear();
  }
}
