import { clearBit, fullBits, type BitSet } from '../../../base/bit-set.js';
import { LruCache } from '../../../base/lru-cache.js';
import { Once } from '../../../base/once.js';
import type { Steps } from '../../../base/steps.js';
import { CACHED_COLUMNS } from '../../../limits.js';
import type { Segment } from '../../../segment.js';
import { UNKNOWN, emptyTopKCache, type TopKCache } from '../../../words/top-k-cache.js';
import { readFilterColumn, type FilterColumn, type Selection } from './filter-column.js';
import type { RecordFilter } from './filter.js';

/** Several fields may share an index, each with a filter of its own. */
const CACHED_FILTERS = 8;
/** A filter caches the top-k of the trie's first nodes, which are the broadest. */
const CACHED_NODES = 128;

/** What a search may return of one segment. */
export interface Subset {
  /** Undefined when every record is. */
  allowed: BitSet | undefined;
  topK: TopKCache;
  /** Sorted places among the postings, which include those of every allowed record. */
  postings: Int32Array[] | undefined;
}

function intersect(bits: BitSet, other: BitSet): void {
  for (let i = 0; i < bits.length; i++) bits[i] &= other[i];
}

const sizeOf = (lists: Int32Array[]) => lists.reduce((sum, { length }) => sum + length, 0);

/** The subsets of a segment's recent filters. */
export class FilterSubsets {
  private readonly subsets = new LruCache<Once<Subset>>(CACHED_FILTERS);
  private readonly preferred = new LruCache<Once<BitSet>>(CACHED_FILTERS);
  private readonly columns = new LruCache<Once<FilterColumn>>(CACHED_COLUMNS);

  constructor(private readonly segment: Segment) {}

  /** Records may be removed between its steps. */
  of(filter: RecordFilter): Steps<Subset> {
    return this.subsets.getOrCreate(filter.key, () => new Once()).make(() => this.subsetOf(filter));
  }

  /** The records that meet a `prefer`, removed ones too. */
  preferredBy(prefer: RecordFilter): Steps<BitSet> {
    const once = this.preferred.getOrCreate(prefer.key, () => new Once());
    return once.make(() => this.recordsMeeting(prefer));
  }

  remove(record: number): void {
    for (const { result } of this.subsets.values()) {
      if (!result) continue;
      clearBit(result.allowed!, record);
      result.topK.totals.fill(UNKNOWN);
    }
  }

  private *subsetOf(filter: RecordFilter): Steps<Subset> {
    const { lexicon, data } = this.segment;
    const selections = yield* this.select(filter);
    let narrowest: Int32Array[] | undefined;
    for (const { findPostings } of selections) {
      const postings = findPostings && (yield* findPostings());
      const fewest = narrowest ? sizeOf(narrowest) : lexicon.postings.length / 2;
      if (postings && sizeOf(postings) < fewest) narrowest = postings;
    }
    const allowed = this.inAll(selections);
    if (data.alive) intersect(allowed, data.alive);
    return { allowed, topK: emptyTopKCache(CACHED_NODES), postings: narrowest };
  }

  private *recordsMeeting(filter: RecordFilter): Steps<BitSet> {
    return this.inAll(yield* this.select(filter));
  }

  private inAll(selections: Selection[]): BitSet {
    const inAll = fullBits(this.segment.records.count);
    for (const { bits } of selections) intersect(inAll, bits);
    return inAll;
  }

  private *select(filter: RecordFilter): Steps<Selection[]> {
    const selections = [];
    for (const condition of filter.conditions) {
      const select = yield* this.read(filter, condition.column);
      selections.push(select(condition));
      yield 1;
    }
    return selections;
  }

  private read(filter: RecordFilter, column: string): Steps<FilterColumn> {
    const { records, lexicon } = this.segment;
    const read = () =>
      readFilterColumn(records, lexicon.postings, (coder) => filter.encode(records, column, coder));
    return this.columns.getOrCreate(column, () => new Once()).make(read);
  }
}
