import { SAMPLE_ROWS } from '../cells.js';

const SAMPLE_SIZE = 2 ** 20;

/** Holds back the first rows of a file, for the guesses to be made from, and then lets rows through. */
export class Sampler<Row> {
  private held?: [row: Row, line: number][] = [];
  private size = 0;
  private readonly start: (sample: [row: Row, line: number][], isWhole: boolean) => void;
  private readonly add: (row: Row, line: number) => void;

  constructor(start: Sampler<Row>['start'], add: Sampler<Row>['add']) {
    this.start = start;
    this.add = add;
  }

  /** `size` is roughly the row's length as text. */
  push(row: Row, line: number, size: number): void {
    if (!this.held) return this.add(row, line);
    this.size += size;
    const count = this.held.push([row, line]);
    if (count === SAMPLE_ROWS || (count > 3 && this.size > SAMPLE_SIZE)) this.release(false);
  }

  end(): void {
    this.release(true);
  }

  private release(isWhole: boolean): void {
    const { held } = this;
    if (!held?.length) return;
    this.held = undefined;
    this.start(held, isWhole);
    for (const [row, line] of held) this.add(row, line);
  }
}
