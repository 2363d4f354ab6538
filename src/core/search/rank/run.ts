import { BitList } from '../../base/bit-set.js';
import { IntList } from '../../base/int-list.js';
import type { Records } from '../../rows/records.js';
import type { MatchType } from '../match/matches.js';
import type { MatchQuality } from './match-quality.js';

export interface Names {
  readonly length: number;
  at(index: number): number;
}

/** A sorted run: names of one segment with the same quality, best first, one for each record. */
export interface Run {
  records: Records;
  quality: MatchQuality;
  names: Names;
  highlight?: MatchType['highlight'];
  /** What its rows rank by, in place of their own weights. */
  weights?: { weightOf(record: number): number };
}

/** The names as an array, for a hot loop. It may be `names` itself, so it must not be changed. */
export function listNames(names: Names): IntList {
  if (names instanceof IntList) return names;
  const list = new IntList();
  const values = list.reserve(names.length);
  if (names instanceof BitList) names.copyTo(values);
  else for (let i = 0; i < names.length; i++) values[i] = names.at(i);
  list.length = names.length;
  return list;
}

export function weightIn({ weights, records }: Run, record: number): number {
  return (weights ?? records).weightOf(record);
}

export function hasWeights({ weights, records }: Run): boolean {
  return weights !== undefined || records.layout.weight !== undefined;
}
