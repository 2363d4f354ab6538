import type { ObjectStore } from '../../core/rows/item-store.js';
import { ItemWriter } from '../../core/rows/item-writer.js';
import { hasColumn, hasFields, valueAt } from '../../core/rows/path.js';
import { columnsOf, type SearchRequest } from '../../core/request.js';
import { RowBuffer, type Layout, type RowChunk } from '../../core/rows/table.js';
import { cellTexts } from '../../core/conditions.js';
import { unknownOptionColumn } from '../../core/search-options.js';
import type { Hit, Id } from '../../core/types.js';
import { toColumnChunk } from './column-chunk.js';
import type { Channel } from '../connection/connection.js';
import { Pacer } from '../../tasks/pacer.js';
import { ignore, Queue } from '../../tasks/promises.js';
import {
  COLUMN_CHUNK_BITS,
  type Changed,
  type ColumnTexts,
  type Job,
} from '../../protocol/messages.js';

/** More than a short list has, so that it is never cut into slices. */
const ROWS_PER_CHECK = 1024;
const ROWS_PER_MESSAGE = 8192;
const ROWS_PER_COLUMN_CHUNK = 1 << COLUMN_CHUNK_BITS;

/**
 * Encodes items a slice at a time: bytes cross to a worker far quicker than objects do. The last
 * slice is returned, to go with the call that uses the rows, so a short list takes one message.
 */
export async function sendRows(
  connection: Channel,
  job: Job,
  items: Iterable<unknown>,
  writer: ItemWriter,
  pacer: Pacer,
  onItem?: (item: unknown, row: number) => void,
): Promise<RowChunk> {
  const rows = new RowBuffer();
  const takeSlice = () => {
    pacer.signal.throwIfAborted();
    return rows.take();
  };
  let row = 0;
  for (const item of items) {
    writer.write(item, rows);
    onItem?.(item, row);
    if (++row % ROWS_PER_CHECK > 0 || !pacer.shouldYield) continue;
    await connection.call('appendRows', job, takeSlice());
    await pacer.pause();
  }
  return takeSlice();
}

function textsOf(items: readonly unknown[], column: string): ColumnTexts {
  return items.map((item) => cellTexts(hasFields(item) ? valueAt(item, column) : undefined));
}

/** The page's side of a loaded list. `objects` are the caller's items, if it came from an array. */
export class LoadedList {
  /** A column must not be half sent while rows are added. */
  private readonly queue = new Queue();
  private readonly sentColumns = new Set<string>();
  private readonly lifetime = new AbortController();

  constructor(
    private readonly connection: Channel,
    private layout: Layout,
    private readonly objects?: ObjectStore,
  ) {}

  /** Puts the caller's own items in place of their positions. */
  restoreItems(hits: (Hit | undefined)[]): void {
    const { objects } = this;
    if (!objects) return;
    for (const hit of hits) if (hit) hit.item = objects.item(hit.item as number) ?? hit.label;
  }

  /** The worker has only the schema's columns of the caller's items, until a query needs more. */
  lacksAnyOf(columns: string[]): boolean {
    return this.objects !== undefined && columns.some((column) => !this.sentColumns.has(column));
  }

  /**
   * Has the worker read the columns of a request. It gives up quietly when the list is replaced
   * meanwhile: the search then turns to the new one.
   */
  async prepare(request: SearchRequest): Promise<void> {
    const { objects, lifetime } = this;
    try {
      for (const column of objects ? columnsOf(request) : []) {
        await this.queue.add(() => this.sendColumn(column));
      }
      lifetime.signal.throwIfAborted();
    } catch (error) {
      if (error === lifetime.signal.reason) return;
      throw error;
    }
    // The search itself reports anything that is wrong with the request.
    await this.connection.call('readColumns', request).catch(ignore);
  }

  add(job: Job, batch: readonly unknown[]): Promise<Changed> {
    return this.queue.add(async () => {
      const { connection, objects } = this;
      const writer = new ItemWriter(this.layout, !objects);
      let lastRows: RowChunk;
      try {
        lastRows = await sendRows(connection, job, batch, writer, new Pacer(this.lifetime.signal));
        writer.checkColumns(false);
      } catch (error) {
        connection.call('discard', job).catch(ignore);
        throw error;
      }
      const filtered = [...this.sentColumns].map((column): [string, ColumnTexts] => [
        column,
        textsOf(batch, column),
      ]);
      const changed = await connection.call(
        'add',
        job,
        { layout: writer.layout, lastRows },
        filtered,
      );
      changed.positions.forEach((position, row) => objects?.set(position, batch[row]));
      this.layout = writer.layout;
      return changed;
    });
  }

  async remove(ids: readonly Id[]): Promise<Changed> {
    for (let first = 0; ; first += ROWS_PER_MESSAGE) {
      const changed = await this.connection.call(
        'remove',
        ids.slice(first, first + ROWS_PER_MESSAGE),
      );
      for (const position of changed.positions) this.objects?.set(position, undefined);
      if (first + ROWS_PER_MESSAGE >= ids.length) return changed;
    }
  }

  close(reason: Error): void {
    this.lifetime.abort(reason);
  }

  private async sendColumn(column: string): Promise<void> {
    if (this.sentColumns.has(column)) return;
    const objects = this.objects!;
    let exists = objects.hadColumn(column);
    const read = (position: number) => {
      const item = objects.item(position);
      if (!item) return undefined;
      exists ||= hasColumn(item, column);
      return valueAt(item, column);
    };
    const pacer = new Pacer(this.lifetime.signal);
    pacer.signal.throwIfAborted();
    // Only the last reply is awaited. Each wait would cost a slice of the worker's other work.
    let sent;
    for (let first = 0; first < objects.length; first += ROWS_PER_COLUMN_CHUNK) {
      const count = Math.min(ROWS_PER_COLUMN_CHUNK, objects.length - first);
      const chunk = toColumnChunk(count, (row) => read(first + row));
      sent = this.connection.call('setColumn', column, first, chunk);
      sent.catch(ignore);
      if (pacer.shouldYield) await pacer.pause();
    }
    await sent;
    if (!exists) throw unknownOptionColumn(column, objects.columnNames());
    this.sentColumns.add(column);
  }
}
