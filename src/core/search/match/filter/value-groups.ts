import { countsToStarts } from '../../../base/sort-numbers.js';
import type { Records } from '../../../rows/records.js';
import { PLACE_BITS } from '../../../words/lexicon.js';
import { meets, type CellTexts, type Condition } from '../../../conditions.js';

/** A column with more distinct cells is no category. */
const MAX_CELLS = 0xffff;

/** Numbers 0 and up, in order, grouped by their codes. */
function groupByCode(codes: Uint16Array, count: number): (code: number) => Int32Array {
  const ends = new Int32Array(count);
  countCodes(codes, ends);
  countsToStarts(ends, count);
  const members = dealByCode(codes, ends);
  return (code) => members.subarray(ends[code - 1] ?? 0, ends[code]);
}

function countCodes(codes: Uint16Array, counts: Int32Array): void {
  for (let i = 0; i < codes.length; i++) counts[codes[i]]++;
}

function dealByCode(codes: Uint16Array, ends: Int32Array): Int32Array {
  const members = new Int32Array(codes.length);
  for (let i = 0; i < codes.length; i++) members[ends[codes[i]]++] = i;
  return members;
}

function codesOfPostings(postings: Int32Array, records: Records, codes: Uint16Array) {
  const out = new Uint16Array(postings.length);
  for (let i = 0; i < out.length; i++) out[i] = codes[records.ownerOf(postings[i] >> PLACE_BITS)];
  return out;
}

/** A segment's records and postings, grouped by their cells in one column. */
export interface ValueGroups {
  /** Each distinct cell has a number, its code. */
  codesMeeting(condition: Condition): number[];
  recordsOf(code: number): Int32Array;
  /** As places among the lexicon's postings. */
  postingsOf(code: number): Int32Array;
}

export type ColumnMapper = <Result>(
  convert: (texts: CellTexts) => Result,
) => (record: number) => Result;

/** Reads the column once. Gives nothing if it has too many distinct cells. */
export function groupValues(
  records: Records,
  postings: Int32Array,
  map: ColumnMapper,
): ValueGroups | undefined {
  const codes = new Map<string, number[]>();
  const [plain, lists] = [new Map<CellTexts, number>(), new Map<CellTexts, number>()];
  const distinct: CellTexts[] = [];
  const codeOf = map((texts) => {
    const isList = Array.isArray(texts);
    const key = isList ? JSON.stringify(texts) : texts;
    const cells = isList ? lists : plain;
    const known = cells.get(key);
    if (known !== undefined) return known;
    for (const text of new Set([texts ?? []].flat()))
      (codes.get(text) ?? codes.set(text, []).get(text)!).push(distinct.length);
    cells.set(key, distinct.length);
    return distinct.push(texts) - 1;
  });
  const byRecord = new Uint16Array(records.count);
  for (let record = 0; record < records.count; record++) {
    byRecord[record] = codeOf(record);
    if (distinct.length > MAX_CELLS) return undefined;
  }
  return {
    codesMeeting(condition) {
      const { texts } = condition;
      if (texts) return [...new Set(texts.flatMap((text) => codes.get(text) ?? []))];
      const passes = meets(condition);
      return [...distinct.keys()].filter((code) => passes(distinct[code]));
    },
    recordsOf: groupByCode(byRecord, distinct.length),
    postingsOf: groupByCode(codesOfPostings(postings, records, byRecord), distinct.length),
  };
}
