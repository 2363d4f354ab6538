import { inChunks, type Steps } from '../core/base/steps.js';
import { buildSegment } from '../core/indexing/build-segment.js';
import { FIRST_ROWS } from '../core/limits.js';
import { LiveIndex } from '../core/live-index.js';
import { RowBuffer, type Table } from '../core/rows/table.js';
import type { Segment } from '../core/segment.js';
import { Pacer } from '../tasks/pacer.js';
import { ignore } from '../tasks/promises.js';
import type { LoadedIndex, LoadTask } from './load-task.js';

const CHECK_MS = 20;
/** A row waits this long for its batch, and then for the batch's build. */
const BATCH_MS = 140;
const MAX_BATCH_ROWS = 2 ** 17;
/** Every segment slows a query, so a long download merges them, this many at a time. */
const MERGED_AT_ONCE = 32;
/** One build of this many rows is over before anyone waits for it. */
const QUICK_ROWS = 20_000;
/** With less of the list indexed, its segments would save little, and cost a second build. */
const SHARE_WORTH_KEEPING = 0.25;

/** The segment of the rows from `from` up to `to`, which have been merged `level` times. */
interface Part {
  segment: Segment;
  from: number;
  to: number;
  level: number;
}

/** Indexes a list while it downloads, with a segment for each batch of rows. */
export class GrowingIndex {
  /** The rows that have arrived; the reader keeps adding to them. */
  table?: Table;
  private index?: LiveIndex;
  private parts: Part[] = [];
  private readonly timer = setInterval(() => this.check(), CHECK_MS);
  private nextBatchAt = 0;
  private batch?: Promise<void>;
  private readonly batches = new AbortController();
  private isMerging = false;
  private readonly merges = new AbortController();

  constructor(private readonly task: LoadTask) {}

  /** The download is over. */
  async finish(table: Table): Promise<LoadedIndex> {
    clearInterval(this.timer);
    this.merges.abort();
    const { count } = table.rows;
    if (count > QUICK_ROWS && this.indexedRows >= count * SHARE_WORTH_KEEPING) {
      await this.batch;
      if (await this.addRest(table)) return { index: this.index!, unmerged: table };
    }
    // A first batch is still worth finishing, as it answers much sooner.
    if (this.index) this.batches.abort();
    return { index: await this.task.build(table) };
  }

  cancel(): void {
    clearInterval(this.timer);
    this.batches.abort();
    this.merges.abort();
  }

  private get indexedRows(): number {
    return this.parts.at(-1)?.to ?? 0;
  }

  private check(): void {
    const { table } = this;
    if (!table || table.rows.count <= this.indexedRows) return;
    if (this.batch || performance.now() < this.nextBatchAt) return;
    // The first batch leaves rows waiting.
    if (this.index) this.nextBatchAt = performance.now() + BATCH_MS;
    this.batch = this.addBatch(table).finally(() => (this.batch = undefined));
    if (!this.isMerging) this.merge(table).catch(ignore);
  }

  /** Returns whether the index is whole. */
  private async addRest(table: Table): Promise<boolean> {
    const { count, firstMoved } = table.rows;
    this.parts = this.parts.filter(({ to }) => to <= firstMoved);
    while (this.indexedRows < count && !this.batches.signal.aborted) {
      this.task.pacer.signal.throwIfAborted();
      this.task.reportIndexing(this.indexedRows / count, count);
      await this.addBatch(table);
    }
    this.showParts(table);
    return this.indexedRows === count;
  }

  private async addBatch(table: Table): Promise<void> {
    const from = this.indexedRows;
    const to = Math.min(table.rows.count, from + (this.index ? MAX_BATCH_ROWS : FIRST_ROWS));
    const pacer = new Pacer(this.batches.signal);
    // A fault in the rows is left to the build of the whole list, which words the error.
    const segment = await pacer.run(buildRows(table, from, to)).catch(ignore);
    const isFaulty = !segment || (await pacer.run(this.repeatsAnId(segment)).catch(() => true));
    if (isFaulty) return this.cancel();
    this.parts.push({ segment, from, to, level: 0 });
    const index = this.showParts(table);
    this.task.onPartial?.(index);
  }

  private *repeatsAnId({ records }: Segment): Steps<boolean> {
    const { id } = records.layout;
    let repeats = false;
    for (const { segment } of id === undefined ? [] : this.parts.slice()) {
      yield* inChunks(records.count, (from, to) => {
        for (let i = from; i < to; i++) repeats ||= segment.findById(records.at(i).text(id!)) >= 0;
      });
    }
    return repeats;
  }

  /** Runs beside the batches, so that new rows do not wait for it. */
  private async merge(table: Table): Promise<void> {
    const { parts } = this;
    const first = parts.findIndex(({ level }, i) => parts[i + MERGED_AT_ONCE - 1]?.level === level);
    if (first < 0) return;
    this.isMerging = true;
    const { from, level } = parts[first];
    const { to } = parts[first + MERGED_AT_ONCE - 1];
    const segment = await new Pacer(this.merges.signal).run(buildRows(table, from, to));
    parts.splice(first, MERGED_AT_ONCE, { segment, from, to, level: level + 1 });
    this.showParts(table);
    this.isMerging = false;
  }

  private showParts({ layout }: Table): LiveIndex {
    const index = (this.index ??= new LiveIndex(layout, [], 0));
    index.segments = this.parts.map(({ segment }) => segment).filter(({ size }) => size > 0);
    index.nextPosition = this.indexedRows;
    return index;
  }
}

/** It works on a copy, since the reader goes on adding rows, and even columns. */
function* buildRows(table: Table, from: number, to: number): Steps<Segment> {
  const layout = structuredClone(table.layout);
  const rows = new RowBuffer();
  const positions = new Int32Array(to - from);
  yield* inChunks(to - from, (start, end) => {
    rows.append(table.rows.slice(from + start, from + end));
    for (let row = start; row < end; row++) positions[row] = from + row;
  });
  return yield* buildSegment({ layout, rows }, positions);
}
