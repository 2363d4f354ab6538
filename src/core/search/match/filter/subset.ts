import { clearBit, emptyBits, fullBits, setBit, type BitSet } from '../../../base/bit-set.js';
import type { Condition } from '../../../conditions.js';
import { CACHED_COLUMNS } from '../../../limits.js';
import type { Records } from '../../../rows/records.js';
import { UNKNOWN, unknownAnswers, type NodeAnswers } from '../../../words/node-answers.js';
import type { RecordFilter } from './filter.js';
import { groupValues, type ColumnMapper, type ValueGroups } from './value-groups.js';
import { ValueHashes } from './value-hashes.js';

/** Several fields may share an index, each with a filter of its own. */
const CACHED_FILTERS = 8;
/** A filter keeps the answers of the trie's first nodes, which are the broadest. */
const ANSWERED_NODES = 128;

/** What a search may return of one segment. */
export interface Subset {
  /** Undefined when every record is. */
  allowed: BitSet | undefined;
  answers: NodeAnswers;
  /** Sorted places among the postings, which include those of every allowed record. */
  postings: Int32Array[] | undefined;
}

function remember<Value>(cache: Map<string, Value>, limit: number, key: string, make: () => Value) {
  const value = cache.has(key) ? cache.get(key)! : make();
  cache.delete(key);
  if (cache.size === limit) cache.delete(cache.keys().next().value!);
  cache.set(key, value);
  return value;
}

function setBits(bits: BitSet, indexes: Int32Array): void {
  for (let i = 0; i < indexes.length; i++) setBit(bits, indexes[i]);
}

const sizeOf = (lists: Int32Array[]) => lists.reduce((sum, { length }) => sum + length, 0);

/** The subsets of a segment's recent filters. */
export class FilterSubsets {
  private readonly subsets = new Map<string, Subset>();
  private readonly columns = new Map<string, ValueGroups | ValueHashes>();

  constructor(
    private readonly records: Records,
    private readonly postings: Int32Array,
  ) {}

  of(filter: RecordFilter, alive: BitSet | undefined): Subset {
    return remember(this.subsets, CACHED_FILTERS, filter.key, () => {
      const allowed = alive?.slice() ?? fullBits(this.records.count);
      let [postings, fewest]: [Int32Array[] | undefined, number] = [
        undefined,
        this.postings.length / 2,
      ];
      for (const condition of filter.conditions) {
        const map = filter.mapper(this.records, condition.column);
        const { bits, lists } = this.select(condition, map);
        for (let i = 0; i < bits.length; i++) allowed[i] &= bits[i];
        if (lists && sizeOf(lists) < fewest) [postings, fewest] = [lists, sizeOf(lists)];
      }
      return { allowed, answers: unknownAnswers(ANSWERED_NODES), postings };
    });
  }

  remove(record: number): void {
    for (const { allowed, answers } of this.subsets.values()) {
      clearBit(allowed!, record);
      answers.totals.fill(UNKNOWN);
    }
  }

  private select(condition: Condition, map: ColumnMapper) {
    const { records, postings } = this;
    const read = () => groupValues(records, postings, map) ?? new ValueHashes(records.count, map);
    const values = remember(this.columns, CACHED_COLUMNS, condition.column, read);
    if (values instanceof ValueHashes) return { bits: values.select(condition, map) };
    const bits = emptyBits(records.count);
    const codes = values.codesMeeting(condition);
    for (const code of codes) setBits(bits, values.recordsOf(code));
    return { bits, lists: codes.map(values.postingsOf) };
  }
}
