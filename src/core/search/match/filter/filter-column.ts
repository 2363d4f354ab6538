import { emptyBits, setBit, type BitSet } from '../../../base/bit-set.js';
import { Once } from '../../../base/once.js';
import { countsToStarts } from '../../../base/sort-numbers.js';
import { inChunks, type Steps } from '../../../base/steps.js';
import type { Condition } from '../../../conditions.js';
import type { Coder } from '../../../rows/coder.js';
import type { Records } from '../../../rows/records.js';
import { PLACE_BITS } from '../../../words/lexicon.js';
import { CellCodes, MAX_CATEGORIES } from './cell-codes.js';

/** With more values than this, a query is no quicker for knowing the postings of each. */
const MAX_POSTING_LISTS = 1024;

/** The records that meet a condition. */
export interface Selection {
  bits: BitSet;
  /** Finds the sorted places among the lexicon's postings that belong to these records. */
  findPostings?: () => Steps<Int32Array[]>;
}

/**
 * What a segment keeps of a column, so that no filter has to read it again. It takes four bytes for
 * each record, and four for each posting once those are grouped. A column with over `MAX_CATEGORIES`
 * values is not grouped, and keeps the text of its cells.
 */
export type FilterColumn = (condition: Condition) => Selection;

export function* readFilterColumn(
  records: Records,
  postings: Int32Array,
  encode: (coder: Coder) => Steps<Int32Array>,
): Steps<FilterColumn> {
  const cells = new CellCodes();
  const codes = yield* encode(cells);
  if (cells.size > MAX_CATEGORIES) return byScan(cells, codes);
  const categories = new Uint16Array(codes);
  const ofRecords = yield* groupByCode(categories, cells.size);
  // Half of the work and most of the memory, which `prefer` and a broad range never need.
  const ofPostings = new Once<Groups>();
  function* groupPostings() {
    return yield* groupByCode(yield* codesOfPostings(postings, records, categories), cells.size);
  }
  return byGroups(cells, ofRecords, () => ofPostings.make(groupPostings));
}

function byScan(cells: CellCodes, codes: Int32Array): FilterColumn {
  return (condition) => ({ bits: recordsMeeting(cells.meeting(condition), codes) });
}

function recordsMeeting(meets: Uint8Array, codes: Int32Array): BitSet {
  const bits = emptyBits(codes.length);
  for (let i = 0; i < codes.length; i++) bits[i >>> 5] |= meets[codes[i]] << i;
  return bits;
}

function byGroups(cells: CellCodes, records: Groups, postings: () => Steps<Groups>): FilterColumn {
  return (condition) => {
    const meets = cells.meeting(condition);
    const bits = emptyBits(records.members.length);
    const codes: number[] = [];
    for (let code = meets.indexOf(1); code >= 0; code = meets.indexOf(1, code + 1)) {
      setBits(bits, records, code);
      codes.push(code);
    }
    function* findPostings() {
      const { members, ends } = yield* postings();
      return codes.map((code) => members.subarray(ends[code], ends[code + 1]));
    }
    return codes.length > MAX_POSTING_LISTS ? { bits } : { bits, findPostings };
  };
}

function setBits(bits: BitSet, { members, ends }: Groups, code: number): void {
  for (let i = ends[code], end = ends[code + 1]; i < end; i++) setBit(bits, members[i]);
}

/** Numbers 0 and up, in order, grouped by their codes. A code's are from `ends[code]` to the next. */
interface Groups {
  members: Int32Array;
  ends: Int32Array;
}

function* groupByCode(codes: Uint16Array, count: number): Steps<Groups> {
  const members = new Int32Array(codes.length);
  const ends = new Int32Array(count + 1);
  yield* inChunks(codes.length, (from, to) => countCodes(codes, ends, from, to));
  countsToStarts(ends, count + 1);
  yield* inChunks(codes.length, (from, to) => dealByCode(codes, ends, members, from, to));
  return { members, ends };
}

function countCodes(codes: Uint16Array, counts: Int32Array, from: number, to: number): void {
  for (let i = from; i < to; i++) counts[codes[i] + 1]++;
}

function dealByCode(
  codes: Uint16Array,
  ends: Int32Array,
  out: Int32Array,
  from: number,
  to: number,
) {
  for (let i = from; i < to; i++) out[ends[codes[i] + 1]++] = i;
}

function* codesOfPostings(postings: Int32Array, records: Records, codes: Uint16Array) {
  const out = new Uint16Array(postings.length);
  yield* inChunks(out.length, (from, to) => {
    for (let i = from; i < to; i++) out[i] = codes[records.ownerOf(postings[i] >> PLACE_BITS)];
  });
  return out;
}
