import { checkCount, checkOptions, checkText } from './arguments.js';
import { emptySlice, pointAt, type Slice } from './base/bytes.js';
import { during, inChunks, type Steps } from './base/steps.js';
import { toBytes } from './base/utf8.js';
import { buildSegment, mergeSegments } from './indexing/build-segment.js';
import { IncipitError, show } from './errors.js';
import { MAX_ROWS } from './limits.js';
import type { SearchRequest } from './request.js';
import type { ItemStore } from './rows/item-store.js';
import { BufferedRow } from './rows/row.js';
import type { Layout, Table } from './rows/table.js';
import { findGroups } from './groups.js';
import { toPlainHit } from './search/hits/hit.js';
import { Searcher } from './search/searcher.js';
import type { Segment, StoredRecord } from './segment.js';
import type { Group, GroupOptions, Hit, Id, Page } from './types.js';

/** A segment is kept this many times as large as all those after it, so there are only a few. */
const SEGMENT_RATIO = 16;
/** Up to this size, building a segment costs about the same whatever it holds. */
const TINY_SEGMENT = 32;

function byteLengthOf(data: unknown): number {
  if (ArrayBuffer.isView(data)) return data.byteLength;
  if (typeof data !== 'object' || data === null) return 0;
  return Object.values(data).reduce<number>((sum, part) => sum + byteLengthOf(part), 0);
}

/**
 * One large segment and a few small ones, searched as one. Changes come as steps: queries may run
 * between them and see the index as it was, but two changes must not overlap.
 */
export class LiveIndex {
  /** Set if the index has only some rows of a list: the size of that whole list. */
  partOf?: number;
  private readonly searcher = new Searcher();

  constructor(
    public layout: Layout,
    public segments: Segment[],
    /** The position in the input that the next new row gets. */
    public nextPosition: number,
    readonly store?: ItemStore,
  ) {}

  static *build(table: Table, store?: ItemStore): Steps<LiveIndex> {
    // A reader may still be adding columns to its own layout.
    const layout = { ...table.layout, columns: [...table.layout.columns] };
    const { count } = table.rows;
    const segment = yield* buildSegment({ layout, rows: table.rows });
    return new LiveIndex(layout, segment.size > 0 ? [segment] : [], count, store);
  }

  get size(): number {
    return this.segments.reduce((sum, segment) => sum + segment.size, 0);
  }

  get wholeSize(): number {
    return this.partOf ?? this.size;
  }

  get byteLength(): number {
    return byteLengthOf(this.segments.map((segment) => segment.data));
  }

  search(request: SearchRequest): Page {
    return this.searcher.search(this, request);
  }

  /**
   * Does the slow part of a request's first search in advance. Queries and changes may run between
   * steps.
   */
  prepare(request: SearchRequest): Steps {
    return this.searcher.prepare(this, request);
  }

  get(ids: readonly Id[]): (Hit | undefined)[] {
    return ids.map((id) => {
      const found = this.find(id);
      return found && toPlainHit(found.segment.records, found.record, this.store);
    });
  }

  find(id: Id): StoredRecord | undefined {
    if (this.layout.id === undefined) {
      const position = String(Number(id)) === String(id) ? Number(id) : -1;
      return this.findAlive((segment) => segment.findByPosition(position));
    }
    const text = toBytes(String(id));
    return this.findById(pointAt(emptySlice(), text.bytes, 0, text.length));
  }

  groups(prefix: string, options: GroupOptions = {}): Group[] {
    checkText('prefix', prefix);
    checkOptions(options);
    const { minLength, minSize = 2 } = options;
    if (minLength !== undefined) checkCount('minLength', minLength);
    checkCount('minSize', minSize);
    return findGroups(this.segments, prefix, minLength, minSize);
  }

  /** Returns the position of each row. One that replaces a record takes over its position. */
  *add(table: Table): Steps<Int32Array> {
    const { layout, rows } = table;
    if (!this.store && this.layout.shape === 'text' && layout.shape !== 'text' && this.size > 0) {
      throw new IncipitError('schema', 'This list holds plain strings. Add strings, not objects.');
    }
    const positions = new Int32Array(rows.count);
    const replaced = new Map<number, StoredRecord>();
    const row = new BufferedRow(layout, rows);
    let { nextPosition } = this;
    const findOld = (from: number, to: number) => {
      for (let i = from; i < to; i++) {
        const old = layout.id === undefined ? undefined : this.findById(row.at(i).text(layout.id));
        if (old) replaced.set(i, old);
        positions[i] = old ? old.segment.records.positionOf(old.record) : nextPosition++;
      }
    };
    yield* during(0, 0, inChunks(rows.count, findOld));

    const segment = yield* buildSegment(table, positions);
    if (this.size - replaced.size + segment.size > MAX_ROWS) {
      throw new IncipitError('too-large', 'The list would be over 20 million rows. Remove some.');
    }
    for (const [i, old] of segment.size < rows.count ? replaced : []) {
      if (segment.findById(row.at(i).text(layout.id!)) >= 0) continue;
      const problem = `Row ${i + 1} has no label, and would erase the record with its id`;
      const id = show(old.segment.records.idOf(old.record));
      throw new IncipitError('schema', `${problem} ${id}. Give it a label, or call remove.`);
    }

    // Nothing below can fail, so a bad batch has changed nothing.
    for (const old of replaced.values()) this.removeRecord(old);
    this.segments = [...this.segments, segment].filter(({ size }) => size > 0);
    this.layout = layout;
    this.nextPosition = nextPosition;
    return positions;
  }

  /** Returns the positions of the records that were there to remove. */
  remove(ids: readonly Id[]): number[] {
    const positions = [];
    for (const id of ids) {
      const found = this.find(id);
      if (!found) continue;
      positions.push(found.segment.records.positionOf(found.record));
      this.removeRecord(found);
    }
    this.segments = this.segments.filter(({ size }) => size > 0);
    return positions;
  }

  /** Merges the segments that have grown too alike in size, or are mostly removed records. */
  *compact(): Steps {
    const { segments, layout } = this;
    let first = segments.length;
    for (let i = segments.length - 1, after = 0; i >= 0; after += segments[i--].size) {
      const { size, records } = segments[i];
      const isOutgrown = after > 0 && size < Math.max(TINY_SEGMENT, after * SEGMENT_RATIO);
      if (isOutgrown || size * 2 < records.count) first = i;
    }
    if (first === segments.length) return;

    const merged = yield* mergeSegments(layout, segments.slice(first));
    this.segments = [...segments.slice(0, first), merged];
  }

  /** Puts one segment in the place of all. `table` must have just the rows that those have. */
  *rebuild({ rows }: Table): Steps {
    const segment = yield* buildSegment({ layout: this.layout, rows });
    this.segments = segment.size > 0 ? [segment] : [];
  }

  /** For idle time, and before saving. Queries and changes may run between its steps. */
  *fillTopKCache(): Steps {
    for (const segment of this.segments) yield* this.searcher.fillTopKCache(segment);
  }

  private removeRecord({ segment, record }: StoredRecord): void {
    segment.remove(record);
    this.searcher.forget(segment, record);
  }

  private findById(id: Slice): StoredRecord | undefined {
    return this.findAlive((segment) => segment.findById(id));
  }

  private findAlive(lookUp: (segment: Segment) => number): StoredRecord | undefined {
    for (const segment of this.segments) {
      const record = lookUp(segment);
      if (segment.isAlive(record)) return { segment, record };
    }
    return undefined;
  }
}
