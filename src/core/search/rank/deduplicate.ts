// A record is listed once, however many of its names match and in however many ways. Lists claim
// their records one after the other, the best list first, and each drops those that are taken.
import { bitAt, countOnes, hasBit, setBit, type BitSet } from '../../base/bit-set.js';
import { IntList } from '../../base/int-list.js';
import { LABEL, type Records } from '../../rows/records.js';
import type { NameList } from '../match/matches.js';

/**
 * Returns how many records each list is left with. Within a list of aliases, a record may still
 * have several. `taken` is borrowed: a bit for each record, all clear before and after.
 */
export function claimRecords(
  lists: NameList[],
  records: Records,
  allowed: BitSet | undefined,
  taken: BitSet,
): number[] {
  const counts = lists.map(({ names, source }) => {
    if (!(names instanceof IntList)) return claimBits(names, allowed, taken);
    if (source === LABEL) return claimLabels(names, allowed, taken);
    const owners = records.ownersOf(names);
    dropTaken(names, owners, allowed, taken);
    return takeOwners(owners, names.length, taken);
  });
  const words = (records.count + 31) >>> 5;
  const isFew = ({ names }: NameList) => names instanceof IntList && names.length <= words >> 3;
  if (lists.every(isFew)) for (const { names } of lists) release(names as IntList, records, taken);
  else taken.fill(0, 0, words);
  return counts;
}

function claimBits(labels: BitSet, allowed: BitSet | undefined, taken: BitSet): number {
  let count = 0;
  for (let i = 0; i < labels.length; i++) {
    const kept = labels[i] & ~taken[i] & (allowed === undefined ? -1 : allowed[i]);
    labels[i] = kept;
    taken[i] |= kept;
    count += countOnes(kept);
  }
  return count;
}

function claimLabels(labels: IntList, allowed: BitSet | undefined, taken: BitSet): number {
  const { values, length } = labels;
  let kept = 0;
  for (let i = 0; i < length; i++) {
    const record = values[i];
    if (hasBit(taken, record) || (allowed !== undefined && !hasBit(allowed, record))) continue;
    setBit(taken, record);
    values[kept++] = record;
  }
  return (labels.length = kept);
}

/** Drops a name and its entry in `owners` alike. */
function dropTaken(names: IntList, owners: Int32Array, allowed: BitSet | undefined, taken: BitSet) {
  const { values, length } = names;
  let kept = 0;
  for (let i = 0; i < length; i++) {
    const record = owners[i];
    values[kept] = values[i];
    owners[kept] = record;
    kept += (allowed === undefined ? 1 : bitAt(allowed, record)) & ~bitAt(taken, record);
  }
  names.length = kept;
}

function takeOwners(owners: Int32Array, length: number, taken: BitSet): number {
  let repeats = 0;
  for (let i = 0; i < length; i++) {
    repeats += bitAt(taken, owners[i]);
    setBit(taken, owners[i]);
  }
  return length - repeats;
}

function release({ values, length }: IntList, records: Records, taken: BitSet): void {
  for (let i = 0; i < length; i++) taken[records.ownerOf(values[i]) >>> 5] = 0;
}
