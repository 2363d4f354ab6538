import { LruCache } from '../../core/base/lru-cache.js';
import { inChunks, type Steps } from '../../core/base/steps.js';
import { toText } from '../../core/base/utf8.js';
import { buildSegment } from '../../core/indexing/build-segment.js';
import { LiveIndex } from '../../core/live-index.js';
import { BufferedRow } from '../../core/rows/row.js';
import { RowBuffer, type Layout } from '../../core/rows/table.js';
import { decodePart, type Head, type Part } from '../../core/split/format.js';
import type { Id } from '../../core/types.js';
import { Pacer } from '../../tasks/pacer.js';
import type { FileFetcher } from './file-fetcher.js';

const PART_BYTES_KEPT = 16_000_000;
const INDEX_BYTES_KEPT = 16_000_000;
/** What an index holds beside its arrays. */
const INDEX_OVERHEAD = 200_000;
/** Leaves a browser's other connections to the next query. */
const FETCHES_AT_ONCE = 4;

/** Some rows of a part. */
export interface PartSlice {
  name: string;
  /** All of them, if missing. */
  places?: number[];
}

export const wholeParts = (names: string[]): PartSlice[] => names.map((name) => ({ name }));

interface Rows extends PartSlice {
  part: Part;
}

/**
 * Fetches the parts of one list and builds ordinary indexes of their rows. Both are kept in LRU
 * caches.
 */
export class PartStore {
  private readonly parts = new LruCache<Part>(PART_BYTES_KEPT);
  private readonly indexes = new LruCache<LiveIndex>(INDEX_BYTES_KEPT);
  private readonly fetching = new Map<string, Promise<Part>>();
  private fetchingSince = 0;

  constructor(
    private readonly fetcher: Pick<FileFetcher, 'fetchPart'>,
    private readonly head: Pick<Head, 'layout' | 'size'>,
  ) {}

  get byteLength(): number {
    return this.parts.totalSize + this.indexes.totalSize;
  }

  /** For how long some part or other has been on its way. */
  get fetchingMs(): number {
    return this.fetching.size > 0 ? performance.now() - this.fetchingSince : 0;
  }

  /** The indexes at hand, the last used first. */
  get cachedIndexes(): LiveIndex[] {
    return [...this.indexes.values()].reverse();
  }

  has(name: string): boolean {
    return this.parts.has(name) || this.fetching.has(name);
  }

  async part(name: string): Promise<Part> {
    const known = this.parts.get(name) ?? this.fetching.get(name);
    if (known) return known;
    if (this.fetching.size === 0) this.fetchingSince = performance.now();
    const fetched = this.fetch(name).finally(() => this.fetching.delete(name));
    this.fetching.set(name, fetched);
    return fetched;
  }

  async indexOf(slices: PartSlice[], signal: AbortSignal): Promise<LiveIndex> {
    const byKey = new Map(slices.map((one) => [`${one.name}${one.places ?? ''}`, one]));
    const key = [...byKey.keys()].sort().join(' ');
    const known = this.indexes.get(key);
    if (known) return known;

    const index = await this.build(await this.rowsOf([...byKey.values()], signal), signal);
    this.indexes.set(key, index, index.byteLength + INDEX_OVERHEAD);
    return index;
  }

  /** The rows of these parts that have one of the ids. */
  async withIds(names: string[], ids: Id[], signal: AbortSignal): Promise<Required<Rows>[]> {
    const wanted = new Set(ids.map(String));
    const found = await this.rowsOf(wholeParts(names), signal);
    return found.map((rows) => ({
      ...rows,
      places: placesOf(wanted, rows.part, this.head.layout),
    }));
  }

  /** An index that is not kept, and so never gives a partial answer. */
  async build(rows: Rows[], signal: AbortSignal): Promise<LiveIndex> {
    const index = await new Pacer(signal).run(indexRows(rows, this.head.layout));
    index.partOf = this.head.size;
    return index;
  }

  /** Once `signal` aborts, no further part is asked for. Those on their way are still kept. */
  private async rowsOf(slices: PartSlice[], signal: AbortSignal): Promise<Rows[]> {
    const left = [...slices];
    const rows: Rows[] = [];
    const fetchRest = async () => {
      for (let next; !signal.aborted && (next = left.pop());) {
        rows.push({ ...next, part: await this.part(next.name) });
      }
    };
    await Promise.all(Array.from({ length: FETCHES_AT_ONCE }, fetchRest)).finally(
      () => (left.length = 0),
    );
    signal.throwIfAborted();
    return rows;
  }

  private async fetch(name: string): Promise<Part> {
    const part = await decodePart(await this.fetcher.fetchPart(name), this.head.layout);
    const perRow = part.weights ? 16 : 8;
    this.parts.set(name, part, part.cells.buffer.byteLength + part.ends.length * perRow);
    return part;
  }
}

function placesOf(ids: Set<string>, { positions, cells, ends }: Part, layout: Layout): number[] {
  const rows = new RowBuffer(cells.length);
  for (let place = 0; place < ends.length; place++) {
    rows.data.append(cells, ends[place - 1] ?? 0, ends[place]);
    rows.endRow();
  }
  const row = new BufferedRow(layout, rows);
  const idAt = (place: number) =>
    layout.id === undefined ? String(positions[place]) : toText(row.at(place).text(layout.id));
  return [...positions.keys()].filter((place) => ids.has(idAt(place)));
}

/** Rows keep their positions, which are ids and break ties. One may be in several parts. */
function* indexRows(all: Rows[], layout: Layout): Steps<LiveIndex> {
  const rows = new RowBuffer();
  const seen = new Set<number>();
  for (const { part, places } of all) {
    const { positions, weights, cells, ends } = part;
    yield* inChunks((places ?? positions).length, (from, to) => {
      for (let i = from; i < to; i++) {
        const place = places ? places[i] : i;
        if (seen.has(positions[place])) continue;
        seen.add(positions[place]);
        rows.data.append(cells, ends[place - 1] ?? 0, ends[place]);
        rows.endRow(weights?.[place]);
      }
    });
  }
  const segments =
    seen.size > 0 ? [yield* buildSegment({ layout, rows }, Int32Array.from(seen))] : [];
  return new LiveIndex(layout, segments, 0);
}
