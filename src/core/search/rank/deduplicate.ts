// A record is listed once, however many of its names match and in however many ways. The lists are
// visited best first, and each drops the records that an earlier one had.
import { bitAt, countOnes, hasBit, setBit, type BitSet } from '../../base/bit-set.js';
import { IntList } from '../../base/int-list.js';
import { LABEL, type Records } from '../../rows/records.js';
import type { NameList } from '../match/matches.js';

/**
 * Returns the number of records left in each list. A list of aliases may still have several names
 * of one record. `seen` is a scratch bit set, which is all clear before and after.
 */
export function deduplicate(
  lists: NameList[],
  records: Records,
  allowed: BitSet | undefined,
  seen: BitSet,
): number[] {
  const counts = lists.map(({ names, source }) => {
    if (!(names instanceof IntList)) return deduplicateBits(names, allowed, seen);
    if (source === LABEL) return deduplicateLabels(names, allowed, seen);
    const owners = records.ownersOf(names);
    dropSeen(names, owners, allowed, seen);
    return markOwners(owners, names.length, seen);
  });
  const words = (records.count + 31) >>> 5;
  const isFew = ({ names }: NameList) => names instanceof IntList && names.length <= words >> 3;
  if (lists.every(isFew)) for (const { names } of lists) clearSeen(names as IntList, records, seen);
  else seen.fill(0, 0, words);
  return counts;
}

function deduplicateBits(labels: BitSet, allowed: BitSet | undefined, seen: BitSet): number {
  let count = 0;
  for (let i = 0; i < labels.length; i++) {
    const kept = labels[i] & ~seen[i] & (allowed === undefined ? -1 : allowed[i]);
    labels[i] = kept;
    seen[i] |= kept;
    count += countOnes(kept);
  }
  return count;
}

function deduplicateLabels(labels: IntList, allowed: BitSet | undefined, seen: BitSet): number {
  const { values, length } = labels;
  let kept = 0;
  for (let i = 0; i < length; i++) {
    const record = values[i];
    if (hasBit(seen, record) || (allowed !== undefined && !hasBit(allowed, record))) continue;
    setBit(seen, record);
    values[kept++] = record;
  }
  return (labels.length = kept);
}

/** Drops the names of records that are seen or not allowed, and keeps `owners` in step. */
function dropSeen(names: IntList, owners: Int32Array, allowed: BitSet | undefined, seen: BitSet) {
  const { values, length } = names;
  let kept = 0;
  for (let i = 0; i < length; i++) {
    const record = owners[i];
    values[kept] = values[i];
    owners[kept] = record;
    kept += (allowed === undefined ? 1 : bitAt(allowed, record)) & ~bitAt(seen, record);
  }
  names.length = kept;
}

function markOwners(owners: Int32Array, length: number, seen: BitSet): number {
  let repeats = 0;
  for (let i = 0; i < length; i++) {
    repeats += bitAt(seen, owners[i]);
    setBit(seen, owners[i]);
  }
  return length - repeats;
}

function clearSeen({ values, length }: IntList, records: Records, seen: BitSet): void {
  for (let i = 0; i < length; i++) seen[records.ownerOf(values[i]) >>> 5] = 0;
}
