import { emptyBits, hasBit, setBit } from '../base/bit-set.js';
import type { Slice } from '../base/bytes.js';
import { finish, inChunks, type Steps } from '../base/steps.js';
import { charSize, codePointAt } from '../base/utf8.js';
import { writeColumns } from '../indexing/write-columns.js';
import type { LiveIndex } from '../live-index.js';
import { LIST } from '../rows/cell.js';
import type { ItemStore } from '../rows/item-store.js';
import { ItemWriter } from '../rows/item-writer.js';
import { RowBuffer } from '../rows/table.js';
import type { SegmentData } from '../segment.js';
import { hashFolding, type Saved } from './open-saved.js';
import { pack } from './pack.js';

const CODE_POINTS = 0x110000;

function* collectAlphabet({ layout, segments }: LiveIndex): Steps<string> {
  const seen = emptyBits(CODE_POINTS);
  const codes: number[] = [];
  const { label, search, detail = [], aliases = [] } = layout;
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
    for (const column of [label, search, detail, aliases].flat()) {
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
    const columns = finish(
      writeColumns({ layout: writer.layout, rows }, order, new Uint8Array(rows.data.length)),
    );
    columns.splice(0, data.records.columns.length, ...data.records.columns);
    return { ...data, records: { ...data.records, columns } };
  });
  return { layout: writer.layout, segments };
}

/** `store` has the caller's objects, if the index was built from them. */
export function* save(index: LiveIndex, store?: ItemStore): Steps<Uint8Array<ArrayBuffer>> {
  // An opened index must never have to write to the saved bytes.
  yield* index.fillTopKCache();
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
