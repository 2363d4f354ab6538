import { IntList } from '../base/int-list.js';
import { packInts } from '../base/packed-ints.js';
import { sortByKeyDescending } from '../base/sort-by-key.js';
import { during, inChunks, type Steps } from '../base/steps.js';
import { buildIdIndex } from '../rows/id-index.js';
import { Records } from '../rows/records.js';
import { BufferedRow } from '../rows/row.js';
import { RowBuffer, type Layout, type Table } from '../rows/table.js';
import { rankOfWeight } from '../rows/weight.js';
import { Lexicon } from '../words/lexicon.js';
import { Segment } from '../segment.js';
import { buildLexicon } from './build-lexicon.js';
import { buildTrie } from './build-trie.js';
import { collectKeys } from './keys.js';
import { renumber } from './renumber.js';
import { sortKeys } from './sort-keys.js';
import { writeColumns } from './write-columns.js';

/** `positions` gives each row's place in the input, where that is not the row's own number. */
export function* buildSegment(table: Table, positions?: Int32Array): Steps<Segment> {
  const { layout, rows } = table;
  const rowCount = rows.count;

  // Fold every name, and sort its words.
  const inputOrder = positions && (yield* during(0, 0, orderByPosition(positions)));
  const keys = yield* during(
    0,
    0.3,
    collectKeys(new BufferedRow(layout, rows), rowCount, inputOrder),
  );
  const offsets = yield* during(0.3, 0.55, sortKeys(keys));
  const { lexicon, labelOrder } = yield* during(0.55, 0.7, buildLexicon(keys, offsets));

  // Number the records in rank order, and their names with them.
  const tieOrder =
    layout.order === 'input' ? inInputOrder(labelOrder, rowCount, inputOrder) : labelOrder;
  const { order, weights } = yield* during(0.7, 0.74, rank(table, tieOrder, rowCount));
  const names = yield* during(0.74, 0.78, renumber(keys, order, lexicon.postings));

  const recordsData = {
    count: order.length,
    columns: yield* during(0.78, 0.95, writeColumns(table, order, keys.data.bytes)),
    positions: positions
      ? packInts(
          order.map((row) => positions[row]),
          positions[inputOrder![rowCount - 1]],
        )
      : packInts(order, rowCount),
    weights,
    ...names,
  };
  const records = new Records(layout, recordsData);
  const ids =
    layout.id === undefined
      ? undefined
      : yield* during(0.95, 0.99, buildIdIndex(records, layout.id, order));
  const trie = yield* during(0.99, 1, buildTrie(new Lexicon(lexicon)));
  return new Segment(layout, { records: recordsData, lexicon, trie, ids });
}

/** One new segment with the records that have not been removed. */
export function* mergeSegments(layout: Layout, segments: Segment[]): Steps<Segment> {
  const rows = new RowBuffer();
  const positions = new IntList();
  for (const segment of segments) {
    const { records } = segment;
    const copyRows = (from: number, to: number) => {
      for (let record = from; record < to; record++) {
        if (!segment.isAlive(record)) continue;
        records.copyCells(record, rows);
        rows.endRow(layout.weight === undefined ? NaN : records.weightOf(record));
        positions.push(records.positionOf(record));
      }
    };
    yield* during(0, 0, inChunks(records.count, copyRows));
  }
  return yield* buildSegment({ layout, rows }, positions.view());
}

function orderByPosition(positions: Int32Array): Steps<Int32Array> {
  const rows = positions.map((_, row) => row);
  return sortByKeyDescending(
    rows,
    new Float64Array(positions).map((position) => -1 - position),
  );
}

/** The same rows, which are those with a label. */
function inInputOrder(rows: Int32Array, rowCount: number, inputOrder?: Int32Array): Int32Array {
  const isKept = new Uint8Array(rowCount);
  for (const row of rows) isKept[row] = 1;
  return (inputOrder ?? new Int32Array(rowCount).map((_, row) => row)).filter((row) => isKept[row]);
}

function* rank({ layout, rows }: Table, tieOrder: Int32Array, rowCount: number) {
  if (layout.weight === undefined) return { order: tieOrder, weights: undefined };
  const byRow = new Float64Array(rowCount);
  let fitsFloat32 = true;
  yield* inChunks(rowCount, (from, to) => {
    for (let row = from; row < to; row++) {
      byRow[row] = rankOfWeight(rows.weightOf(row));
      fitsFloat32 &&= Math.fround(byRow[row]) === byRow[row];
    }
  });
  const order = yield* sortByKeyDescending(tieOrder, byRow);
  const weights = fitsFloat32 ? new Float32Array(order.length) : new Float64Array(order.length);
  for (let record = 0; record < order.length; record++) weights[record] = byRow[order[record]];
  return { order, weights };
}
