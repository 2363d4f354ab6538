import { LiveIndex } from '../core/live-index.js';
import { RowBuffer, type Table } from '../core/rows/table.js';
import { Pacer } from '../tasks/pacer.js';

const CHECK_MS = 40;
const FIRST_BYTES = 100_000;
/** The part of a download's time that may go into indexes that will be thrown away. */
const TIME_SHARE = 0.12;

/** Indexes ever more of a list while it downloads, within a share of the time that has passed. */
export class PartialIndexes {
  /** The rows that have arrived; the reader keeps adding to them. */
  table?: Table;
  private readonly started = performance.now();
  private readonly controller = new AbortController();
  private readonly timer = setInterval(() => this.check(), CHECK_MS);
  private isBuilding = false;
  private spentMs = 0;
  private last?: { rows: number; ms: number };

  constructor(private readonly offer: (index: LiveIndex) => void) {}

  /** The download is over. A first index is still worth finishing, as it answers much sooner. */
  finish(): void {
    clearInterval(this.timer);
    if (this.last) this.controller.abort();
  }

  cancel(): void {
    clearInterval(this.timer);
    this.controller.abort();
  }

  private check(): void {
    const { table, last } = this;
    if (this.isBuilding || !table || table.rows.count === 0) return;
    const arrived = table.rows.count;
    const spareMs = (performance.now() - this.started) * TIME_SHARE - this.spentMs;
    const share = last
      ? (spareMs / last.ms) * last.rows
      : (FIRST_BYTES / table.rows.data.length) * arrived;
    const count = Math.min(arrived, Math.ceil(share));
    const shown = last?.rows ?? 0;
    if (count > shown && (count === arrived || count >= shown * 2)) this.build(table, count);
  }

  private async build({ layout, rows }: Table, count: number): Promise<void> {
    this.isBuilding = true;
    const start = performance.now();
    const head = new RowBuffer();
    try {
      head.append(rows.head(count));
      const pacer = new Pacer(this.controller.signal);
      this.offer(await pacer.run(LiveIndex.build({ layout, rows: head })));
    } catch {
      // Cancelled, or a fault in the rows, which the build of the whole list will report.
      return this.cancel();
    }
    this.last = { rows: count, ms: Math.max(performance.now() - start, 1) };
    this.spentMs += this.last.ms;
    this.isBuilding = false;
  }
}
