import { mergeSegments, writeColumns } from './build-segment.js';
import { emptyBits, hasBit, setBit } from './bit-set.js';
import { hashSlice, type Slice } from './bytes.js';
import { LIST } from './cell.js';
import { pack, unpack } from './container.js';
import { describeFolding } from './fold-rules.js';
import type { ItemStore } from './item-store.js';
import { ItemWriter } from './item-writer.js';
import { LiveIndex } from './live-index.js';
import { Segment, type SegmentData } from './segment.js';
import { finish, inChunks, type Steps } from './steps.js';
import { RowBuffer, type Layout } from './table.js';
import { charSize, codePointAt } from './utf8.js';

interface Saved {
  layout: Layout;
  nextPosition: number;
  /** Every character beyond ASCII in the searched columns, and a hash of how they were folded. */
  alphabet: string;
  folding: number;
  segments: SegmentData[];
}

const CODE_POINTS = 0x110000;

function hashFolding(alphabet: string): number {
  const bytes = new TextEncoder().encode(describeFolding(alphabet));
  return hashSlice({ bytes, start: 0, end: bytes.length });
}

function* collectAlphabet({ layout, segments }: LiveIndex): Steps<string> {
  const seen = emptyBits(CODE_POINTS);
  const codes: number[] = [];
  const addCell = ({ bytes, start, end }: Slice) => {
    for (let at = start; at < end; at++) {
      if (bytes[at] < 0xc0 || bytes[at] >= LIST) continue;
      const code = codePointAt(bytes, at);
      if (code < CODE_POINTS && !hasBit(seen, code)) codes.push(code);
      setBit(seen, code);
      at += charSize(bytes[at]) - 1;
    }
  };
  for (const { records } of segments) {
    for (const column of [layout.label, layout.search, layout.aliases ?? []].flat()) {
      const { cells } = records.columns[column];
      yield* inChunks(cells.count, (from, to) => {
        for (let i = from; i < to; i++) addCell(cells.read(i));
      });
    }
  }
  return codes
    .sort((a, b) => a - b)
    .map((code) => String.fromCodePoint(code))
    .join('');
}

/** Adds columns for the fields that so far only the caller's objects have. */
function withAllFields(index: LiveIndex, store: ItemStore) {
  const writer = new ItemWriter(index.layout, true);
  const segments = index.segments.map((segment): SegmentData => {
    const { data, records } = segment;
    const rows = new RowBuffer();
    const order = Int32Array.from({ length: records.count }, (_, record) => record);
    for (const record of order) {
      writer.write(segment.isAlive(record) ? store.item(records.positionOf(record)) : null, rows);
    }
    const columns = finish(writeColumns({ layout: writer.layout, rows }, order));
    columns.splice(0, data.records.columns.length, ...data.records.columns);
    return { ...data, records: { ...data.records, columns } };
  });
  return { layout: writer.layout, segments };
}

/** `store` has the caller's objects, if the index was built from them. */
export function* save(index: LiveIndex, store?: ItemStore): Steps<Uint8Array<ArrayBuffer>> {
  const alphabet = yield* collectAlphabet(index);
  const content =
    store && index.layout.shape !== 'text'
      ? withAllFields(index, store)
      : { layout: index.layout, segments: index.segments.map((segment) => segment.data) };
  const { nextPosition } = index;
  return pack({
    ...content,
    nextPosition,
    alphabet,
    folding: hashFolding(alphabet),
  } satisfies Saved);
}

export function* open(bytes: Uint8Array): Steps<LiveIndex> {
  const saved = unpack(bytes) as Saved;
  const { layout } = saved;
  const segments = saved.segments.map((data) => {
    // Removing a record writes to these two, and the caller's bytes must stay as they are.
    const trie = { ...data.trie, totals: data.trie.totals.slice() };
    return new Segment(layout, { ...data, trie, alive: data.alive?.slice() });
  });
  // Words folded by other Unicode tables could be missed by a query, so they are folded again.
  const isCurrent = segments.length === 0 || saved.folding === hashFolding(saved.alphabet);
  const current = isCurrent ? segments : [yield* mergeSegments(layout, segments)];
  return new LiveIndex(layout, current, saved.nextPosition);
}
